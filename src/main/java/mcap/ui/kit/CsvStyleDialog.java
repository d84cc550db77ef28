package mcap.ui.kit;

import atlantafx.base.theme.Styles;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import mcap.io.table.CsvStyle;
import org.jspecify.annotations.Nullable;

/** Asks how a table's numbers are to be written. It first suggests what a spreadsheet on this computer expects, then the last answer. */
final class CsvStyleDialog {
    private final Dialogs dialogs;
    private @Nullable CsvStyle last;

    CsvStyleDialog(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    Optional<CsvStyle> ask() {
        Form form = new Form();
        ComboBox<CsvStyle> choice = addTo(form);
        form.getChildren()
                .add(
                        1,
                        Controls.paragraph(
                                "If your spreadsheet writes one and a half as 1,5, choose decimal commas, or it will open the table as one column.",
                                Styles.TEXT_MUTED));
        return dialogs.confirm("Export as CSV", "Export", form) ? Optional.of(choice.getValue()) : Optional.empty();
    }

    ComboBox<CsvStyle> addTo(Form form) {
        ComboBox<CsvStyle> choice =
                form.add("Numbers", Controls.choice("export-numbers", List.of(CsvStyle.values()), CsvStyle::label));
        char mark = DecimalFormatSymbols.getInstance(Locale.getDefault(Locale.Category.FORMAT))
                .getDecimalSeparator();
        choice.setValue(
                Objects.requireNonNullElse(last, mark == ',' ? CsvStyle.DECIMAL_COMMA : CsvStyle.DECIMAL_POINT));
        choice.valueProperty().subscribe(style -> last = style);
        return choice;
    }
}
