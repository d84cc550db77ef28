package mcap.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;

/**
 * One change of profile. A count of steps is called iterations.
 *
 * @param moves at least one, in the users' order
 * @param cost the system cost afterwards
 */
public record Step(List<Move> moves, double cost) {
    public Step {
        moves = List.copyOf(moves);
    }

    /**
     * Moves the users to these options, all at once, and returns that step. The options must be in the users' order.
     */
    public static Step take(GameState state, List<Option> options) {
        double roundTime = state.roundTime();
        Option[] left = new Option[options.size()];
        double[] costsAlone = new double[options.size()];
        for (int n = 0; n < left.length; n++) {
            left[n] = state.chosen(options.get(n).user());
            costsAlone[n] = left.length > 1 ? state.ownCostWith(options.get(n)) : Double.NaN;
        }
        state.move(options);
        List<Move> moves = new ArrayList<>(left.length);
        for (int n = 0; n < left.length; n++) {
            Option option = options.get(n);
            double before = left[n].ownCost(roundTime);
            double gain = before - state.ownCost(option.user());
            moves.add(new Move(
                    option.user(),
                    left[n].strategy(),
                    option.strategy(),
                    left.length > 1 ? before - costsAlone[n] : gain,
                    gain));
        }
        return new Step(moves, state.cost());
    }

    /** The profile to which some steps lead. */
    public static Profile after(Profile start, List<Step> steps) {
        List<Strategy> strategies = new ArrayList<>(start.strategies());
        steps.forEach(step -> step.moves.forEach(move -> strategies.set(move.user(), move.to())));
        return new Profile(strategies);
    }

    /** The move of the first mover, who under the paper's rule is the only one. */
    public Move first() {
        return moves.get(0);
    }

    public Optional<Move> moveOf(int user) {
        return moves.stream().filter(move -> move.user() == user).findFirst();
    }
}
