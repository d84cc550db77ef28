package mcap.ui.kit;

import java.util.List;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;

/** Grids whose cells keep their shares of the room, whatever they hold. */
public final class Grids {
    private Grids() {}

    public static GridPane of(List<Double> percentWidths, List<Double> percentHeights) {
        GridPane grid = new GridPane();
        for (double percent : percentWidths) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            grid.getColumnConstraints().add(column);
        }
        for (double percent : percentHeights) {
            RowConstraints row = new RowConstraints();
            row.setPercentHeight(percent);
            grid.getRowConstraints().add(row);
        }
        grid.setMinSize(0, 0);
        grid.setPrefSize(0, 0);
        return grid;
    }
}
