package mcap.ui.importing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mcap.importing.District;
import mcap.importing.ImportControl;
import mcap.importing.ImportOptions;
import mcap.importing.InputTable;
import mcap.model.Limits;
import mcap.text.DecimalMark;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.ui.kit.ClipboardText;
import mcap.ui.kit.Controls;

/** The controls of an import that concern no single column. Two of them are shown with their own table. */
final class OptionsPane extends VBox {
    private final TextField centre = field("near", "", 13);
    private final TextField radius = field("radius", "", 5);
    private final ComboBox<DecimalMark> decimals = Controls.choice(
            "decimal-mark", List.of(DecimalMark.values()), mark -> mark.name().toLowerCase(Locale.ROOT));
    private final CheckBox skip = Controls.check(
            "skip-bad-rows",
            ImportControl.SKIP_BAD_ROWS.label(),
            "Leave out the rows that cannot be read, and count them");
    private final CheckBox merge = Controls.check(
            "merge-caps", ImportControl.MERGE_CAPS.label(), "Keep the first of the cells that share a mast");
    private final ComboBox<Integer> onePer = Controls.choice("one-per", List.of(-1), this::columnName);
    private final CheckBox scatter =
            Controls.check("scatter-users", ImportControl.SCATTER_USERS.label(), FillDialogs.SCATTER_HELP);
    private final CheckBox place =
            Controls.check("place-caps", ImportControl.PLACE_CAPS.label(), FillDialogs.PLACE_HELP);
    private final TextField userCount = field("scatter-count", String.valueOf(FillDialogs.USERS), 4);
    private final TextField capCount = field("place-count", String.valueOf(FillDialogs.CAPS), 4);
    private final TextField seed = field("import-seed", String.valueOf(ImportOptions.DEFAULT.seed()), 4);
    private final HBox scatterOffer = offer("There is no table of users.", scatter, userCount);
    private final HBox placeOffer = offer("There is no table of CAPs.", place, capCount);
    private List<String> userHeadings = List.of();

    OptionsPane() {
        centre.setPromptText("latitude, longitude");
        radius.setPromptText("metres");
        Controls.explained(decimals, "Settles cells such as 1,234 that can be read two ways");
        Controls.explained(onePer, "For a trace: keep the first row for each value in a column")
                .setPrefWidth(150);
        getStyleClass().add("stack");
        HBox offers = Controls.row(scatterOffer, placeOffer, Controls.labelFor("Seed", seed), seed);
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.labelFor(ImportControl.DISTRICT.label(), centre),
                                centre,
                                Controls.labelFor("within", radius),
                                radius,
                                Controls.spacer(),
                                Controls.labelFor(ImportControl.DECIMAL_MARK.label(), decimals),
                                decimals,
                                Controls.spacer(),
                                skip),
                        Controls.shownWhen(
                                offers, scatterOffer.visibleProperty().or(placeOffer.visibleProperty())));
    }

    private static TextField field(String id, String text, int columns) {
        TextField field = ClipboardText.field(text);
        field.setId(id);
        field.setPrefColumnCount(columns);
        return field;
    }

    private static HBox offer(String lack, CheckBox wanted, TextField count) {
        wanted.setSelected(true);
        count.setAccessibleText(wanted.getText() + ": how many");
        count.disableProperty().bind(wanted.selectedProperty().not());
        HBox offer = Controls.row(Controls.label(lack), wanted, count);
        offer.managedProperty().bind(offer.visibleProperty());
        return offer;
    }

    Node forCaps() {
        return merge;
    }

    Node forUsers() {
        return Controls.row(Controls.labelFor(ImportControl.ONE_PER.label(), onePer), onePer);
    }

    private String columnName(int column) {
        return column < 0 || column >= userHeadings.size() ? "row" : userHeadings.get(column);
    }

    /** Offers to make up for the table that is missing. */
    void offer(boolean lacksUsers, boolean lacksCaps) {
        scatterOffer.setVisible(lacksUsers);
        placeOffer.setVisible(lacksCaps);
    }

    void listColumns(Optional<InputTable> users) {
        List<String> headings = users.map(
                        table -> IntStream.range(0, table.header().size())
                                .mapToObj(table::label)
                                .toList())
                .orElse(List.of());
        if (!headings.equals(userHeadings)) {
            userHeadings = headings;
            onePer.getItems()
                    .setAll(IntStream.range(-1, headings.size()).boxed().toList());
            onePer.setValue(-1);
        }
    }

    List<ObservableValue<?>> sources() {
        return List.of(
                centre.textProperty(),
                radius.textProperty(),
                decimals.valueProperty(),
                skip.selectedProperty(),
                merge.selectedProperty(),
                onePer.valueProperty(),
                scatter.selectedProperty(),
                place.selectedProperty(),
                userCount.textProperty(),
                capCount.textProperty(),
                seed.textProperty());
    }

    /** @throws InputException naming the control whose text cannot be used */
    ImportOptions options() {
        int users = scatterOffer.isVisible() && scatter.isSelected()
                ? read(
                        ImportControl.SCATTER_USERS.label(),
                        () -> Numbers.parseWhole(userCount.getText(), 1, Limits.USERS))
                : 0;
        int caps = placeOffer.isVisible() && place.isSelected()
                ? read(ImportControl.PLACE_CAPS.label(), () -> Numbers.parseWhole(capCount.getText(), 1, Limits.CAPS))
                : 0;
        return new ImportOptions(
                centre.getText().isBlank() && radius.getText().isBlank()
                        ? null
                        : read(ImportControl.DISTRICT.label(), this::district),
                decimals.getValue(),
                skip.isSelected(),
                Optional.ofNullable(onePer.getValue()).orElse(-1),
                merge.isSelected(),
                users,
                caps,
                users + caps == 0
                        ? ImportOptions.DEFAULT.seed()
                        : read("Seed", () -> Numbers.parseWhole(seed.getText())));
    }

    private District district() {
        if (centre.getText().isBlank() || radius.getText().isBlank()) {
            throw new InputException("a centre and a distance in metres are both needed");
        }
        return District.parse(centre.getText(), radius.getText());
    }

    private static <T> T read(String label, Supplier<T> value) {
        try {
            return value.get();
        } catch (InputException refusal) {
            throw refusal.at(label);
        }
    }
}
