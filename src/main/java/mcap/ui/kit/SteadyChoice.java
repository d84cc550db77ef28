package mcap.ui.kit;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;

/**
 * A drop-down box that keeps its width at any text size. JavaFX makes a box as wide as its list, and once that list has been
 * shown it has the larger font of a popup, so the box would be enlarged twice.
 */
final class SteadyChoice<T> extends ComboBox<T> {
    /** What JavaFX adds to the list's widest cell, whatever the font. */
    private static final double MARGIN = 30;

    private double listFactor = 1;
    private List<T> measured = List.of();
    private double width;

    SteadyChoice(List<T> items) {
        super(FXCollections.observableArrayList(items));
        addEventHandler(ON_SHOWING, event -> listFactor = Enlarged.factorAt(this));
    }

    @Override
    protected double computePrefWidth(double height) {
        if (listFactor == 1 || !measured.equals(getItems())) {
            measured = List.copyOf(getItems());
            width = Math.ceil(MARGIN + (super.computePrefWidth(height) - MARGIN) / listFactor);
        }
        return width;
    }
}
