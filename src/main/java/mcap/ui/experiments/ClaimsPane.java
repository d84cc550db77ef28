package mcap.ui.experiments;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mcap.study.Claim;
import mcap.study.Figure;
import mcap.study.PaperClaims;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Grids;
import mcap.ui.kit.LazyPane;

/** The paper's claims about a figure, each with its verdict, and beside them the rule and the numbers of the chosen one. */
final class ClaimsPane extends LazyPane {
    private static final double VERDICT_WIDTH = 122;

    private final ObservableValue<Optional<Figure>> figure;
    private final ToggleGroup group = new ToggleGroup();
    private final VBox list = new VBox(3);
    private final VBox reasons = new VBox(3);
    private List<Claim> claims = List.of();

    ClaimsPane(ObservableValue<Optional<Figure>> figure) {
        this.figure = figure;
        list.setId("claims");
        reasons.setId("claim-reasons");
        GridPane columns = Grids.of(List.of(50.0, 50.0), List.of(100.0));
        columns.addRow(0, scrolling(list), scrolling(reasons));
        getChildren().add(columns);
        dependOn(figure);
        group.selectedToggleProperty().subscribe((was, now) -> explain());
    }

    @Override
    protected void refresh() {
        List<Claim> now = figure.getValue().map(PaperClaims::of).orElse(List.of());
        if (now.equals(claims)) {
            return;
        }
        String chosen = chosen().map(Claim::statement).orElse("");
        claims = now;
        List<RadioButton> rows = now.stream().map(ClaimsPane::row).toList();
        group.getToggles().setAll(rows);
        list.getChildren().setAll(rows);
        rows.stream()
                .filter(row -> row.getText().equals(chosen))
                .findFirst()
                .or(() -> rows.stream().findFirst())
                .ifPresent(group::selectToggle);
    }

    private Optional<Claim> chosen() {
        return Optional.ofNullable(group.getSelectedToggle()).map(row -> (Claim) row.getUserData());
    }

    private void explain() {
        reasons.getChildren().clear();
        chosen().ifPresent(claim -> {
            reasons.getChildren()
                    .add(Controls.explained(
                            Controls.paragraph("Rule: " + claim.rule(), Styles.TEXT_BOLD), Claim.METHOD));
            claim.findings()
                    .forEach(finding ->
                            reasons.getChildren().add(Controls.explained(Controls.paragraph(finding), Claim.METHOD)));
        });
    }

    private static RadioButton row(Claim claim) {
        Label verdict = Controls.label(
                claim.verdict().label(),
                Styles.TEXT_BOLD,
                switch (claim.verdict()) {
                    case HOLDS -> Styles.SUCCESS;
                    case FAILS -> Styles.DANGER;
                    case IN_PART -> Styles.WARNING;
                    case TOO_CLOSE, NOT_TESTED -> Styles.TEXT_MUTED;
                });
        verdict.setPrefWidth(VERDICT_WIDTH);
        RadioButton row = new RadioButton(claim.statement());
        row.setGraphic(verdict);
        row.setWrapText(true);
        row.setMinHeight(Region.USE_PREF_SIZE);
        row.setUserData(claim);
        row.setAccessibleText(claim.statement() + ": " + claim.verdict().label());
        row.setAccessibleHelp(claim.rule() + " " + String.join(" ", claim.findings()));
        return row;
    }

    private static ScrollPane scrolling(VBox content) {
        content.setPadding(new Insets(6, 8, 4, 12));
        return Controls.scrolling(content);
    }
}
