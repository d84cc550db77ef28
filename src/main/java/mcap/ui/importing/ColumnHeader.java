package mcap.ui.importing;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.geometry.Insets;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import mcap.importing.InputTable;
import mcap.importing.columns.ColumnUnit;
import mcap.io.table.ColumnRole;
import mcap.ui.kit.Controls;

/** The top of a column in the preview: its heading, what it holds, and the unit in which it is read. */
final class ColumnHeader extends VBox {

    private final int column;
    private final ComboBox<ColumnRole> role;
    private final ComboBox<String> unit;
    private boolean showing;

    ColumnHeader(InputTable table, int column, Consumer<UnaryOperator<InputTable>> change) {
        super(3);
        this.column = column;
        String heading = table.label(column);
        double width = table.roles().get(column).isPair() ? 190 : 126;
        setPrefWidth(width);
        String id = table.scope().key() + "-" + column;
        role = Controls.choice("role-" + id, ColumnRole.choices(table.scope()), ColumnRole::label);
        role.setAccessibleText("What " + heading + " holds");
        role.setPrefWidth(width);
        role.opacityProperty().bind(role.valueProperty().map(now -> now.equals(ColumnRole.IGNORED) ? 0.65 : 1));
        unit = Controls.choice("unit-" + id, List.of(), name -> "in " + name);
        unit.setAccessibleText("The unit of " + heading);
        unit.setPromptText("Choose the unit");
        unit.setPrefWidth(width);
        show(table);
        role.valueProperty().subscribe((was, now) -> {
            if (!showing) {
                change.accept(present -> present.withRole(column, now));
            }
        });
        unit.valueProperty().subscribe((was, now) -> {
            if (!showing && now != null) {
                change.accept(present -> present.withUnit(column, now));
            }
        });
        Label label = new Label(heading);
        label.setMaxWidth(width);
        setPadding(new Insets(2, 0, 5, 0));
        getChildren().addAll(label, role, unit);
    }

    void show(InputTable table) {
        showing = true;
        ColumnRole now = table.roles().get(column);
        role.setValue(now);
        List<String> units = ColumnUnit.choices(now);
        if (!unit.getItems().equals(units)) {
            unit.getItems().setAll(units);
        }
        unit.setValue(
                table.unit(column).name().isEmpty() ? null : table.unit(column).name());
        unit.setVisible(!units.isEmpty());
        showing = false;
    }
}
