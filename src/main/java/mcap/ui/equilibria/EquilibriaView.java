package mcap.ui.equilibria;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import mcap.game.Game;
import mcap.io.export.GambitFile;
import mcap.io.lesson.View;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.FileChoosers;
import mcap.ui.kit.Tabs;
import mcap.ui.kit.UiContext;

/** What does selfishness cost? All equilibria, the users' own optimum, any two users' payoffs, and the misreport lab. */
public final class EquilibriaView extends StackPane implements Exportable.Holder {
    private static final String ALL = "All equilibria";
    private static final String WHOSE = "Whose optimum?";
    private static final String MATRIX = "Payoff matrix";
    private static final String LAB = "Misreport lab";

    private final UiContext context;
    private final ObjectProperty<String> shown = new SimpleObjectProperty<>(ALL);
    private final Tabs<String> tabs = new Tabs<>(shown);

    public EquilibriaView(UiContext context) {
        this.context = context;
        tabs.add(
                ALL,
                ALL,
                "Every way for the users to choose so that nobody gains by moving alone",
                () -> new AllEquilibriaPage(context));
        tabs.add(
                WHOSE,
                WHOSE,
                "What the users themselves pay, and what a toll changes",
                () -> new WhoseOptimumPage(context));
        tabs.add(MATRIX, MATRIX, "The game between two users while the others stay put", () -> new PayoffPage(context));
        tabs.add(LAB, LAB, "Does it pay to lie about a task?", () -> new MisreportPage(context));
        // Each page resets its own choices too, so that a lesson finds what its text describes.
        context.state().document().onLoad(() -> shown.set(ALL));
        ObservableValue<Boolean> empty = context.state().noUsers();
        getChildren()
                .addAll(
                        Controls.shownWhen(tabs.stacked(), empty.map(none -> !none)),
                        Controls.shownWhen(
                                Controls.invitation(
                                        View.EQUILIBRIA.question(),
                                        "A game needs players. Add users in Explore, or open one of the Samples."),
                                empty));
    }

    @Override
    public List<Exportable> exportables() {
        return tabs.exportables();
    }

    @Override
    public List<MenuItem> otherExports() {
        return List.of(Controls.item(
                "The game as a Gambit file…",
                () -> context.attempt("The game was not exported", () -> {
                    Game game = new Game(context.state().scenario());
                    GambitFile.check(game);
                    context.exporter()
                            .file(
                                    FileChoosers.FileKind.of("Gambit strategic form", "nfg"),
                                    "game",
                                    (file, progress) -> GambitFile.write(file, game));
                })));
    }
}
