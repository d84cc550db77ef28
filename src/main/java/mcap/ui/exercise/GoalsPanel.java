package mcap.ui.exercise;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import mcap.exercise.Exercise;
import mcap.exercise.ForbiddenChange;
import mcap.exercise.GoalResult;
import mcap.exercise.Mark;
import mcap.model.Scenario;
import mcap.solve.SolveOptions;
import mcap.text.Numbers;
import mcap.ui.kit.Controls;
import mcap.ui.kit.UiContext;
import mcap.ui.state.Job;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** An exercise's goals, marked again whenever the scenario changes. */
public final class GoalsPanel extends VBox {
    /** Most marks take no time, and saying "Checking" for each would only flicker. */
    private static final double PATIENCE_MILLIS = 200;

    private static final PseudoClass SOLVED = PseudoClass.getPseudoClass("solved");

    private final Exercise exercise;
    private final Job job;
    private final PauseTransition patience = new PauseTransition(javafx.util.Duration.millis(PATIENCE_MILLIS));
    private final Label standing = Controls.paragraph("");
    private final Label firstMissed = Controls.paragraph("", Styles.TEXT_MUTED);
    private Subscription following = Subscription.EMPTY;
    private Scenario marked;
    private Mark latest;
    private boolean waitedLong;

    public GoalsPanel(Exercise exercise, UiContext context) {
        this.exercise = exercise;
        setId("goals");
        standing.setId("standing");
        firstMissed.setId("first-missed");
        getStyleClass().add("goals");
        // Not one of the window's jobs: the status line and its Cancel are for work that the user asked for.
        job = new Job(Platform::runLater, reason -> context.dialogs().error("The goals were not checked", reason));
        marked = exercise.given();
        latest = exercise.unmarked();
        patience.setOnFinished(event -> {
            waitedLong = true;
            show();
        });
        show();
        sceneProperty().subscribe(scene -> {
            following.unsubscribe();
            job.abandon();
            patience.stop();
            if (scene != null) {
                following = context.state().document().scenarioProperty().subscribe((was, now) -> {
                    if (!was.isSameGame(now)) {
                        mark(now);
                    }
                });
                mark(context.state().scenario());
            }
        });
    }

    /** One line on how far the goals are met, for a place that does not scroll away. */
    public Label standing() {
        return standing;
    }

    /** The value of the first goal that is not met, for when the goals are out of sight. Its text is empty if there is none. */
    public Label firstMissed() {
        return firstMissed;
    }

    private String standingText() {
        if (!latest.isComplete() || latest.isPassed()) {
            return latest.isPassed() ? "Solved" : "The goals are being checked";
        }
        long met = latest.results().stream()
                .filter(result -> result.verdict() == GoalResult.Verdict.MET)
                .count();
        return latest.forbiddenChanges().isEmpty()
                ? met + " of " + Numbers.count(latest.results().size(), "goal") + " met"
                : "A change is not allowed";
    }

    private void mark(Scenario scenario) {
        marked = scenario;
        latest = exercise.unmarked();
        if (!waitedLong) {
            patience.play();
        }
        job.start("Checking the goals", task -> {
            Consumer<Mark> news = mark -> task.deliver(() -> receive(mark));
            news.accept(exercise.mark(scenario, SolveOptions.DEFAULT_TIME_LIMIT, task, news));
        });
    }

    private void receive(Mark mark) {
        latest = mark;
        if (mark.isComplete()) {
            patience.stop();
            waitedLong = false;
        }
        if (mark.isComplete() || waitedLong) {
            show();
        }
    }

    private void show() {
        List<Node> lines = new ArrayList<>();
        lines.add(
                latest.isPassed()
                        ? Controls.paragraph("Solved", "panel-title", Styles.SUCCESS)
                        : Controls.paragraph(latest.results().size() == 1 ? "Goal" : "Goals", "panel-title"));
        latest.results().forEach(result -> lines.add(line(result)));
        for (ForbiddenChange change : latest.forbiddenChanges()) {
            lines.add(line(
                    Feather.ALERT_TRIANGLE, Styles.DANGER, Controls.paragraph(change.inWords() + ".", Styles.DANGER)));
        }
        lines.add(Controls.paragraph(exercise.permissions(), Styles.TEXT_MUTED));
        getChildren().setAll(lines);
        standing.setText(standingText());
        firstMissed.setText(latest.results().stream()
                .filter(result -> result.value().isPresent() && result.verdict() != GoalResult.Verdict.MET)
                .findFirst()
                .map(result -> Numbers.unbroken(result.words(marked.moves())))
                .orElse(""));
        standing.getStyleClass()
                .setAll("label", Styles.TEXT_BOLD, latest.isPassed() ? Styles.SUCCESS : Styles.TEXT_MUTED);
        pseudoClassStateChanged(SOLVED, latest.isPassed());
    }

    private Node line(GoalResult result) {
        Label goal = Controls.paragraph(
                Numbers.unbroken(result.goal().words(marked.moves())).replaceFirst(" (?=\\S+$)", "\u00a0"));
        String value = Numbers.unbroken(result.valueText());
        return switch (result.verdict()) {
            case MET -> line(Feather.CHECK_CIRCLE, Styles.SUCCESS, goal, state("Met: it is " + value, Styles.SUCCESS));
            case MISSED ->
                line(
                        Feather.CIRCLE,
                        Styles.TEXT_MUTED,
                        goal,
                        state(
                                "Not met: " + (value.isEmpty() ? result.failure() : "it is " + value),
                                Styles.TEXT_MUTED));
            case UNSETTLED ->
                line(
                        Feather.HELP_CIRCLE,
                        Styles.WARNING,
                        goal,
                        state("Not met: it is " + value + ", and the game is too large to tell more", Styles.WARNING));
            case PENDING -> line(Feather.CIRCLE, Styles.TEXT_MUTED, goal, state("Checking…", Styles.TEXT_MUTED));
        };
    }

    private static Label state(String text, String style) {
        return Controls.paragraph(text, Styles.TEXT_BOLD, style);
    }

    private static Node line(Feather icon, String style, Label... texts) {
        return Controls.styled(
                new HBox(Controls.styled(new FontIcon(icon), style), Controls.growing(new VBox(texts))), "goal");
    }
}
