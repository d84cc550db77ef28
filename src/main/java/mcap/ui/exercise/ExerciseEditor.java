package mcap.ui.exercise;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.WindowEvent;
import mcap.exercise.Changeable;
import mcap.exercise.Exercise;
import mcap.exercise.Mark;
import mcap.exercise.Measure;
import mcap.exercise.Relation;
import mcap.io.lesson.ExerciseDraft;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.Lessons;
import mcap.model.Scenario;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.study.Metric;
import mcap.text.InputException;
import mcap.text.Numbers;
import mcap.ui.kit.ClipboardText;
import mcap.ui.kit.Controls;
import mcap.ui.kit.UiContext;
import mcap.ui.state.Job;

/** The dialog in which a teacher writes an exercise, with each goal's present value on show. */
public final class ExerciseEditor {
    private static final ButtonType SAVE = new ButtonType("Save and try…", ButtonBar.ButtonData.YES);
    private static final ButtonType KEEP = new ButtonType("Keep editing", ButtonBar.ButtonData.CANCEL_CLOSE);

    /** It stands last, so it does not get the focus, and neither Enter nor Esc presses it. */
    private static final ButtonType DISCARD = new ButtonType("Discard", ButtonBar.ButtonData.RIGHT);

    private static final double WIDTH = 840;
    private static final double HEIGHT = 420;
    private static final double LABEL_WIDTH = 40;

    private final UiContext context;
    private final ExerciseDraft original;
    private final Scenario open;
    private final Job job;
    private final TextField title;
    private final TextArea task;
    private final CheckBox useOpen = Controls.check(
            "exercise-use-open",
            "Replace its scenario with the one that is open now",
            "Students then start from the scenario as it is in the window");
    private final RowList<GoalRow> goals;
    private final RowList<ChangeRow> changes;
    private final RowList<TextArea> hints;
    private final Label complaint = Controls.paragraph("");
    private final Label warning = Controls.paragraph("", Styles.WARNING);
    private boolean filled;
    private boolean edited;

    /** The open scenario is offered in place of the draft's own, where the two differ. */
    public ExerciseEditor(UiContext context, ExerciseDraft original, Scenario open) {
        this.context = context;
        this.original = original;
        this.open = open;
        job = new Job(Platform::runLater, warning::setText);
        title = ClipboardText.field(original.title());
        title.setId("exercise-title");
        title.textProperty().subscribe((was, now) -> textChanged());
        task = area(
                "exercise-task",
                original.task(),
                3,
                "What the students are to do. An empty line begins a paragraph, and **this** is bold.");
        goals = new RowList<>(
                "goal",
                "Goals",
                "",
                () -> goalRow(new Measure.OfMethod(Method.MCAP_NE, Metric.ROUND_TIME), Relation.BELOW, ""),
                this::rulesChanged);
        changes = new RowList<>(
                "change",
                "What may change",
                "With none listed, students may change anything.",
                this::blankChange,
                this::rulesChanged);
        hints = new RowList<>(
                "hint", "Hints", "Each stays folded until a student asks for it.", () -> hint(""), this::textChanged);
        original.exercise()
                .goals()
                .forEach(goal -> goals.add(goalRow(goal.measure(), goal.relation(), Numbers.exact(goal.number()))));
        if (original.exercise().goals().isEmpty()) {
            goals.addBlank();
        }
        original.exercise().changeable().forEach(what -> changes.add(new ChangeRow(what, this::rulesChanged)));
        original.hints().forEach(text -> hints.add(hint(text)));
        useOpen.selectedProperty().subscribe((was, now) -> rulesChanged());
        complaint.setId("exercise-complaint");
        warning.setId("exercise-warning");
        filled = true;
        rulesChanged();
        edited = false;
    }

    /** Stays open until the exercise is given up, or until the function has saved it, and gives what that gave. */
    public <T> Optional<T> show(String heading, Function<Lesson, Optional<T>> save) {
        List<T> saved = new ArrayList<>();
        Dialog<ButtonType> dialog = context.dialogs().create(heading, content(), SAVE, ButtonType.CANCEL);
        dialog.setResizable(true);
        Button button = (Button) dialog.getDialogPane().lookupButton(SAVE);
        button.setDefaultButton(false);
        button.getStyleClass().add(Styles.ACCENT);
        button.disableProperty().bind(complaint.textProperty().isNotEmpty());
        button.addEventFilter(ActionEvent.ACTION, event -> {
            save.apply(draft().toLesson()).ifPresentOrElse(saved::add, event::consume);
        });
        dialog.setOnCloseRequest(event -> {
            if (edited
                    && saved.isEmpty()
                    && !context.dialogs()
                            .ask("Discard what you wrote?", "The exercise has not been saved.", KEEP, DISCARD)
                            .equals(DISCARD)) {
                event.consume();
            }
        });
        // JavaFX would close the window even after the question was answered with Cancel.
        dialog.getDialogPane().getScene().getWindow().addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, event -> {
            event.consume();
            ((Button) dialog.getDialogPane().lookupButton(ButtonType.CANCEL)).fire();
        });
        dialog.setOnShown(shown -> Platform.runLater(title::requestFocus));
        dialog.showAndWait();
        job.abandon();
        return saved.stream().findFirst();
    }

    private Node content() {
        VBox fields = Controls.column(labelled("Title", title), labelled("Task", task), goals, changes, hints);
        if (!open.equals(original.exercise().given())) {
            Label risk = Controls.paragraph(
                    "Work that students began with the old scenario can then fail when you mark it.", Styles.WARNING);
            fields.getChildren().addAll(0, List.of(useOpen, Controls.shownWhen(risk, useOpen.selectedProperty())));
        }
        fields.setPadding(new Insets(2, 12, 2, 2));
        ScrollPane page = Controls.growing(Controls.scrolling(fields));
        // A new hint would otherwise appear out of sight.
        hints.heightProperty().subscribe((was, now) -> {
            if (edited && now.doubleValue() > was.doubleValue()) {
                Platform.runLater(() -> page.setVvalue(page.getVmax()));
            }
        });
        VBox messages = new VBox(
                Controls.shownWhen(complaint, complaint.textProperty().isNotEmpty()),
                Controls.shownWhen(warning, warning.textProperty().isNotEmpty()));
        VBox content = Controls.column(page, messages);
        content.setPrefSize(WIDTH, HEIGHT);
        return content;
    }

    private static Node labelled(String name, Node field) {
        Label label = Controls.labelFor(name, field);
        label.setPrefWidth(LABEL_WIDTH);
        return Controls.row(label, Controls.growing(field));
    }

    private GoalRow goalRow(Measure measure, Relation relation, String number) {
        return new GoalRow(measure, relation, number, this::rulesChanged);
    }

    private ChangeRow blankChange() {
        return new ChangeRow(Changeable.ALL.get(0), this::rulesChanged);
    }

    private TextArea hint(String text) {
        return area("exercise-hint", text, 2, "A hint. Students can read it at any time.");
    }

    private TextArea area(String id, String text, int rows, String prompt) {
        TextArea area = ClipboardText.area(text);
        area.setId(id);
        area.setWrapText(true);
        area.setPrefColumnCount(1);
        area.setPrefRowCount(rows);
        area.setMinHeight(Region.USE_PREF_SIZE);
        area.setPromptText(prompt);
        area.setAccessibleText(prompt);
        area.textProperty().subscribe((was, now) -> textChanged());
        return area;
    }

    private Scenario scenario() {
        return useOpen.isSelected() ? open : original.exercise().given();
    }

    private ExerciseDraft draft() {
        List<Changeable> allowed =
                changes.rows().stream().map(ChangeRow::changeable).toList();
        Set<String> keys = new HashSet<>();
        allowed.stream().filter(what -> !keys.add(what.key())).findFirst().ifPresent(twice -> {
            throw new InputException("What may change lists " + twice.label() + " twice");
        });
        if (goals.rows().size() > Lessons.MOST_GOALS) {
            throw new InputException("An exercise may have at most " + Lessons.MOST_GOALS + " goals");
        }
        return new ExerciseDraft(
                title.getText(),
                task.getText(),
                hints.rows().stream().map(TextArea::getText).toList(),
                new Exercise(
                        scenario(), goals.rows().stream().map(GoalRow::goal).toList(), allowed),
                original.otherLines());
    }

    private void textChanged() {
        if (filled) {
            edited = true;
            try {
                draft().toLesson();
                complaint.setText("");
            } catch (InputException problem) {
                complaint.setText(problem.getMessage() + ".");
                // What is only not filled in yet is no mistake.
                boolean unfinished =
                        title.getText().isBlank() || goals.rows().stream().anyMatch(GoalRow::lacksNumber);
                complaint.getStyleClass().setAll("label", unfinished ? Styles.TEXT_MUTED : Styles.DANGER);
            }
        }
    }

    private void rulesChanged() {
        if (!filled) {
            return;
        }
        textChanged();
        Scenario scenario = scenario();
        changes.rows().forEach(row -> row.show(scenario));
        List<GoalRow> rows = goals.rows();
        Exercise trial =
                new Exercise(scenario, rows.stream().map(GoalRow::goalSoFar).toList(), List.of());
        Consumer<Mark> show = mark -> {
            IntStream.range(0, rows.size())
                    .forEach(n -> rows.get(n).show(mark.results().get(n)));
            warning.setText(
                    mark.isPassed() && !rows.isEmpty()
                            ? "The scenario already passes: students would have nothing to do."
                            : "");
        };
        show.accept(trial.unmarked());
        job.start("Measuring the scenario", work -> {
            Consumer<Mark> news = mark -> work.deliver(() -> show.accept(mark));
            news.accept(trial.mark(scenario, SolveOptions.DEFAULT_TIME_LIMIT, work, news));
        });
    }
}
