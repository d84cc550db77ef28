package mcap.solve.search;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mcap.game.Game;
import mcap.game.Option;
import mcap.solve.relax.CapInequality;

/** The game as the search reads it: flat arrays over the options, and who is identical to whom. */
final class SearchSpace {
    static final int NOBODY = -1;

    final Game game;
    final List<Option> options;
    final double[] timesAlone;

    /** User i has the options from {@code firstOption[i]} up to {@code firstOption[i + 1]}. */
    final int[] firstOption;

    /** The split inequality's v of option n is at 3n. */
    final double[] vectors;

    /**
     * The last user before this one with the very same options. Exchanging the two changes no cost, so the search takes
     * only profiles in which the later one's option is no earlier in the list.
     */
    final int[] twinBefore;

    SearchSpace(Game game) {
        this.game = game;
        options = game.allOptions();
        timesAlone = game.timesAlone();
        vectors = new double[3 * options.size()];
        for (Option option : options) {
            if (!option.isLocal()) {
                double[] v = new CapInequality(game.capacity(option.cap()), false).vector(option);
                System.arraycopy(v, 0, vectors, 3 * option.index(), 3);
            }
        }
        firstOption = new int[game.userCount() + 1];
        twinBefore = new int[game.userCount()];
        Map<DoubleBuffer, Integer> lastWith = new HashMap<>();
        for (int user = 0; user < twinBefore.length; user++) {
            firstOption[user + 1] = firstOption[user] + game.options(user).size();
            twinBefore[user] = Objects.requireNonNullElse(lastWith.put(signature(user), user), NOBODY);
        }
    }

    private DoubleBuffer signature(int user) {
        DoubleBuffer numbers = DoubleBuffer.allocate(6 * game.options(user).size());
        for (Option option : game.options(user)) {
            numbers.put(option.cap()).put(option.energyCost()).put(option.fixedTime());
            numbers.put(vectors, 3 * option.index(), 3);
        }
        return numbers.flip();
    }

    int userCount() {
        return twinBefore.length;
    }
}
