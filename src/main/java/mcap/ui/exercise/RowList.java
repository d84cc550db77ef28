package mcap.ui.exercise;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import mcap.ui.kit.Controls;
import org.kordamp.ikonli.feather.Feather;

/** A titled list of like rows, which the user adds and removes. */
final class RowList<R extends Node> extends VBox {
    private final ObservableList<R> rows = FXCollections.observableArrayList();
    private final VBox lines = Controls.column();
    private final String noun;
    private final Supplier<R> blank;

    RowList(String noun, String title, String whenEmpty, Supplier<R> blank, Runnable changed) {
        this.noun = noun;
        this.blank = blank;
        Button add = Controls.button("add-" + noun, "Add a " + noun, "Add one more row to this list", this::addBlank);
        Label empty = Controls.shownWhen(Controls.paragraph(whenEmpty, Styles.TEXT_MUTED), Bindings.isEmpty(rows));
        getStyleClass().add("stack");
        getChildren()
                .addAll(
                        Controls.row(Controls.label(title, "panel-title"), Controls.styled(add, Styles.SMALL), empty),
                        Controls.shownWhen(lines, Bindings.isNotEmpty(rows)));
        rows.subscribe(changed);
    }

    List<R> rows() {
        return List.copyOf(rows);
    }

    void addBlank() {
        R row = blank.get();
        add(row);
        row.requestFocus();
    }

    void add(R row) {
        Button remove = Controls.iconButton("remove-" + noun, Feather.X, "Remove this " + noun, () -> {
            lines.getChildren().remove(rows.indexOf(row));
            rows.remove(row);
        });
        BorderPane line = Controls.between(null, row, Controls.styled(remove, Styles.FLAT));
        BorderPane.setMargin(remove, new Insets(0, 0, 0, 8));
        lines.getChildren().add(line);
        rows.add(row);
    }
}
