package mcap.ui.marking;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.cell.TextFieldTableCell;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import mcap.io.lesson.Lesson;
import mcap.io.lesson.View;
import mcap.marking.GradeTable;
import mcap.marking.StudentGrade;
import mcap.model.Scenario;
import mcap.ui.kit.Controls;
import mcap.ui.kit.FileChoosers;
import mcap.ui.kit.Grids;
import mcap.ui.kit.ReadOnlyTable;
import mcap.ui.kit.UiContext;
import mcap.ui.state.Job;

/** Lessons → Mark…: a class's zip or folder, marked by the teacher's copy of an exercise, with a row for each student. */
public final class MarkingWindow {
    private static final FileChoosers.FileKind ZIP = FileChoosers.FileKind.of("Zip", "zip");

    private static final double TWO_LINES = 38;
    private static final ButtonType EXPORT = new ButtonType("Export CSV…", ButtonBar.ButtonData.YES);
    private static final ButtonType AGAIN = new ButtonType("Mark again", ButtonBar.ButtonData.NO);

    private final UiContext context;
    private final Predicate<StudentWork> opener;
    private final ClassMarking marking;
    private final ExerciseChoice exercise;
    private final StudentPane student;
    private final ReadOnlyTable<StudentGrade> table = new ReadOnlyTable<>("marks", "");
    private final ObjectProperty<Optional<Path>> place = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty untrusted = new SimpleBooleanProperty();
    private final Dialog<ButtonType> dialog;
    private Optional<Lesson> lastOpen = Optional.empty();

    /** A student's scenario, with the teacher's exercise that it was marked by. */
    public record StudentWork(String student, Scenario scenario, Lesson exercise, Optional<Path> exerciseFile) {}

    /** The opener puts a student's work in the main window, and tells whether the user let it. */
    public MarkingWindow(UiContext context, Predicate<StudentWork> opener) {
        this.context = context;
        this.opener = opener;
        marking = new ClassMarking(context.state().jobs());
        exercise = new ExerciseChoice(context);
        student = new StudentPane(context, this::explore);
        Label warning = Controls.paragraph(
                "The open exercise came out of a handed-in file, where a student could have changed it. Choose your own copy.",
                Styles.WARNING);
        warning.setId("mark-warning");
        VBox content = Controls.column(
                choices(), Controls.shownWhen(warning, untrusted), Controls.growing(results()), status());
        content.setPrefSize(900, 520);
        content.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasFiles()
                                && event.getDragboard().getFiles().size() == 1
                        ? new TransferMode[] {TransferMode.COPY}
                        : TransferMode.NONE));
        content.setOnDragDropped(event -> {
            take(event.getDragboard().getFiles().stream().findFirst().map(File::toPath));
            event.setDropCompleted(true);
        });
        dialog = context.dialogs().create("Mark homework", content, EXPORT, AGAIN, ButtonType.CLOSE);
        button(EXPORT, "mark-export", this::export)
                .disableProperty()
                .bind(Bindings.isEmpty(marking.rows()).or(marking.job().runningProperty()));
        button(AGAIN, "mark-again", this::start)
                .disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> place.get().isEmpty()
                                || exercise.chosen().getValue().isEmpty(),
                        place,
                        exercise.chosen()));
        dialog.setResizable(true);
        exercise.chosen().subscribe((was, now) -> {
            untrusted.set(false);
            start();
        });
    }

    /**
     * Marks from before stay, unless another exercise has been opened since.
     *
     * @param open the exercise that is open in the main window
     * @param file the file that it was read from
     * @param fromAnswer whether it came out of a scenario file; it is then never marked by
     */
    public void show(Optional<Lesson> open, Optional<Path> file, boolean fromAnswer) {
        Optional<Lesson> own = open.filter(lesson -> lesson.exercise().isPresent() && !fromAnswer);
        Optional<ExerciseChoice.Offered> chosen = exercise.chosen().getValue();
        own.filter(lesson -> !own.equals(lastOpen) && !marking.isBy(lesson)).ifPresent(lesson -> {
            // The same class is marked again only by a corrected copy of its exercise.
            if (chosen.filter(earlier -> earlier.lesson().isVersionOf(lesson)).isEmpty()) {
                place.set(Optional.empty());
                marking.clear();
            }
            exercise.choose(new ExerciseChoice.Offered(lesson, file));
        });
        lastOpen = own;
        untrusted.set(open.isPresent() && fromAnswer && chosen.isEmpty());
        dialog.show();
    }

    private Node choices() {
        Label name = new Label();
        name.setId("mark-place");
        name.textProperty()
                .bind(place.map(
                        path -> path.map(Path::getFileName).map(Path::toString).orElse("")));
        name.setPrefWidth(0);
        name.setMaxWidth(Double.MAX_VALUE);
        Button zip = Controls.button(
                "mark-zip",
                "Zip…",
                "Mark the zip that your course site gave you",
                () -> take(context.choosers().open("Mark a zip", ZIP)));
        Button folder = Controls.button(
                "mark-folder",
                "Folder…",
                "Mark all that is in a folder",
                () -> take(context.choosers().folder("Mark a folder")));
        Label label = Controls.labelFor("Handed in", zip);
        HBox.setMargin(label, new Insets(0, 0, 0, 16));
        HBox row = Controls.row(exercise.controls().toArray(Node[]::new));
        row.getChildren().addAll(label, zip, folder, Controls.growing(name));
        return row;
    }

    private Node results() {
        table.text("Student", "The name of the folder or the file", 110, StudentGrade::student);
        table.text(
                "Passed",
                "Whether one of the student's scenarios meets every goal, with no forbidden change",
                66,
                grade -> grade.isPassed() ? "✓ yes" : "no");
        wrap(table.text("Reason", "What stands between the student and a pass", 255, StudentGrade::reason));
        table.setFixedCellSize(TWO_LINES);
        wrap(table.text(
                "Same as",
                "Who handed in the same game. Where little may change, this proves nothing.",
                95,
                grade -> marking.table().sameAs(grade)));
        table.setItems(marking.rows());
        table.getSelectionModel()
                .selectedItemProperty()
                .subscribe((was, now) -> table.selected()
                        .ifPresentOrElse(
                                grade -> student.show(
                                        grade,
                                        marking.exercise().lesson().exercise().orElseThrow(),
                                        Bindings.createStringBinding(
                                                () -> marking.table().sameAs(grade), marking.rows())),
                                student::clear));
        // A later student may be the same as an earlier one.
        marking.job().runningProperty().subscribe((was, now) -> table.refresh());
        GridPane marks = Grids.of(List.of(60.0, 40.0), List.of(100.0));
        marks.addRow(0, table, student);
        Label hint = Controls.paragraph("", Styles.TEXT_MUTED);
        hint.setId("mark-hint");
        hint.textProperty()
                .bind(Bindings.createStringBinding(
                        this::hint, place, marking.job().runningProperty()));
        Label refusal = Controls.paragraph("", Styles.DANGER);
        refusal.setId("mark-refusal");
        refusal.textProperty().bind(marking.refusal().map(reason -> "Nothing was marked: " + reason + "."));
        BooleanBinding none = Bindings.isEmpty(marking.rows());
        Node empty = Controls.styled(
                Controls.column(
                        Controls.shownWhen(hint, marking.refusal().map(String::isEmpty)),
                        Controls.shownWhen(refusal, marking.refusal().map(reason -> !reason.isEmpty()))),
                "invitation");
        StackPane results = new StackPane(Controls.shownWhen(marks, none.not()), Controls.shownWhen(empty, none));
        results.setMinSize(0, 0);
        return Controls.styled(results, "outlined");
    }

    private static void wrap(TableColumn<StudentGrade, String> column) {
        column.setCellFactory(unused -> {
            TableCell<StudentGrade, String> cell = new TextFieldTableCell<>();
            cell.setWrapText(true);
            return Controls.styled(cell, "footnote");
        });
    }

    private String hint() {
        if (marking.job().isRunning()) {
            return "";
        }
        if (place.get().isEmpty()) {
            return "Choose the exercise, and then the zip from your course site or a folder of answers. You can also drop the zip or the folder here.";
        }
        return exercise.chosen().getValue().isEmpty()
                ? "Now choose the exercise to mark by."
                : "No student was marked.";
    }

    private Node status() {
        Job job = marking.job();
        Label summary = Controls.styled(new Label(), Styles.TEXT_BOLD);
        summary.setId("mark-summary");
        summary.textProperty().bind(marking.summary());
        ProgressBar bar = new ProgressBar();
        bar.setPrefWidth(200);
        bar.progressProperty().bind(job.progressProperty());
        Button cancel =
                Controls.button("mark-cancel", "Cancel", "Stop, and keep the rows that are finished", job::cancel);
        HBox row = Controls.row(summary, Controls.spacer(), bar, Controls.styled(cancel, Styles.SMALL));
        bar.visibleProperty().bind(job.runningProperty());
        cancel.visibleProperty().bind(job.runningProperty());
        return row;
    }

    /** One of the dialog's buttons, which leaves it open. */
    private Node button(ButtonType type, String id, Runnable action) {
        Node button = dialog.getDialogPane().lookupButton(type);
        button.setId(id);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
        return button;
    }

    private void export() {
        GradeTable.MarkSheet sheet = marking.table().sheet();
        context.exporter().table("marks", sheet.rows(), sheet.textColumns());
    }

    private void take(Optional<Path> chosen) {
        if (chosen.isPresent()) {
            place.set(chosen);
            start();
        }
    }

    private void start() {
        exercise.chosen().getValue().ifPresent(chosen -> place.get().ifPresent(path -> marking.start(chosen, path)));
    }

    private void explore(Scenario scenario) {
        if (opener.test(new StudentWork(
                table.selected().orElseThrow().student(),
                scenario,
                marking.exercise().lesson(),
                marking.exercise().file()))) {
            context.state().viewProperty().set(View.EXPLORE);
            dialog.close();
        }
    }
}
