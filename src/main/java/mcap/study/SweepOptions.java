package mcap.study;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import mcap.model.MoveRule;
import mcap.model.ParameterValues;
import mcap.solve.SolveOptions;
import mcap.solve.methods.Method;
import mcap.text.InputException;

/**
 * What all the points of an experiment share.
 *
 * @param timeLimit for the optimum of each round
 * @param fixed parameters that are set on everything that has them, before the swept one is
 * @param moves takes the place of a swept scenario's own rule
 */
public record SweepOptions(
        int rounds, long seed, List<Method> methods, Duration timeLimit, ParameterValues fixed, MoveRule moves) {
    public static final int MOST_ROUNDS = 10_000;

    /** The paper's 50 rounds and five methods. */
    public static final SweepOptions PAPER = new SweepOptions(
            50,
            1,
            Method.in(Method.Group.PAPER),
            SolveOptions.DEFAULT_TIME_LIMIT,
            ParameterValues.NONE,
            MoveRule.PAPER);

    public SweepOptions {
        if (rounds < 1 || rounds > MOST_ROUNDS) {
            throw new InputException("the number of rounds must be from 1 to " + MOST_ROUNDS + ", but is " + rounds);
        }
        if (methods.isEmpty()) {
            throw new InputException("at least one method is needed");
        }
        methods = methods.stream().distinct().sorted().toList();
    }

    public SweepOptions withRounds(int newRounds) {
        return new SweepOptions(newRounds, seed, methods, timeLimit, fixed, moves);
    }

    public SweepOptions withSeed(long newSeed) {
        return new SweepOptions(rounds, newSeed, methods, timeLimit, fixed, moves);
    }

    public SweepOptions withMethods(List<Method> newMethods) {
        return new SweepOptions(rounds, seed, newMethods, timeLimit, fixed, moves);
    }

    public SweepOptions withMoves(MoveRule newMoves) {
        return new SweepOptions(rounds, seed, methods, timeLimit, fixed, newMoves);
    }

    /** These options with MCAP+ and MCAP+ NE added or left out. */
    public SweepOptions withPlus(boolean plus) {
        return withMethods(Stream.concat(
                        methods.stream().filter(method -> method.group() != Method.Group.PLUS),
                        plus ? Method.in(Method.Group.PLUS).stream() : Stream.empty())
                .toList());
    }
}
