package mcap.ui.experiments;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import mcap.io.lesson.View;
import mcap.model.Scenario;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.Tabs;
import mcap.ui.kit.UiContext;

/** The Experiments view: a page for the ten figures and one for sweeps. */
public final class ExperimentsView extends StackPane implements Exportable.Holder {
    private static final String PAPER = "Paper figures";
    private static final String SWEEP = "Any sweep";

    private final Tabs<String> tabs = new Tabs<>(new SimpleObjectProperty<>(PAPER));

    /** {@code replace} makes a scenario the document, and tells whether the user allowed that. */
    public ExperimentsView(UiContext context, Predicate<Scenario> replace) {
        Consumer<Scenario> examine = scenario -> {
            if (replace.test(scenario)) {
                context.state().viewProperty().set(View.EXPLORE);
                context.state().solveToEnd();
            }
        };
        tabs.add(PAPER, PAPER, "The ten figures of the paper's evaluation", () -> new PaperPage(context, examine));
        tabs.add(SWEEP, SWEEP, "Vary any one parameter", () -> new SweepPage(context, examine));
        getChildren().add(tabs.stacked());
    }

    @Override
    public List<Exportable> exportables() {
        return tabs.exportables();
    }

    @Override
    public List<Exportable> slides() {
        return tabs.slides();
    }

    @Override
    public int firstSlide() {
        return tabs.firstSlide();
    }

    @Override
    public List<MenuItem> otherExports() {
        return tabs.otherExports();
    }
}
