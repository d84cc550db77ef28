package mcap.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Outcome;
import mcap.game.Strategy;
import mcap.game.UserOutcome;
import mcap.model.Link;
import mcap.model.MoveRule;
import mcap.model.Parameter;
import mcap.model.Scenario;
import mcap.model.User;
import mcap.solve.Progress;
import mcap.solve.Solution;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.solve.methods.Solver;
import mcap.text.Numbers;

/**
 * What one user truly pays when it reports a false value, and the method decides on the reports.
 *
 * @param truthful its cost when it tells the truth
 * @param stayingOut its cost when it runs locally and the others play without it; it still waits for the round
 */
public record Misreport(String userId, Claim claim, double truthful, double stayingOut, List<Lie> lies) {
    /** From a quarter of the true value to four times it, with the same ratio between neighbouring factors. */
    public static final List<Double> FACTORS = IntStream.rangeClosed(-8, 8)
            .mapToObj(n -> StrictMath.pow(2, n / 4.0))
            .toList();

    /** What a user can lie about. A false input size makes the cycle count false in proportion. */
    public enum Claim {
        INPUT(Parameter.INPUT, "input size"),
        CYCLES(Parameter.CYCLES_PER_BYTE, "cycle count"),
        ALPHA(Parameter.ALPHA, "α");

        private final Parameter parameter;
        private final String label;

        Claim(Parameter parameter, String label) {
            this.parameter = parameter;
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /**
     * The true cost of reporting the true value times a factor. A factor of 1 is no lie, and is not punished.
     *
     * @param punished the cost under the paper's rule: the liar may not offload, and the others choose as if its
     *     reported time were true
     * @param unpunished the cost when its strategy and shares come from the report, but its time and energy from the
     *     true values
     * @param strategy where it runs when unpunished
     */
    public record Lie(double factor, double punished, double unpunished, Strategy strategy) {}

    /** Tries each of {@link #FACTORS}, with the scenario's seed. The users always move by the paper's rule. */
    public static Misreport of(Scenario scenario, int user, Claim claim, Method method, Progress progress) {
        Lab lab = new Lab(new Game(scenario), user, method, () -> progress.isCancelled());
        double truthful = lab.trueCost(lab.play(scenario));
        List<Lie> lies = new ArrayList<>();
        for (double factor : FACTORS) {
            User liar = scenario.users().get(user);
            liar = liar.with(claim.parameter, factor * liar.get(claim.parameter));
            Outcome believed = lab.play(scenario.withUser(user, liar));
            double punished =
                    factor == 1 ? truthful : lab.trueCost(lab.play(scenario.withUser(user, barred(liar, lab))));
            lies.add(new Lie(
                    factor, punished, lab.trueCost(believed), believed.profile().get(user)));
            progress.report((double) lies.size() / FACTORS.size());
        }
        return new Misreport(lab.truth().userId(user), claim, truthful, lab.stayingOut(), List.copyOf(lies));
    }

    private static User barred(User liar, Lab lab) {
        Map<String, Link> links = new HashMap<>(liar.links());
        for (Option option : lab.truth().options(lab.user())) {
            if (!option.isLocal()) {
                links.put(lab.truth().scenario().caps().get(option.cap()).id(), Link.UNSET.withForbidden(true));
            }
        }
        return liar.withLinks(links);
    }

    /**
     * The cheapest lie by this measure, if it costs less than {@code toBeat}. Of equally cheap lies, it is the one
     * nearest to the truth.
     */
    public Optional<Lie> bestLie(ToDoubleFunction<Lie> cost, double toBeat) {
        List<Lie> paying = lies.stream()
                .filter(lie -> lie.factor() != 1 && isBelow(cost.applyAsDouble(lie), toBeat))
                .toList();
        double least = paying.stream().mapToDouble(cost).min().orElse(0);
        return paying.stream()
                .filter(lie -> !isBelow(least, cost.applyAsDouble(lie)))
                .min(Comparator.comparingDouble(lie -> Math.abs(Math.log(lie.factor()))));
    }

    /** What the numbers show, in plain sentences. */
    public String verdict() {
        String honest = userId + " pays " + Numbers.seconds(truthful) + " when truthful and "
                + Numbers.seconds(stayingOut) + " when it stays out of the game, on its device. ";
        String rule = bestLie(Lie::punished, Math.min(truthful, stayingOut))
                .map(lie -> "Even under the paper's rule, " + report(lie) + " beats both, at "
                        + Numbers.seconds(lie.punished()) + ". ")
                .orElseGet(() -> bestLie(Lie::punished, truthful).isPresent()
                        ? "Under the paper's rule a lie can beat the truth here, but none of these beats staying out. "
                        : "Under the paper's rule none of these lies pays. ");
        return honest
                + rule
                + bestLie(Lie::unpunished, truthful)
                        .map(lie -> "Unpunished, " + report(lie) + " cuts its cost to "
                                + Numbers.seconds(lie.unpunished()) + ".")
                        .orElse("Unpunished, none of them pays.");
    }

    private String report(Lie lie) {
        return "reporting " + Numbers.significant(lie.factor(), 2) + " times its " + claim.label();
    }

    static boolean isBelow(double cost, double other) {
        return cost < other * (1 - Game.TOLERANCE);
    }

    /** Solves games with reported values, and computes the costs of their outcomes with the true values. */
    private record Lab(Game truth, int user, Method method, Progress progress) {
        Outcome play(Scenario reported) {
            Game game = new Game(reported.withMoves(MoveRule.PAPER));
            Solution solution = new Solver(game, SolveOptions.of(reported), progress).solve(method);
            progress.checkCancelled();
            return Outcome.of(game, solution.profile());
        }

        double trueCost(Outcome planned) {
            UserOutcome given = planned.users().get(user);
            Option option = truth.option(user, given.strategy());
            UserOutcome real = new UserOutcome(option, given.share(), 0, 0, 0);
            double others = IntStream.range(0, truth.userCount())
                    .filter(other -> other != user)
                    .mapToDouble(other -> planned.users().get(other).time())
                    .reduce(0, Math::max);
            return option.ownCost(Math.max(others, real.uploadTime() + real.computeTime() + real.downloadTime()));
        }

        double stayingOut() {
            Scenario scenario = truth.scenario();
            List<User> others = new ArrayList<>(scenario.users());
            others.remove(user);
            double theirs = others.isEmpty()
                    ? 0
                    : play(scenario.withPlaces(scenario.caps(), others)).roundTime();
            Option local = truth.option(user, Strategy.LOCAL);
            return local.ownCost(Math.max(local.fixedTime(), theirs));
        }
    }
}
