package mcap.replay;

import java.util.Optional;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.solve.Move;
import mcap.solve.Step;

/** A student's guess at the next step, marked. Nobody can foresee chance, so under a rule with it any best response is right. */
public record Guess(boolean right, String verdict) {

    /** The moment is the one that asks, and the guess is that the option's user will take it. */
    public static Guess of(Moment asking, Option option) {
        Step step = asking.run().path().steps().get(asking.iterations());
        String user = asking.game().userId(option.user());
        GameState state = new GameState(asking.game(), asking.outcome().profile());
        Optional<Move> move = step.moveOf(option.user());
        if (move.isPresent()) {
            if (move.get().to().equals(option.strategy())) {
                return new Guess(true, "Right!");
            }
            return !asking.outcome().isEquilibrium() && isBest(state, option)
                    ? new Guess(true, "Right! It takes another option that is just as good.")
                    : new Guess(false, "The right user, but it takes another option.");
        }

        if (!state.canGain(option.user())) {
            return new Guess(
                    false,
                    "No: before this step " + user + " had nothing to gain"
                            + (asking.outcome().isEquilibrium() ? " alone, and it is not in the first deal." : "."));
        }
        if (asking.run().rule().isFixedByProfile()) {
            return new Guess(false, user + " could have gained too, but another was asked first.");
        }
        return isBest(state, option)
                ? new Guess(true, "Right about " + user + ", though chance did not pick it.")
                : new Guess(false, user + " could have gained, but another option is its best.");
    }

    private static boolean isBest(GameState state, Option option) {
        return state.ownCostWith(option) <= state.ownCostWith(state.bestResponse(option.user())) * (1 + Game.TOLERANCE);
    }
}
