package mcap.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mcap.exercise.Changeable;
import mcap.io.lesson.View;
import mcap.model.Scenario;
import mcap.model.SeededRandom;
import mcap.solve.methods.Method;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.ui.kit.ClipboardText;
import mcap.ui.kit.Controls;
import mcap.ui.kit.InPlaceError;
import mcap.ui.kit.Locks;
import mcap.ui.kit.PendingEdit;
import mcap.ui.kit.UiContext;
import mcap.ui.state.WindowState;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The views' tabs, and the controls of a solve. */
final class TopBar extends VBox {
    private static final int SEED_RANGE = 10_000;

    /** Below this width the bar is set more tightly. */
    private static final double ROOMY = 1200;

    /** Below this width the controls of a solve get a row of their own. */
    private static final double ONE_ROW = 956;

    private final WindowState state;
    private final MenuButton export =
            Controls.explained(new MenuButton("Export"), "Save or copy what this view shows (Ctrl+E)");

    TopBar(UiContext context, HBox tabs, Supplier<List<MenuItem>> exports) {
        state = context.state();
        List<Method> played = Method.improving();
        ComboBox<Method> start = Controls.explained(
                Controls.choice(
                        "start-from",
                        played,
                        method -> method.start().orElseThrow().label()),
                "Where the users are before they begin to move.\n"
                        + played.stream()
                                .flatMap(method -> method.start().stream())
                                .map(method -> method.label() + ": " + method.help() + ".")
                                .collect(Collectors.joining("\n")));
        start.valueProperty().bindBidirectional(state.methodProperty());
        TextField seed = number(
                "seed",
                "Seed",
                "The number that fixes every random choice: the same seed gives the same run. It is saved with the scenario.",
                Scenario::seed,
                Scenario::withSeed);
        TextField trials = number(
                "trials",
                "Trials",
                "How many random choices MCAP tries for its start; it keeps the cheapest. In the paper: K",
                Scenario::trials,
                (scenario, count) -> scenario.withTrials(Scenario.checkTrials(count)));
        Button reseed = Controls.iconButton(
                "reseed",
                Feather.REFRESH_CW,
                "Try another seed",
                () -> state.document()
                        .edit(scenario -> scenario.withSeed(1
                                + new SeededRandom(scenario.seed()).of("reseed").below(SEED_RANGE - 1))));
        ToggleButton live = Controls.explained(
                new ToggleButton("Live", new FontIcon(Feather.ZAP)),
                "The equilibrium follows every drag and edit at once (Ctrl+L)");
        live.setId("live");
        live.setMinWidth(Region.USE_PREF_SIZE);
        live.selectedProperty().bindBidirectional(state.liveProperty());

        export.setId("export");
        export.setMinWidth(Region.USE_PREF_SIZE);
        export.setOnShowing(event -> export.getItems().setAll(exports.get()));
        Button solve = Controls.styled(
                Controls.button("solve", "Solve", "Solve, and play the run (Ctrl+Enter)", this::solve), Styles.ACCENT);
        solve.disableProperty().bind(state.noUsers());
        getStyleClass().add("top-bar");
        Controls.narrowBelow(ROOMY, this);
        tabs.setMaxHeight(Double.MAX_VALUE);
        HBox ofScenario = Controls.row(
                Controls.labelFor("Start from", start),
                start,
                Locks.on(Controls.labelFor("Seed", seed), state, exercise -> exercise.allows(Changeable.SEED)),
                seed,
                reseed,
                Locks.on(Controls.labelFor("Trials", trials), state, exercise -> exercise.allows(Changeable.TRIALS)),
                trials,
                live);
        // An experiment has a seed of its own.
        Controls.shownWhen(
                Controls.styled(ofScenario, "solve-controls"),
                state.viewProperty().map(view -> view != View.EXPERIMENTS));
        HBox first = Controls.styled(Controls.row(tabs, Controls.spacer(), ofScenario, export, solve), "first-row");
        getChildren().add(first);
        widthProperty().subscribe((was, now) -> {
            boolean oneRow = now.doubleValue() >= ONE_ROW;
            if (oneRow != first.getChildren().contains(ofScenario)) {
                (oneRow ? first : this).getChildren().add(oneRow ? 2 : 1, ofScenario);
            }
        });
    }

    void showExports() {
        export.requestFocus();
        export.show();
    }

    /** Solving from a view that shows no run leads to the one that does. */
    void solve() {
        if (state.viewProperty().get() != View.COMPARE) {
            state.viewProperty().set(View.EXPLORE);
        }
        state.solve();
    }

    private TextField number(
            String id,
            String name,
            String help,
            ToLongFunction<Scenario> read,
            BiFunction<Scenario, Long, Scenario> write) {
        TextField field = Controls.explained(ClipboardText.field(""), help);
        field.setId(id);
        Runnable reset = () -> field.setText(String.valueOf(read.applyAsLong(state.scenario())));
        Runnable commit = () -> {
            String typed = field.getText();
            reset.run();
            try {
                state.document().edit(scenario -> write.apply(scenario, Numbers.parseWhole(typed)));
            } catch (InputException refusal) {
                InPlaceError.show(field, name + ": " + refusal.getMessage() + ". It stays " + field.getText() + ".");
            }
        };
        field.setOnAction(event -> commit.run());
        PendingEdit.watch(field, commit);
        Controls.follow(reset, state.document().scenarioProperty());
        return field;
    }
}
