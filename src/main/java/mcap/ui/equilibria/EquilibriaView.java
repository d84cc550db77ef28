package mcap.ui.equilibria;

import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import mcap.game.Game;
import mcap.io.GambitFile;
import mcap.ui.kit.Choosers;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Desk;
import mcap.ui.kit.Exhibit;
import mcap.ui.kit.Tabs;
import mcap.ui.state.View;

/** What does selfishness cost? All equilibria, any two users' payoffs, and the misreport lab. */
public final class EquilibriaView extends StackPane implements Exhibit.Holder {
    private static final String ALL = "All equilibria";
    private static final String MATRIX = "Payoff matrix";
    private static final String LAB = "Misreport lab";

    private final Desk desk;
    private final Tabs<String> tabs = new Tabs<>(new SimpleObjectProperty<>(ALL));

    public EquilibriaView(Desk desk) {
        this.desk = desk;
        tabs.add(ALL, ALL, "Every profile from which nobody gains by moving alone", () -> new AllEquilibriaPage(desk));
        tabs.add(MATRIX, MATRIX, "The game between two users while the others stay put", () -> new PayoffPage(desk));
        tabs.add(LAB, LAB, "Does it pay to lie about a task?", () -> new MisreportPage(desk));
        ObservableValue<Boolean> playable = desk.bench()
                .document()
                .scenarioProperty()
                .map(scenario -> !scenario.users().isEmpty());
        getChildren()
                .addAll(
                        Controls.shownWhen(tabs.stacked(), playable),
                        Controls.shownWhen(
                                Controls.invitation(
                                        View.EQUILIBRIA.question(),
                                        "A game needs players. Add users in Explore, or open one of the Samples."),
                                playable.map(yes -> !yes)));
    }

    @Override
    public List<Exhibit> exhibits() {
        return tabs.exhibits();
    }

    @Override
    public List<MenuItem> otherExports() {
        return List.of(Controls.item(
                "The game as a Gambit file…",
                () -> desk.attempt("The game was not exported", () -> {
                    Game game = new Game(desk.bench().scenario());
                    GambitFile.check(game);
                    desk.exporter()
                            .file(
                                    Choosers.Kind.of("Gambit strategic form", "nfg"),
                                    "game",
                                    (file, progress) -> GambitFile.write(file, game));
                })));
    }
}
