package mcap.ui.experiments;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mcap.study.CheckedClaim;
import mcap.study.Figure;
import mcap.study.PaperClaims;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Grids;
import mcap.ui.kit.LazyPane;

/** The paper's claims about a figure, each with its verdict, and the rule and the numbers of the chosen one. */
final class ClaimsPane extends LazyPane {
    /** So few claims leave room beneath them, where their long sentences need fewer lines than beside them. */
    private static final int MOST_ABOVE_REASONS = 2;

    private static final double LEAST_WIDTH_BESIDE = 620;

    private final ObservableValue<Optional<Figure>> figure;
    private final ToggleGroup group = new ToggleGroup();
    private final VBox list = new VBox(3);
    private final VBox reasons = new VBox(2);
    private final GridPane layout = Grids.of(List.of(52.0, 48.0), List.of());
    private List<CheckedClaim> claims = List.of();
    private boolean stacked;

    ClaimsPane(ObservableValue<Optional<Figure>> figure) {
        this.figure = figure;
        list.setId("claims");
        reasons.setId("claim-reasons");
        layout.setPadding(new Insets(6, 8, 4, 12));
        layout.setPrefHeight(USE_COMPUTED_SIZE);
        layout.setHgap(8);
        layout.setVgap(5);
        layout.add(list, 0, 0);
        layout.add(reasons, 1, 0);
        getChildren().add(Controls.scrolling(layout));
        dependOn(figure, widthProperty().map(width -> width.doubleValue() < LEAST_WIDTH_BESIDE));
        group.selectedToggleProperty().subscribe((was, now) -> explain());
    }

    /** The height at which nothing has to scroll. */
    ReadOnlyDoubleProperty contentHeight() {
        return layout.heightProperty();
    }

    @Override
    protected void refresh() {
        List<CheckedClaim> now = figure.getValue().map(PaperClaims::of).orElse(List.of());
        stacked = now.size() <= MOST_ABOVE_REASONS || getWidth() < LEAST_WIDTH_BESIDE;
        GridPane.setColumnSpan(list, stacked ? 2 : 1);
        GridPane.setConstraints(reasons, stacked ? 0 : 1, stacked ? 1 : 0, stacked ? 2 : 1, 1);
        if (now.equals(claims)) {
            return;
        }
        String chosen = chosen().map(CheckedClaim::statement).orElse("");
        claims = now;

        List<RadioButton> rows = now.stream().map(this::row).toList();
        group.getToggles().setAll(rows);
        list.getChildren().setAll(rows);
        rows.stream()
                .filter(row -> row.getText().equals(chosen))
                .findFirst()
                .or(() -> rows.stream().findFirst())
                .ifPresent(group::selectToggle);
    }

    private Optional<CheckedClaim> chosen() {
        return Optional.ofNullable(group.getSelectedToggle()).map(row -> (CheckedClaim) row.getUserData());
    }

    private void explain() {
        reasons.getChildren().clear();
        chosen().ifPresent(claim -> {
            reasons.getChildren()
                    .add(Controls.explained(
                            Controls.paragraph("Rule: " + claim.rule(), Styles.TEXT_BOLD), CheckedClaim.METHOD));
            reasons.getChildren()
                    .add(Controls.explained(
                            Controls.paragraph(String.join(stacked ? " " : "\n", claim.findings())),
                            CheckedClaim.METHOD));
        });
    }

    private RadioButton row(CheckedClaim claim) {
        Label verdict = Controls.label(
                claim.verdict().label(),
                Styles.TEXT_BOLD,
                switch (claim.verdict()) {
                    case HOLDS -> Styles.SUCCESS;
                    case FAILS -> Styles.DANGER;
                    case IN_PART -> Styles.WARNING;
                    case TOO_CLOSE, NOT_TESTED -> Styles.TEXT_MUTED;
                });
        // Unseen copies of the other verdicts make all rows' verdicts as wide as the widest.
        StackPane aligned = new StackPane(verdict);
        aligned.setAlignment(Pos.CENTER_LEFT);
        claims.stream().map(CheckedClaim::verdict).distinct().forEach(other -> {
            Label unseen = Controls.label(other.label() + " ", Styles.TEXT_BOLD);
            unseen.setVisible(false);
            aligned.getChildren().add(unseen);
        });
        RadioButton row = new RadioButton(claim.statement());
        row.setGraphic(aligned);
        row.setWrapText(true);
        row.setMaxWidth(Double.MAX_VALUE);
        row.setMinHeight(Region.USE_PREF_SIZE);
        row.setUserData(claim);
        row.setAccessibleText(claim.statement() + ": " + claim.verdict().label());
        row.setAccessibleHelp(claim.rule() + " " + String.join(" ", claim.findings()));
        return row;
    }
}
