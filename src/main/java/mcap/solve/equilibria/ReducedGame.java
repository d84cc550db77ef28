package mcap.solve.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;

/**
 * A game without its dominated options. The <em>players</em> are the users that still have a choice. A profile is
 * identified by its <em>code</em>, a number whose digits are the players' choices.
 */
final class ReducedGame {
    private static final double MOST_PROFILES = 3e8;
    private static final double MOST_TABLE_ENTRIES = 1e7;

    /** Computing a CAP's time takes about as long, for each of its users, as examining this many profiles. */
    private static final double WORK_PER_MEMBER = 8;

    private static final double MOST_WORK = 1.5e9;

    final Game game;

    /** Each player's options. */
    final Option[][] players;

    /** The only remaining option of each user that is not a player. */
    final List<Option> fixed = new ArrayList<>();

    final double profileCount;

    /** For each CAP, the number of ways in which players can be at it. */
    final double[] tableSizes;

    private final int[] mostMembers;

    ReducedGame(Game game) {
        this.game = game;
        tableSizes = new double[game.capCount()];
        mostMembers = new int[game.capCount()];
        Arrays.fill(tableSizes, 1);
        List<Option[]> choosing = new ArrayList<>();
        double profiles = 1;
        for (List<Option> options : Dominance.survivors(game)) {
            profiles *= options.size();
            if (options.size() == 1) {
                fixed.add(options.get(0));
            } else {
                choosing.add(options.toArray(Option[]::new));
            }
            countMember(options);
        }
        players = choosing.toArray(Option[][]::new);
        profileCount = profiles;
    }

    /**
     * Counts a user towards the table size of each CAP that it can use. A player with one option at a CAP has two
     * states there, and one with two options has three. Two options at one CAP are adjacent in the list.
     */
    private void countMember(List<Option> options) {
        for (int n = 0; n < options.size(); n++) {
            int cap = options.get(n).cap();
            if (cap != Strategy.NO_CAP) {
                boolean second = n > 0 && options.get(n - 1).cap() == cap;
                mostMembers[cap] += second ? 0 : 1;
                tableSizes[cap] *= options.size() == 1 ? 1 : second ? 1.5 : 2;
            }
        }
    }

    /** The work of a scan, where one profile counts as 1. Infinite if it would need too much time or memory. */
    double work() {
        double work = profileCount;
        for (int cap = 0; cap < tableSizes.length; cap++) {
            work += WORK_PER_MEMBER * tableSizes[cap] * mostMembers[cap];
        }
        boolean fits = profileCount <= MOST_PROFILES
                && Arrays.stream(tableSizes).sum() <= MOST_TABLE_ENTRIES
                && work <= MOST_WORK;
        return fits ? work : Double.POSITIVE_INFINITY;
    }

    Profile profile(int code) {
        Strategy[] strategies = new Strategy[game.userCount()];
        fixed.forEach(option -> strategies[option.user()] = option.strategy());
        int rest = code;
        for (int player = players.length - 1; player >= 0; player--) {
            Option option = players[player][rest % players[player].length];
            strategies[option.user()] = option.strategy();
            rest /= players[player].length;
        }
        return new Profile(List.of(strategies));
    }
}
