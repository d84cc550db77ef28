package mcap.benchmark;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.model.Cap;
import mcap.model.DefaultNames;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.TableTwo;
import mcap.model.User;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;

/** The scenarios that the benchmark draws. Each follows from its arguments alone. */
final class Workloads {
    static final long SEED = 1;

    /** About seven CAPs are then in range of a user, as in a city centre. */
    private static final double SQUARE_METRES_PER_CAP = 13_000;

    private Workloads() {}

    /** Table II, or Table II with one parameter changed. */
    enum Setting {
        DEFAULTS("defaults", Parameter.ALPHA, 0.5),
        LOW_ALPHA("alpha 0.1", Parameter.ALPHA, 0.1),
        CHEAP_CLOUD("beta 1e-8", Parameter.BETA, 1e-8),
        SLOW_CAPS("CAP CPU 1 GHz", Parameter.CAP_CPU, 1);

        final String label;
        private final Parameter parameter;
        private final double value;

        Setting(String label, Parameter parameter, double value) {
            this.label = label;
            this.parameter = parameter;
            this.value = value;
        }

        Scenario draw(int users, int caps, int round) {
            return TableTwo.draw(users, caps, false, SEED, round)
                    .withEverywhere(parameter, value)
                    .withSeed(round);
        }
    }

    /** Users and CAPs strewn over a square whose area grows with the CAPs. */
    static Scenario city(int users, int caps) {
        double side = Math.sqrt(caps * SQUARE_METRES_PER_CAP);
        Random random = new Random(SEED);
        List<Cap> sites = IntStream.range(0, caps)
                .mapToObj(cap -> new Cap(DefaultNames.cap(cap), side * random.nextDouble(), side * random.nextDouble()))
                .toList();
        List<User> people = IntStream.range(0, users)
                .mapToObj(user ->
                        new User(DefaultNames.user(user), side * random.nextDouble(), side * random.nextDouble()))
                .toList();
        return TableTwo.withFreshTasks(Scenario.EMPTY.withPlaces(sites, people), SEED, 0);
    }

    /** Everything from the scenario to one method's answer, as after an edit in the window. */
    static Solution solve(Scenario scenario, Method method) {
        return new Solver(new Game(scenario), SolveOptions.of(scenario), Progress.NONE).solve(method);
    }
}
