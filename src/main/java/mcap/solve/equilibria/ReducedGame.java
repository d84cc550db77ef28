package mcap.solve.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;

/**
 * What is left of a game without its dominated options. Players are the users that still have a choice, and a profile is
 * named by its code, their choices read as digits.
 */
final class ReducedGame {
    private static final double MOST_PROFILES = 3e8;
    private static final double MOST_TABLE_ENTRIES = 1e7;

    /** Timing a CAP takes about as long, for each of its users, as examining this many profiles. */
    private static final double WORK_PER_MEMBER = 8;

    private static final double MOST_WORK = 1.5e9;

    final Game game;

    /** Each player's options. */
    final Option[][] players;

    /** The only option of each other user. */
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

    /** A player is absent from a CAP or has one of its one or two options there, which come in a row. */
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

    /** What a scan takes, counted in profiles; infinite where it is beyond the limits of time or memory. */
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
