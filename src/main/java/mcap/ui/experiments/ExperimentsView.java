package mcap.ui.experiments;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import mcap.model.Scenario;
import mcap.ui.kit.Desk;
import mcap.ui.kit.Exhibit;
import mcap.ui.kit.Tabs;
import mcap.ui.state.View;

/** The Experiments view: a page for the ten figures and one for sweeps. */
public final class ExperimentsView extends StackPane implements Exhibit.Holder {
    private static final String PAPER = "Paper figures";
    private static final String SWEEP = "Any sweep";

    private final Tabs<String> tabs = new Tabs<>(new SimpleObjectProperty<>(PAPER));

    /** {@code replace} makes a scenario the document, and tells whether the user allowed that. */
    public ExperimentsView(Desk desk, Predicate<Scenario> replace) {
        Consumer<Scenario> examine = scenario -> {
            if (replace.test(scenario)) {
                desk.bench().viewProperty().set(View.EXPLORE);
                desk.bench().solveToEnd();
            }
        };
        tabs.add(PAPER, PAPER, "The ten figures of the paper's evaluation", () -> new PaperPage(desk, examine));
        tabs.add(SWEEP, SWEEP, "Vary any one parameter", () -> new SweepPage(desk, examine));
        getChildren().add(tabs.stacked());
    }

    @Override
    public List<Exhibit> exhibits() {
        return tabs.exhibits();
    }

    @Override
    public List<MenuItem> otherExports() {
        return tabs.otherExports();
    }
}
