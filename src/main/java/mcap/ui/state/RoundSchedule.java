package mcap.ui.state;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import mcap.game.Game;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.study.Comparison;

/** The paper's round-by-round schedule: fresh tasks for the same users, and each method's cost in every round. */
public final class RoundSchedule {
    private static final Duration SEARCH_LIMIT = Duration.ofSeconds(2);

    private final Document document;
    private final Job job;
    private final List<Scenario> scenarios = new ArrayList<>();
    private final ReadOnlyObjectWrapper<List<Map<Method, Double>>> costs = new ReadOnlyObjectWrapper<>(List.of());

    private int drawn;

    RoundSchedule(Document document, Jobs jobs) {
        this.document = document;
        job = jobs.create();
        document.onLoad(() -> {
            drawn = 0;
            clear();
        });
    }

    /** An optimum that was not proven in time is left out of its round. */
    public ReadOnlyObjectProperty<List<Map<Method, Double>>> costsProperty() {
        return costs.getReadOnlyProperty();
    }

    /** The scenario as it stands counts as the first round, also where it was edited since the last one. */
    void next() {
        Scenario before = document.scenario();
        document.edit(scenario -> TableTwo.withFreshTasks(scenario, scenario.seed(), ++drawn));
        if (document.scenario().equals(before)) {
            // An exercise has refused the fresh tasks.
            return;
        }
        if (scenarios.isEmpty() || !scenarios.get(scenarios.size() - 1).isSameGame(before)) {
            clear();
            scenarios.add(before);
        }
        scenarios.add(document.scenario());
        List<Scenario> waiting = List.copyOf(scenarios.subList(costs.get().size(), scenarios.size()));
        job.start(
                "Solving the rounds",
                task -> waiting.forEach(scenario -> {
                    Map<Method, Double> solved = solve(scenario, task);
                    task.checkCancelled();
                    task.deliver(() -> costs.set(Stream.concat(costs.get().stream(), Stream.of(solved))
                            .toList()));
                }));
    }

    /** The scenario from which the rounds so far began. */
    public Scenario first() {
        return scenarios.isEmpty() ? document.scenario() : scenarios.get(0);
    }

    public void clear() {
        job.abandon();
        scenarios.clear();
        costs.set(List.of());
    }

    private static Map<Method, Double> solve(Scenario scenario, Progress progress) {
        Game game = new Game(scenario);
        Solver solver = new Solver(game, SolveOptions.of(scenario).withTimeLimit(SEARCH_LIMIT), progress);
        Map<Method, Double> solved = new TreeMap<>();
        Comparison.empty(game).plus(solver, Method.byDefault()).solutions().forEach((method, solution) -> {
            if (!(solution instanceof Solution.Searched found) || found.isProven()) {
                solved.put(method, solution.cost());
            }
        });
        return solved;
    }
}
