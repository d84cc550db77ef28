package mcap.solve.search;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mcap.game.Game;
import mcap.game.Option;
import mcap.solve.relax.CapInequality;

/** The game in the form that the search needs: flat arrays over the options, and which users are identical. */
final class SearchSpace {
    static final int NOBODY = -1;

    final Game game;
    final List<Option> options;
    final double[] timesAlone;

    /** User i has the options from {@code firstOption[i]} up to {@code firstOption[i + 1]}. */
    final int[] firstOption;

    /** The vector v of option n, in the split form of {@link CapInequality}, starts at index 3n. */
    final double[] vectors;

    /**
     * Each user's <em>twin</em>: the last earlier user with exactly the same options. Exchanging the two changes no
     * cost, so the search takes only profiles in which the later user's option is not earlier in the list.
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
