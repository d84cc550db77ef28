package mcap.solve.equilibria;

import java.util.ArrayList;
import java.util.List;
import mcap.game.Game;
import mcap.game.Option;

/**
 * Finds the equilibria in which the first players make given choices. It tries the other players' choices depth first,
 * and for the last player only the best responses. An instance is used once, by one thread.
 */
final class ProfileWalk {
    private static final int NO_SITE = -1;

    private final Option[][] players;
    private final CapTimeTables tables;
    private final int[][] increments;
    private final int[] choices;
    private final int[] states;
    private final double[] lastCosts;
    private final List<CodedProfile> found = new ArrayList<>();

    // Indexed by the number of players placed. A site is a CAP (its index) or one player's device (the number of CAPs
    // plus the player's index).
    private final double[] energyCosts;
    private final double[] roundTimes;
    private final double[] runnerUpTimes;
    private final int[] slowestSites;

    private int lastMover;

    /** A profile of the reduced game, and its system cost. */
    record CodedProfile(int code, double cost) {}

    ProfileWalk(ReducedGame reduced, CapTimeTables tables) {
        this.tables = tables;
        players = reduced.players;
        increments = tables.increments;
        choices = new int[players.length];
        states = new int[reduced.game.capCount()];
        lastCosts = new double[players.length == 0 ? 0 : players[players.length - 1].length];
        energyCosts = new double[players.length + 1];
        roundTimes = new double[players.length + 1];
        runnerUpTimes = new double[players.length + 1];
        slowestSites = new int[players.length + 1];
        for (Option option : reduced.fixed) {
            energyCosts[0] += option.energyCost();
            roundTimes[0] = Math.max(roundTimes[0], option.isLocal() ? option.fixedTime() : 0);
        }
        slowestSites[0] = NO_SITE;
        for (int cap = 0; cap < states.length; cap++) {
            rank(0, 0, cap, tables.time(cap, 0));
        }
    }

    /** @param code the choices of the first players, which must not include the last one */
    List<CodedProfile> equilibria(int firstPlayers, int code) {
        int rest = code;
        for (int player = firstPlayers - 1; player >= 0; player--) {
            choices[player] = rest % players[player].length;
            rest /= players[player].length;
        }
        for (int player = 0; player < firstPlayers; player++) {
            place(player, choices[player]);
        }
        walk(firstPlayers, code);
        return found;
    }

    private void walk(int player, int code) {
        if (player == players.length) {
            if (isEquilibrium()) {
                found.add(new CodedProfile(code, energyCosts[player] + roundTimes[player]));
            }
            return;
        }
        boolean last = player == players.length - 1;
        double least = last ? priceLastPlayer(player) : 0;
        for (int choice = 0; choice < players[player].length; choice++) {
            if (!last || least >= lastCosts[choice] * (1 - Game.TOLERANCE)) {
                place(player, choice);
                walk(player + 1, code * players[player].length + choice);
                if (!players[player][choice].isLocal()) {
                    states[players[player][choice].cap()] -= increments[player][choice];
                }
            }
        }
    }

    /** Stores what each of the player's options would cost it, and returns the least of these costs. */
    private double priceLastPlayer(int player) {
        double least = Double.POSITIVE_INFINITY;
        for (int choice = 0; choice < lastCosts.length; choice++) {
            double time = timeWith(player, choice, 0);
            lastCosts[choice] = players[player][choice].ownCost(Math.max(time, roundTimes[player]));
            least = Math.min(least, lastCosts[choice]);
        }
        return least;
    }

    private void place(int player, int choice) {
        Option option = players[player][choice];
        choices[player] = choice;
        energyCosts[player + 1] = energyCosts[player] + option.energyCost();
        rank(player, player + 1, siteOf(player), timeWith(player, choice, 0));
        if (!option.isLocal()) {
            states[option.cap()] += increments[player][choice];
        }
    }

    /** Sets the two longest times at depth {@code to} from those at {@code from}, after one site's time has risen. */
    private void rank(int from, int to, int site, double time) {
        double shorter = Math.min(time, roundTimes[from]);
        runnerUpTimes[to] = site == slowestSites[from] ? runnerUpTimes[from] : Math.max(runnerUpTimes[from], shorter);
        slowestSites[to] = time > roundTimes[from] ? site : slowestSites[from];
        roundTimes[to] = Math.max(time, roundTimes[from]);
    }

    /** The player that could gain in the previous profile probably still can, so it is checked first. */
    private boolean isEquilibrium() {
        for (int asked = 0; asked < players.length - 1; asked++) {
            if (canGain(lastMover)) {
                return false;
            }
            lastMover = lastMover + 2 == players.length ? 0 : lastMover + 1;
        }
        return true;
    }

    private boolean canGain(int player) {
        int all = players.length;
        int choice = choices[player];
        int home = siteOf(player);
        int leaving = increments[player][choice];
        double toBeat = players[player][choice].ownCost(roundTimes[all]) * (1 - Game.TOLERANCE);
        double others = home != slowestSites[all]
                ? roundTimes[all]
                : Math.max(runnerUpTimes[all], leaving == 0 ? 0 : tables.time(home, states[home] - leaving));
        for (int other = 0; other < players[player].length; other++) {
            Option option = players[player][other];
            if (other != choice
                    && option.ownCost(others) < toBeat
                    && option.ownCost(timeWith(player, other, option.cap() == home ? leaving : 0)) < toBeat) {
                return true;
            }
        }
        return false;
    }

    /** When the option's site would finish with it, after {@code leaving} is subtracted from the site's state. */
    private double timeWith(int player, int choice, int leaving) {
        Option option = players[player][choice];
        int joining = increments[player][choice];
        return joining == 0 ? option.fixedTime() : tables.time(option.cap(), states[option.cap()] + joining - leaving);
    }

    private int siteOf(int player) {
        Option option = players[player][choices[player]];
        return option.isLocal() ? states.length + player : option.cap();
    }
}
