package mcap.ui.experiments;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
    }

    @Override
    public List<Exportable> slides() {
        return figures().getValue().stream()
                .map(figure -> new Exportable(figure.title(), () -> picture(Optional.of(figure))))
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
