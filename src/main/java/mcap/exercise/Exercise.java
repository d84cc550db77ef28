package mcap.exercise;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.solve.Progress;

/**
 * Goals to be reached by changing a scenario. The window and {@code grade} both mark with this.
 *
 * @param changeable what may differ from the given scenario; where this is empty, everything may
 */
public record Exercise(Scenario given, List<Goal> goals, List<Changeable> changeable) {
    public Exercise {
        goals = List.copyOf(goals);
        changeable = List.copyOf(changeable);
    }

    /** A mark of which nothing is known yet. */
    public Mark unmarked() {
        return new Mark(goals.stream().map(GoalResult::pending).toList(), List.of());
    }

    public List<ForbiddenChange> forbiddenChanges(Scenario scenario) {
        return changeable.isEmpty() ? List.of() : ChangeCheck.find(given, scenario, changeable);
    }

    /**
     * Why an edit would spoil the answer, if it would. Work that is spoilt already may be edited freely, since mending it can
     * take steps that are themselves not allowed.
     */
    public Optional<ForbiddenChange> refusal(Scenario before, Scenario after) {
        if (changeable.isEmpty() || before.isSameGame(after)) {
            return Optional.empty();
        }
        return ChangeCheck.findInProgress(given, after, changeable).stream()
                .findFirst()
                .filter(change ->
                        ChangeCheck.findInProgress(given, before, changeable).isEmpty());
    }

    /** Whether it may change at all, be it within bounds. */
    public boolean allows(Changeable what) {
        return changeable.isEmpty()
                || changeable.stream().anyMatch(allowed -> allowed.key().equals(what.key()));
    }

    public boolean allows(Parameter parameter) {
        return allows(Changeable.of(parameter));
    }

    /** The scope is that of users or of CAPs. */
    public boolean allowsAdding(Scope scope) {
        return scope == Scope.USER
                ? allows(Changeable.USERS) || allows(Changeable.NEW_USERS)
                : allows(Changeable.CAPS) || allows(Changeable.NEW_CAPS);
    }

    /** Whoever may add users or CAPs may place those. */
    public boolean allowsMoving(Scope scope) {
        return allows(Changeable.POSITIONS) || allowsAdding(scope);
    }

    /** "You may move users and CAPs, and change α." */
    public String permissions() {
        List<String> all = changeable.stream().map(Changeable::permission).toList();
        int last = all.size() - 1;
        return "You may "
                + (all.isEmpty()
                        ? "change anything"
                        : last == 0 ? all.get(0) : String.join(", ", all.subList(0, last)) + ", and " + all.get(last))
                + ".";
    }

    /**
     * Marks a scenario.
     *
     * @param searchLimit bounds each exact search
     * @param listener gets the mark so far, before each piece of work that may take long
     * @throws java.util.concurrent.CancellationException when cancelled
     */
    public Mark mark(Scenario scenario, Duration searchLimit, Progress progress, Consumer<Mark> listener) {
        List<ForbiddenChange> changes = forbiddenChanges(scenario);
        Measurements measured = new Measurements(scenario, searchLimit, progress);
        List<GoalResult> results = goals.stream()
                .map(goal -> goal.measure() == Measure.OfGame.USERS || goal.measure() == Measure.OfGame.CAPS
                        ? GoalResult.of(goal, measured)
                        : GoalResult.pending(goal))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int n = 0; n < results.size(); n++) {
            if (results.get(n).verdict() == GoalResult.Verdict.PENDING) {
                listener.accept(new Mark(results, changes));
                progress.checkCancelled();
                results.set(n, GoalResult.of(goals.get(n), measured));
            }
        }
        return new Mark(results, changes);
    }

    /** The written answer, which is kept as the notes. The exercise's own notes count as none. */
    public String answerIn(Scenario scenario) {
        boolean own = scenario.notes()
                .strip()
                .lines()
                .toList()
                .equals(given.notes().strip().lines().toList());
        return own || scenario.notes().isBlank() ? "" : scenario.notes();
    }

    public Scenario withAnswer(Scenario scenario, String answer) {
        return scenario.withText(scenario.name(), answer.isBlank() ? given.notes() : answer);
    }

    /** Every difference from the given scenario, allowed or not. */
    public List<ForbiddenChange> differences(Scenario scenario) {
        return ChangeCheck.find(given, scenario, List.of());
    }
}
