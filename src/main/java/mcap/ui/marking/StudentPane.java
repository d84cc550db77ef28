package mcap.ui.marking;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import mcap.exercise.Exercise;
import mcap.exercise.ForbiddenChange;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.marking.Grade;
import mcap.marking.StudentGrade;
import mcap.model.Scenario;
import mcap.picture.map.MapPicture;
import mcap.replay.Moment;
import mcap.solve.Progress;
import mcap.solve.SolveOptions;
import mcap.solve.SolverException;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.text.InputException;
import mcap.ui.kit.Controls;
import mcap.ui.kit.PictureView;
import mcap.ui.kit.UiContext;
import mcap.ui.state.Job;

/** One student's verdict, written answer and scenario. The scenario is read again when it is asked for, and the document is not touched. */
final class StudentPane extends VBox {
    /** A larger game is shown unsolved, since its map would keep the teacher waiting. */
    private static final int MOST_SOLVED_USERS = 200;

    private final Job job = new Job(Platform::runLater, this::complain);
    private final VBox text = Controls.styled(new VBox(4), "padded");
    private final VBox changes = new VBox(4);
    private final Label name = Controls.paragraph("", "panel-title");
    private final ObjectProperty<Optional<MapPicture>> picture = new SimpleObjectProperty<>(Optional.empty());
    private final Label caption = Controls.paragraph("", Styles.TEXT_MUTED, "footnote");
    private final ScrollPane scroll = Controls.scrolling(text);

    StudentPane(UiContext context, Consumer<Scenario> opener) {
        setId("student");
        name.setId("student-name");
        changes.setId("student-changes");
        PictureView map = new PictureView(context.theme()).showing(picture::get, picture);
        map.setId("student-map");
        map.setAccessibleText("Map of the student's scenario");
        map.prefHeightProperty().bind(heightProperty().multiply(0.38));
        Button open = Controls.button(
                "student-open",
                "Open in Explore",
                "Examine this scenario in the main window. The marks stay in Lessons → Mark….",
                () -> picture.get().map(MapPicture::scenario).ifPresent(opener));
        ObservableValue<Boolean> hasScenario = picture.map(Optional::isPresent);
        scroll.setPrefHeight(0);
        getStyleClass().add("side");
        setMinSize(0, 0);
        getChildren()
                .addAll(
                        Controls.styled(
                                Controls.row(
                                        name,
                                        Controls.spacer(),
                                        Controls.shownWhen(Controls.styled(open, Styles.SMALL), hasScenario)),
                                "heading-row",
                                "ruled"),
                        Controls.styled(Controls.growing(scroll), "ruled"),
                        Controls.shownWhen(caption, hasScenario),
                        Controls.shownWhen(map, hasScenario));
        clear();
    }

    void clear() {
        job.abandon();
        picture.set(Optional.empty());
        name.setText("");
        changes.getChildren().clear();
        text.getChildren()
                .setAll(Controls.paragraph(
                        "Click a row to see that student's scenario and written answer.", Styles.TEXT_MUTED));
    }

    void show(StudentGrade student, Exercise exercise, ObservableValue<String> sameAs) {
        clear();
        scroll.setVvalue(0);
        name.setText(student.student());
        text.getChildren()
                .setAll(
                        student.isPassed()
                                ? Controls.paragraph("Passed", Styles.TEXT_BOLD, Styles.SUCCESS)
                                : Controls.paragraph("Not passed", Styles.TEXT_BOLD, Styles.DANGER));
        if (!student.isPassed()) {
            text.getChildren().add(Controls.paragraph(student.reason()));
        }
        Optional<Grade> read = student.best().filter(grade -> grade.content().isPresent());
        read.filter(grade -> !grade.isForOther())
                .map(Grade::goalsMet)
                .filter(met -> !met.isEmpty())
                .ifPresent(met ->
                        text.getChildren().add(section("Goals met", Controls.paragraph(String.join("\n", met)))));
        if (read.isPresent()) {
            Label answer = student.answer().isEmpty()
                    ? Controls.paragraph("None", Styles.TEXT_MUTED)
                    : Controls.paragraph(student.answer());
            answer.setId("student-answer");
            text.getChildren().addAll(section("Written answer", answer), changes);
            load(read.get(), exercise);
        }
        Label same = Controls.paragraph("");
        same.textProperty().bind(sameAs);
        text.getChildren()
                .add(Controls.shownWhen(section("Same game as", same), sameAs.map(names -> !names.isEmpty())));
        student.best().ifPresent(grade -> text.getChildren().add(section("File", Controls.paragraph(student.file()))));
    }

    private void load(Grade grade, Exercise exercise) {
        job.start("Reading the scenario", task -> {
            Scenario scenario = grade.readAgain();
            List<String> differences = grade.isForOther()
                    ? List.of()
                    : exercise.differences(scenario).stream()
                            .map(ForbiddenChange::listed)
                            .toList();
            Optional<MapPicture> solved = solvedMap(scenario, task);
            MapPicture map = solved.orElseGet(() -> MapPicture.of(scenario));
            task.deliver(() -> {
                if (!grade.isForOther()) {
                    changes.getChildren()
                            .setAll(section(
                                    "Changes",
                                    Controls.paragraph(
                                            differences.isEmpty() ? "None" : String.join("\n", differences))));
                }
                caption.setText(
                        solved.isPresent()
                                ? "Where the users end with " + Method.MCAP_NE.label()
                                : "The scenario, not solved");
                picture.set(Optional.of(map));
            });
        });
    }

    private static Optional<MapPicture> solvedMap(Scenario scenario, Progress progress) {
        if (scenario.users().isEmpty() || scenario.users().size() > MOST_SOLVED_USERS) {
            return Optional.empty();
        }
        try {
            Game game = new Game(scenario);
            Profile answer = new Solver(game, SolveOptions.of(scenario), progress)
                    .solve(Method.MCAP_NE)
                    .profile();
            return Optional.of(MapPicture.of(Moment.still(game, answer, ""), 1));
        } catch (SolverException | InputException unsolved) {
            return Optional.empty();
        }
    }

    private void complain(String reason) {
        changes.getChildren()
                .setAll(Controls.paragraph("The scenario cannot be shown: " + reason + ".", Styles.DANGER, "section"));
    }

    private static Node section(String heading, Label body) {
        return Controls.styled(new VBox(Controls.label(heading, Styles.TEXT_MUTED), body), "section");
    }
}
