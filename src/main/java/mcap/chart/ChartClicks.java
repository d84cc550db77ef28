package mcap.chart;

import java.util.Optional;
import org.jfree.chart.entity.CategoryItemEntity;
import org.jfree.chart.entity.CategoryLabelEntity;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.entity.XYItemEntity;
import org.jspecify.annotations.Nullable;

/** Finds the object that a clicked part of a chart stands for. */
public final class ChartClicks {
    private ChartClicks() {}

    /** What the bar, label or point stands for, if that is of this type. Each chart says which types it holds. */
    public static <T> Optional<T> subject(@Nullable ChartEntity entity, Class<T> type) {
        Object subject = null;
        if (entity instanceof XYItemEntity item && item.getDataset() instanceof LineDataset lines) {
            subject = lines.dot(item.getSeriesIndex(), item.getItem()).subject();
        } else if (entity instanceof CategoryItemEntity bar && bar.getColumnKey() instanceof MethodBars.BarKey key) {
            subject = key.method();
        } else if (entity instanceof CategoryLabelEntity label && label.getKey() instanceof MethodBars.BarKey key) {
            subject = key.method();
        }
        return Optional.ofNullable(subject).filter(type::isInstance).map(type::cast);
    }
}
