package mcap.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import mcap.external.ProgramReport;
import mcap.solve.methods.Method;
import mcap.study.Comparison;
import mcap.ui.kit.Controls;
import mcap.ui.kit.PictureView;
import mcap.ui.kit.Tabs;
import mcap.ui.kit.UiContext;
import mcap.ui.programs.ProgramOutput;
import mcap.ui.state.WindowState;

/** The picked method's answer on a map. For a user's program it also has what that reported, and its buttons. */
final class AnswerPanel extends VBox {
    private static final String MAP = "Map";
    private static final String OUTPUT = "Standard error";

    private final AllMethods methods;
    private final ObservableValue<Method> picked;
    private final ObjectProperty<String> page = new SimpleObjectProperty<>(MAP);
    private final ProgramOutput output = new ProgramOutput();

    /** {@code exact} is the comparison only while it is for the present scenario. */
    AnswerPanel(
            UiContext context,
            AllMethods methods,
            ObservableValue<Method> picked,
            PictureView map,
            Supplier<Optional<Comparison>> exact) {
        this.methods = methods;
        this.picked = picked;
        WindowState state = context.state();
        Label title = Controls.paragraph("", "panel-title");
        title.setId("answer-title");
        Button open = Controls.button(
                "open-answer",
                "Open in Explore",
                "Examine this answer, or play on from it",
                () -> exact.get().ifPresent(now -> state.explore(now, picked.getValue())));
        Button again = Controls.button(
                "program-again",
                "Run again",
                "Start the program afresh, with your changes to it",
                () -> program().ifPresent(ProgramRun::runAgain));
        Button remove = Controls.button(
                "program-remove",
                "Remove",
                "Take the program out of Compare and Experiments; its file stays",
                () -> program().ifPresent(run -> state.solving().programs().remove(run.program())));
        Label command = Controls.styled(new Label(), Styles.TEXT_MUTED, Styles.TEXT_SMALL);
        command.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        HBox buttons =
                Controls.row(Controls.styled(again, Styles.SMALL), Controls.styled(remove, Styles.SMALL), command);
        setMargin(buttons, new Insets(0, 12, 6, 12));
        output.setPadding(new Insets(4, 12, 6, 12));
        BooleanProperty isProgram = new SimpleBooleanProperty();
        BooleanProperty hasMap = new SimpleBooleanProperty();
        Controls.follow(
                () -> {
                    Optional<Comparison> now = methods.comparison().getValue();
                    title.setText("The answer of "
                            + now.map(known -> known.label(picked.getValue())).orElse(""));
                    map.setAccessibleText("Map of " + title.getText());
                    open.setDisable(exact.get()
                            .flatMap(known -> known.get(picked.getValue()))
                            .isEmpty());
                    Optional<ProgramReport> report = program().flatMap(ProgramRun::report);
                    isProgram.set(program().isPresent());
                    hasMap.set(report.isEmpty()
                            || now.flatMap(known -> known.get(picked.getValue()))
                                    .isPresent());

                    command.setText(program()
                            .map(run -> String.join(" ", run.program().command().words()))
                            .orElse(""));
                    output.show(report);
                    if (!hasMap.get() || report.flatMap(ProgramReport::problem).isPresent()) {
                        page.set(OUTPUT);
                    } else if (!isProgram.get() || (report.isPresent() && !output.isVisible())) {
                        page.set(MAP);
                    }
                },
                methods.comparison(),
                methods.programNews(),
                picked,
                state.document().scenarioProperty());
        HBox heading = Controls.styled(
                Controls.row(title, Controls.spacer(), Controls.styled(open, Styles.SMALL)), "heading-row");
        heading.setMinHeight(USE_PREF_SIZE);
        getStyleClass().add("side");
        // The panel is too small to share between the map and the output.
        Tabs<String> tabs = new Tabs<>(page);
        tabs.add(MAP, MAP, "Where the answer runs each task", () -> map);
        tabs.add(OUTPUT, OUTPUT, "What the program printed while it ran", () -> output);
        getChildren()
                .addAll(
                        heading,
                        Controls.shownWhen(buttons, isProgram),
                        Controls.shownWhen(
                                Controls.styled(tabs.strip(), "ruled"), hasMap.and(output.visibleProperty())),
                        tabs.page());
    }

    private Optional<ProgramRun> program() {
        return methods.programs().stream()
                .filter(run -> run.method() == picked.getValue())
                .findFirst();
    }
}
