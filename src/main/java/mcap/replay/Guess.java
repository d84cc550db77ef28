package mcap.replay;

import java.util.Optional;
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
        Optional<Move> move = step.moveOf(option.user());
        if (move.isPresent()) {
            return move.get().to().equals(option.strategy())
                    ? new Guess(true, "Right!")
                    : new Guess(false, "The right user, but it takes another option.");
        }
        GameState state = new GameState(asking.game(), asking.outcome().profile());
        if (!state.canGain(option.user())) {
            return new Guess(
                    false,
                    "No: before this step " + user + " had nothing to gain"
                            + (asking.outcome().isEquilibrium() ? " alone, and it is not in the first deal." : "."));
        }
        if (asking.run().rule().isFixedByProfile()) {
            return new Guess(false, user + " could have gained too, but another was asked first.");
        }
        return state.bestResponse(option.user()).equals(option)
                ? new Guess(true, "Right about " + user + ", though chance passed it over.")
                : new Guess(false, user + " could have gained, but another option is its best.");
    }
}
