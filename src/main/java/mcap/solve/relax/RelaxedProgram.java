package mcap.solve.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.TopEigen;
import mcap.sdp.Block;
import mcap.sdp.InteriorPoint;
import mcap.sdp.SdpProblem;
import mcap.sdp.SdpResult;
import mcap.sdp.SdpSettings;
import mcap.sdp.SdpStatus;
import mcap.solve.Progress;
import mcap.solve.Relaxation;
import mcap.solve.SolverException;
import mcap.text.Numbers;

/**
 * The form that both relaxations take, over a probability p for each option:
 *
 * <pre>minimise Σ c p + t   subject to   Σ p = 1 and Σ τ p ≤ t for each user,   Σ p v vᵀ ⪯ t I for some CAPs.</pre>
 *
 * The users are coupled only through t and the CAPs' inequalities. Their constraints come first, so the Newton system
 * is block diagonal apart from its last rows and columns (an arrow matrix).
 */
final class RelaxedProgram {
    /** How far the bound may be below the objective at the probabilities, as a fraction of that objective. */
    private static final double ACCEPTED_GAP = 1e-6;

    /** An interior-point method never gives a probability of exactly 0, so one below this is set to 0. */
    private static final double LEAST_PROBABILITY = 1e-6;

    private final Game game;
    private final double[] times;
    private final int[] caps;
    private final List<List<Inequality>> inequalities = new ArrayList<>();

    // The program is scaled for the solver. Its variables are x = p / reach, each user's least cost is subtracted from
    // that user's costs, and time is measured in this unit.
    private final double[] reach;
    private final double[] leastCosts;
    private final double unit;

    private final Block probabilities;
    private final Block userSlacks;
    private final Block roundTime;
    private final SdpProblem problem;

    private record Inequality(CapInequality form, Block slack, int firstConstraint) {}

    /**
     * @param times τ for each option
     * @param caps the CAPs whose capacity counts, in the order of their elimination
     * @param scaled whether to bring all numbers near 1, or to leave them in seconds for an outside solver
     */
    RelaxedProgram(Game game, double[] times, int[] caps, boolean scaled) {
        this.game = game;
        this.times = times;
        this.caps = caps;
        leastCosts = new double[game.userCount()];
        if (scaled) {
            Arrays.setAll(leastCosts, game::leastEnergyCost);
        }
        unit = scaled ? naturalUnit() : 1;
        reach = new double[game.optionCount()];
        for (Option option : game.allOptions()) {
            reach[option.index()] = scaled ? unit / Math.max(unit, costAlone(option)) : 1;
        }
        SdpProblem.Builder builder = new SdpProblem.Builder();
        probabilities = builder.nonnegative(game.optionCount());
        userSlacks = builder.nonnegative(game.userCount());
        roundTime = builder.nonnegative(1);
        builder.set(SdpProblem.OBJECTIVE, roundTime, 0, 1);
        // These weights add up to less than 1, which makes the guess at the dual strictly feasible.
        double weight = 1.0 / (game.userCount() + 5 * caps.length + 1);
        addUsers(builder, weight);
        addCaps(builder, weight);
        problem = builder.build();
    }

    /** What an option adds to the objective if nobody else is there. */
    private double costAlone(Option option) {
        return option.energyCost() - leastCosts[option.user()] + times[option.index()];
    }

    /** A unit of time in which the scaled optimum is between 1 and the number of users, unless it is 0. */
    private double naturalUnit() {
        double largestLeast = 0;
        double leastPositive = Double.MAX_VALUE;
        for (int user = 0; user < game.userCount(); user++) {
            double least = Double.MAX_VALUE;
            for (Option option : game.options(user)) {
                double costAlone = costAlone(option);
                least = Math.min(least, costAlone);
                leastPositive = costAlone > 0 ? Math.min(leastPositive, costAlone) : leastPositive;
            }
            largestLeast = Math.max(largestLeast, least);
        }
        return largestLeast > 0 ? largestLeast : leastPositive;
    }

    private void addUsers(SdpProblem.Builder builder, double weight) {
        for (int user = 0; user < game.userCount(); user++) {
            int sum = builder.constraint(1, -1);
            int time = builder.constraint(0, -weight);
            builder.set(time, userSlacks, user, 1);
            builder.set(time, roundTime, 0, -1);
            for (Option option : game.options(user)) {
                int n = option.index();
                double scale = reach[n] / unit;
                builder.set(SdpProblem.OBJECTIVE, probabilities, n, scale * (option.energyCost() - leastCosts[user]));
                builder.set(sum, probabilities, n, reach[n]);
                builder.set(time, probabilities, n, scale * times[n]);
            }
        }
    }

    private void addCaps(SdpProblem.Builder builder, double weight) {
        inequalities.addAll(Collections.nCopies(game.capCount(), List.of()));
        for (int cap : caps) {
            inequalities.set(
                    cap,
                    CapInequality.of(game.capacity(cap)).stream()
                            .map(form -> addInequality(builder, form, weight))
                            .toList());
        }
        for (Option option : game.allOptions()) {
            for (Inequality inequality : inequalitiesOf(option)) {
                double[] v = inequality.form().vector(option);
                double scale = reach[option.index()] / unit;
                int constraint = inequality.firstConstraint();
                for (int row = 0; row < v.length; row++) {
                    for (int column = row; column < v.length; column++) {
                        builder.set(constraint++, probabilities, option.index(), scale * v[row] * v[column]);
                    }
                }
            }
        }
    }

    /** Adds one equation for each entry of Σ p v vᵀ + S = t I. The caller adds the terms of the sum afterwards. */
    private Inequality addInequality(SdpProblem.Builder builder, CapInequality form, double weight) {
        Block slack = builder.semidefinite(form.order());
        int constraint = 0;
        for (int row = 0; row < form.order(); row++) {
            constraint = builder.constraint(0, -weight);
            builder.set(constraint, slack, row, 1);
            builder.set(constraint, roundTime, 0, -1);
            for (int column = row + 1; column < form.order(); column++) {
                builder.set(builder.constraint(0), slack, row, column, 0.5);
            }
        }
        return new Inequality(form, slack, constraint + 1 - form.entryCount());
    }

    private List<Inequality> inequalitiesOf(Option option) {
        return option.isLocal() ? List.of() : inequalities.get(option.cap());
    }

    SdpProblem problem() {
        return problem;
    }

    /**
     * Solves the program. The bound, and the objective at the probabilities, are both computed again from the game, so
     * the answer is checked even if the solver reports success.
     */
    Relaxation solve(String name, Progress progress) {
        if (game.userCount() == 0) {
            return new Relaxation(0, new double[0]);
        }
        SdpResult result = InteriorPoint.solve(problem, SdpSettings.DEFAULT, progress::isCancelled);
        if (result.status() == SdpStatus.CANCELLED) {
            throw new CancellationException();
        }
        double[] chances = new double[game.optionCount()];
        Arrays.setAll(chances, n -> reach[n] * result.primal(probabilities, n, n));
        normalise(chances, 0);
        double bound = boundFrom(result);
        double value = valueOf(chances);
        if (!(value - bound <= ACCEPTED_GAP * Math.max(value, unit))) {
            throw new SolverException(name + " could not be solved accurately ("
                    + result.status().reason() + "): its value is only known to be between "
                    + Numbers.significant(bound, 7) + " and " + Numbers.significant(value, 7));
        }
        normalise(chances, LEAST_PROBABILITY);
        return new Relaxation(bound, chances);
    }

    private void normalise(double[] chances, double least) {
        for (int user = 0; user < game.userCount(); user++) {
            double sum = 0;
            for (Option option : game.options(user)) {
                chances[option.index()] = chances[option.index()] < least ? 0 : chances[option.index()];
                sum += chances[option.index()];
            }
            for (Option option : game.options(user)) {
                chances[option.index()] /= sum;
            }
        }
    }

    /** Any w ≥ 0 and Q ⪰ 0 with Σ w + Σ trace Q ≤ 1 give the bound Σ_i min_s (c + w τ + vᵀ Q v). */
    private double boundFrom(SdpResult result) {
        double weights = 0;
        for (int user = 0; user < game.userCount(); user++) {
            weights += result.dualSlack(userSlacks, user, user);
        }
        for (int cap : caps) {
            for (Inequality inequality : inequalities.get(cap)) {
                for (int row = 0; row < inequality.form().order(); row++) {
                    weights += result.dualSlack(inequality.slack(), row, row);
                }
            }
        }
        double bound = 0;
        for (int user = 0; user < game.userCount(); user++) {
            double least = Double.POSITIVE_INFINITY;
            for (Option option : game.options(user)) {
                least = Math.min(least, option.energyCost() + priceOf(option, result) / weights);
            }
            bound += least;
        }
        return bound;
    }

    private double priceOf(Option option, SdpResult result) {
        double price = result.dualSlack(userSlacks, option.user(), option.user()) * times[option.index()];
        for (Inequality inequality : inequalitiesOf(option)) {
            double[] v = inequality.form().vector(option);
            for (int row = 0; row < v.length; row++) {
                for (int column = 0; column < v.length; column++) {
                    price += v[row] * v[column] * result.dualSlack(inequality.slack(), row, column);
                }
            }
        }
        return price;
    }

    /** The objective at these probabilities, with the least t that they allow. */
    private double valueOf(double[] chances) {
        double energyCost = 0;
        double[] userTimes = new double[game.userCount()];
        Map<Inequality, TopEigen> loads = new HashMap<>();
        for (Option option : game.allOptions()) {
            double chance = chances[option.index()];
            energyCost += chance * option.energyCost();
            userTimes[option.user()] += chance * times[option.index()];
            for (Inequality inequality : inequalitiesOf(option)) {
                double[] v = Arrays.copyOf(inequality.form().vector(option), 3);
                loads.computeIfAbsent(inequality, key -> new TopEigen()).add(chance, v[0], v[1], v[2]);
            }
        }
        return energyCost
                + DoubleStream.concat(
                                Arrays.stream(userTimes),
                                loads.values().stream().mapToDouble(TopEigen::solve))
                        .max()
                        .orElse(0);
    }
}
