package mcap.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.block.Arrangement;
import org.jfree.chart.block.Block;
import org.jfree.chart.block.BlockContainer;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.ui.Size2D;

/** Lays out a legend in aligned columns, with as few rows as fit. A start is then above the equilibrium it leads to. */
final class LegendColumns implements Arrangement {
    @Override
    public Size2D arrange(BlockContainer container, Graphics2D graphics, RectangleConstraint constraint) {
        List<Block> items = IntStream.range(0, container.getBlocks().size())
                .mapToObj(n -> (Block) container.getBlocks().get(n))
                .toList();
        List<Size2D> sizes = items.stream()
                .map(item -> item.arrange(graphics, RectangleConstraint.NONE))
                .toList();
        double room = constraint.getWidthRange() == null
                ? constraint.getWidth()
                : constraint.getWidthRange().getUpperBound();
        int rows = 1;
        Size2D whole = place(items, sizes, rows);
        while (whole.width > room && rows < items.size()) {
            whole = place(items, sizes, ++rows);
        }
        return whole;
    }

    private static Size2D place(List<Block> items, List<Size2D> sizes, int rows) {
        double height = sizes.stream().mapToDouble(Size2D::getHeight).max().orElse(0);
        double left = 0;
        double right = 0;
        for (int n = 0; n < items.size(); n++) {
            left = n % rows == 0 ? right : left;
            items.get(n)
                    .setBounds(new Rectangle2D.Double(
                            left,
                            n % rows * height + (height - sizes.get(n).height) / 2,
                            sizes.get(n).width,
                            sizes.get(n).height));
            right = Math.max(right, left + sizes.get(n).width);
        }
        return new Size2D(right, rows * height);
    }

    @Override
    public void add(Block block, Object key) {}

    @Override
    public void clear() {}
}
