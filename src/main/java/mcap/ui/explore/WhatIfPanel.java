package mcap.ui.explore;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mcap.model.Scope;
import mcap.replay.Baseline;
import mcap.replay.Moment;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Locks;
import mcap.ui.kit.UiContext;
import mcap.ui.state.WhatIfSlider;
import mcap.ui.state.WindowState;

/** Sliders for the parameters that matter most, and a pinned baseline to see what they change. */
final class WhatIfPanel extends HBox {
    private static final int MOST_MOVES_LISTED = 40;

    /** In less width the sliders would be too short to drag, so the baseline goes under them and its buttons into their last row. */
    private static final double ROOM_FOR_BOTH = 640;

    private final WindowState state;
    private boolean syncing;

    WhatIfPanel(UiContext context) {
        state = context.state();
        GridPane sliders = Controls.styled(new GridPane(), "sliders");
        for (WhatIfSlider whatIf : WhatIfSlider.values()) {
            addSlider(sliders, whatIf);
            sliders.getRowConstraints()
                    .add(new RowConstraints(
                            Region.USE_PREF_SIZE, Region.USE_COMPUTED_SIZE, 36, Priority.ALWAYS, VPos.CENTER, false));
        }
        Label scope = Controls.paragraph("", Styles.TEXT_MUTED);
        Controls.follow(
                () -> scope.setText("For " + reach(Scope.USER, "user") + " and " + reach(Scope.CAP, "CAP") + "."
                        + (state.liveProperty().get() ? "" : " With Live on, the result follows.")),
                state.selection().keysProperty(),
                state.liveProperty());
        scope.setMaxWidth(Double.MAX_VALUE);
        HBox lastRow = Controls.row(Controls.growing(scope));
        sliders.add(lastRow, 0, sliders.getRowCount(), 3, 1);
        Node buttons = baselineButtons();
        VBox pinned = Controls.styled(Controls.column(baselineChanges()), "padded");
        StackPane beside = new StackPane(pinned);
        ScrollPane baseline = Controls.styled(Controls.scrolling(beside), "baseline");
        baseline.prefWidthProperty().bind(widthProperty().multiply(0.37));
        baseline.setMinWidth(Region.USE_PREF_SIZE);
        VBox stacked = new VBox(Controls.growing(sliders));
        ScrollPane knobs = Controls.growing(Controls.scrolling(stacked));
        knobs.setFitToHeight(true);
        ObservableValue<Boolean> wide = widthProperty().map(width -> width.doubleValue() >= ROOM_FOR_BOTH);
        wide.subscribe(both -> {
            Pane home = both ? beside : stacked;
            if (!home.getChildren().contains(pinned)) {
                home.getChildren().add(pinned);
                if (both) {
                    pinned.getChildren().add(0, buttons);
                } else {
                    lastRow.getChildren().add(buttons);
                }
            }
        });
        getChildren().addAll(knobs, Controls.shownWhen(baseline, wide));
    }

    private String reach(Scope scope, String noun) {
        long count = state.selection().keys().stream()
                .filter(key -> key.scope() == scope)
                .count();
        return count == 0 ? "all " + noun + "s" : Numbers.count(count, "selected " + noun);
    }

    private void addSlider(GridPane grid, WhatIfSlider whatIf) {
        Slider slider =
                Controls.styled(Controls.explained(new Slider(0, whatIf.lastStop(), 0), whatIf.help()), Styles.SMALL);
        slider.setId("knob-" + whatIf.name().toLowerCase(Locale.ROOT));
        slider.setBlockIncrement(1);
        slider.opacityProperty().bind(Locks.locked(state, whatIf::isAllowedBy).map(locked -> locked ? 0.4 : 1));
        GridPane.setHgrow(slider, Priority.ALWAYS);
        Label reading = Controls.label("");
        reading.setPrefWidth(132);
        slider.valueProperty().subscribe((was, stop) -> {
            if (!syncing) {
                state.document()
                        .preview(scenario ->
                                whatIf.turn(scenario, state.selection().keys(), Math.round(stop.doubleValue())));
                if (!slider.isValueChanging()) {
                    state.document().commit();
                }
            }
        });
        slider.valueChangingProperty()
                .subscribe((was, changing) -> state.document().commit());
        Controls.follow(
                () -> {
                    reading.setText(
                            whatIf.reading(state.scenario(), state.selection().keys()));
                    slider.setAccessibleText(whatIf.label() + " " + reading.getText());
                    if (!slider.isValueChanging()) {
                        syncing = true;
                        slider.setValue(
                                whatIf.stop(state.scenario(), state.selection().keys()));
                        syncing = false;
                    }
                },
                state.document().scenarioProperty(),
                state.selection().keysProperty());
        grid.addRow(
                grid.getRowCount(),
                Controls.explained(
                        Locks.on(Controls.labelFor(whatIf.label(), slider), state, whatIf::isAllowedBy), whatIf.help()),
                slider,
                reading);
    }

    private Node baselineButtons() {
        Button pin = Controls.button(
                "pin-baseline",
                "Pin baseline",
                "Keep the result on show, to compare later ones with it",
                state::pinBaseline);
        Button unpin = Controls.button(
                "clear-baseline",
                "Clear",
                "Forget the baseline",
                () -> state.baselineProperty().set(Optional.empty()));
        Controls.follow(
                () -> pin.setDisable(
                        state.shownMoment().filter(Moment::isOnPath).isEmpty()),
                state.playback().momentProperty(),
                state.staleProperty());
        HBox row = Controls.row(
                Controls.styled(pin, Styles.SMALL),
                Controls.shownWhen(
                        Controls.styled(unpin, Styles.SMALL),
                        state.baselineProperty().map(Optional::isPresent)));
        row.setMinWidth(Region.USE_PREF_SIZE);
        return row;
    }

    private Node baselineChanges() {
        Label changes = Controls.paragraph("");
        changes.setId("baseline-changes");
        Controls.follow(
                () -> changes.setText(
                        state.baselineProperty()
                                .get()
                                .map(this::changes)
                                .map(Numbers::unbroken)
                                .orElse(
                                        "Solve, pin the result, then change something to see what it does to the costs and who moves.")),
                state.playback().momentProperty(),
                state.staleProperty(),
                state.baselineProperty());
        return changes;
    }

    private String changes(Baseline pinned) {
        return state.shownMoment()
                .filter(Moment::hasProfile)
                .map(now -> {
                    List<String> moves = pinned.moves(now);
                    return "System cost " + Numbers.readable(pinned.cost()) + " → "
                            + Numbers.seconds(now.outcome().cost())
                            + "\nEnergy "
                            + Baseline.change(pinned.energyCost(), now.outcome().energyCost()) + ", round time "
                            + Baseline.change(pinned.roundTime(), now.outcome().roundTime())
                            + "\n"
                            + (moves.isEmpty() ? "Nobody moved." : Numbers.count(moves.size(), "user") + " moved:\n")
                            + moves.stream().limit(MOST_MOVES_LISTED).collect(Collectors.joining("\n"))
                            + (moves.size() > MOST_MOVES_LISTED ? "\n…" : "");
                })
                .orElse("The baseline costs " + Numbers.seconds(pinned.cost()) + ". Solve to compare.");
    }
}
