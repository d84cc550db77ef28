package mcap.ui.experiments;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import mcap.io.lesson.View;
import mcap.model.Scenario;
import mcap.study.Figure;
import mcap.study.PaperFigures;
import mcap.study.SweepOptions;
import mcap.ui.kit.Controls;
import mcap.ui.kit.Exportable;
import mcap.ui.kit.Form;
import mcap.ui.kit.UiContext;

/** The paper's ten figures in one click. */
final class PaperPage extends ExperimentPage {
    private static final double LEAST_SIDE = 240;
    private static final double FIGURE_WIDTH = 625;

    private final ToggleGroup group = new ToggleGroup();

    PaperPage(UiContext context, Consumer<Scenario> examine) {
        super(
                context,
                "paper",
                examine,
                Controls.invitation(
                        View.EXPERIMENTS.question(),
                        "Run all ten repeats the paper's evaluation and tests its claims. Each point is the mean of many draws: random scenarios with the paper's default settings, which it lists in its Table II."));
        addClaims();
        Form form = new Form();
        Supplier<SweepOptions> options = addOptions(form);

        VBox list = new VBox();
        for (Figure figure : PaperFigures.plan(SweepOptions.PAPER)) {
            int index = list.getChildren().size();
            RadioButton choice = Controls.styled(new RadioButton(figure.title()), "figure-choice");
            choice.setId("figure-" + figure.name());
            choice.setWrapText(true);
            choice.setMinHeight(Region.USE_PREF_SIZE);
            choice.setToggleGroup(group);
            choice.setSelected(index == 0);
            choice.opacityProperty()
                    .bind(figures().map(all -> all.isEmpty() || all.get(index).isComplete() ? 1 : 0.55));
            list.getChildren().add(choice);
        }
        Controls.follow(
                () -> show(figures().getValue().stream().skip(chosen()).findFirst()),
                figures(),
                group.selectedToggleProperty());
        setControls(form, "Run all ten", () -> PaperFigures.plan(options.get()), list);
        // In a narrow view the figures' names wrap, so that the figure keeps its room.
        widthProperty()
                .subscribe(width -> ((Region) getLeft())
                        .setPrefWidth(Math.max(LEAST_SIDE, Math.min(SIDE, width.doubleValue() - FIGURE_WIDTH))));
    }

    @Override
    public List<Exportable> slides() {
        List<Figure> all = figures().getValue();
        return IntStream.range(0, all.size())
                .mapToObj(index -> slide(
                        all.get(index),
                        () -> group.selectToggle(group.getToggles().get(index))))
                .toList();
    }

    @Override
    public int firstSlide() {
        return chosen();
    }

    private int chosen() {
        return Math.max(0, group.getToggles().indexOf(group.getSelectedToggle()));
    }
}
