package mcap.ui.importing;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import mcap.io.table.DecimalMark;
import mcap.io.table.District;
import mcap.io.table.InputTable;
import mcap.io.table.TableImport;
import mcap.model.Scope;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Tabs;
import mcap.ui.kit.UiContext;
import mcap.ui.state.Job;
import org.jspecify.annotations.Nullable;

/** Makes a scenario from tables, with a preview and the column mapping. It stays open until the import has worked. */
public final class ImportDialog {
    private static final ButtonType IMPORT = new ButtonType("Import", ButtonBar.ButtonData.OK_DONE);

    private final UiContext context;
    private final Map<Scope, TablePane> panes = new EnumMap<>(Scope.class);
    private final ObjectProperty<Scope> shown = new SimpleObjectProperty<>(Scope.CAP);
    private final Tabs<Scope> tabs = new Tabs<>(shown);
    private final TextField centre = new TextField();
    private final TextField radius = new TextField();
    private final ComboBox<DecimalMark> decimals = Controls.choice(
            "decimal-mark", List.of(DecimalMark.values()), mark -> mark.name().toLowerCase(Locale.ROOT));
    private final Label summary = Controls.paragraph("");
    private final Label complaint = Controls.paragraph("", Styles.DANGER);
    private final Job job;
    private Optional<TableImport> result = Optional.empty();

    /** The files, if any, are put where their names suggest. */
    public ImportDialog(UiContext context, List<Path> files) {
        this.context = context;
        job = new Job(Platform::runLater, complaint::setText);
        addPane(Scope.CAP, "CAP table", "CAPs");
        addPane(Scope.USER, "User table", "users");
        addPane(Scope.LINK, "Channel table", "channels");
        Controls.follow(
                this::summarise,
                panes.values().stream().map(TablePane::tableProperty).toArray(ObservableValue<?>[]::new));
        boolean capsGiven = false;
        for (Path file : files.stream()
                .sorted(Comparator.comparing(
                        path -> !String.valueOf(path.getFileName()).matches("(?i).*(site|cap|station|edge).*")))
                .toList()) {
            String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
            Scope scope = name.matches(".*(link|channel).*")
                    ? Scope.LINK
                    : name.matches(".*(user|people|device|client).*") || capsGiven ? Scope.USER : Scope.CAP;
            capsGiven |= scope == Scope.CAP;
            Objects.requireNonNull(panes.get(scope)).open(file);
            shown.set(scope);
        }
    }

    public Optional<TableImport> show() {
        centre.setId("near");
        centre.setPromptText("latitude, longitude");
        radius.setId("radius");
        radius.setPromptText("metres");
        radius.setPrefColumnCount(6);
        complaint.setId("import-complaint");
        Controls.explained(decimals, "Settles cells such as 1,234 that can be read two ways");
        VBox content = Controls.column(
                Controls.growing(tabs.stacked()),
                Controls.row(
                        Controls.labelFor("Only near", centre),
                        centre,
                        Controls.labelFor("within", radius),
                        radius,
                        Controls.spacer(),
                        Controls.labelFor("Decimal mark", decimals),
                        decimals),
                summary,
                complaint);

        content.setPrefWidth(880);

        tabs.page().setPrefHeight(330);
        Dialog<ButtonType> dialog =
                context.dialogs().create("Make a new scenario from tables", content, IMPORT, ButtonType.CANCEL);
        dialog.setResizable(true);
        Node button = dialog.getDialogPane().lookupButton(IMPORT);
        button.setId("import");
        button.disableProperty()
                .bind(panes.values().stream()
                        .<BooleanExpression>map(TablePane::readingProperty)
                        .reduce(job.runningProperty(), BooleanExpression::or));
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            read(dialog);
        });
        dialog.showAndWait();
        job.abandon();
        return result;
    }

    private void addPane(Scope scope, String label, String what) {
        TablePane pane = new TablePane(context, scope, what, complaint::setText);
        panes.put(scope, pane);
        tabs.add(scope, label, "The file of " + what, () -> pane);
    }

    private void summarise() {
        summary.setText("CAPs: " + nameOf(Scope.CAP) + "     Users: " + nameOf(Scope.USER) + "     Channels: "
                + nameOf(Scope.LINK));
        complaint.setText(panes.values().stream()
                .flatMap(pane -> pane.tableProperty().get().stream())
                .flatMap(table -> table.problem().stream())
                .findFirst()
                .orElse(""));
    }

    private String nameOf(Scope scope) {
        InputTable table = table(scope);
        return table == null ? "no file" : String.valueOf(table.file().getFileName());
    }

    private void read(Dialog<ButtonType> dialog) {
        InputTable caps = table(Scope.CAP);
        InputTable users = table(Scope.USER);
        InputTable links = table(Scope.LINK);
        String near = centre.getText();
        String within = radius.getText();
        complaint.setText(caps == null && users == null ? "Choose a table of CAPs, of users, or both." : "");
        if (complaint.getText().isEmpty()) {
            job.start("Importing", task -> {
                TableImport imported = TableImport.of(
                        caps, users, links, near.isBlank() && within.isBlank() ? null : District.parse(near, within));
                task.deliver(() -> {
                    result = Optional.of(imported);
                    dialog.close();
                });
            });
        }
    }

    private @Nullable InputTable table(Scope scope) {
        return Objects.requireNonNull(panes.get(scope))
                .tableProperty()
                .get()
                .map(table -> table.withDecimalMark(decimals.getValue()))
                .orElse(null);
    }
}
