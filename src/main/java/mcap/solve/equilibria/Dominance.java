package mcap.solve.equilibria;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import mcap.game.Game;
import mcap.game.Option;

/**
 * Removes dominated options. An option is dominated if its user would leave it whatever the others do, because its
 * extra energy costs more than the most time that it could save. No equilibrium has such an option, and no user needs
 * to consider moving to one.
 */
final class Dominance {
    /** A user's options are compared in pairs, so one with more than this keeps them all. */
    private static final int MOST_OPTIONS = 200;

    private final double[] timesAlone;
    private final List<List<Option>> open = new ArrayList<>();

    // These hold for every profile of open options.
    private final double[] longestCapTimes;
    private double shortestRound;
    private double longestRound;

    private Dominance(Game game) {
        timesAlone = game.timesAlone();
        longestCapTimes = new double[game.capCount()];
        for (int user = 0; user < game.userCount(); user++) {
            open.add(game.options(user));
        }
    }

    /** Each user's remaining options, in the game's order. */
    static List<List<Option>> survivors(Game game) {
        Dominance dominance = new Dominance(game);
        do {
            dominance.boundTimes();
        } while (dominance.removeDominated());
        return dominance.open;
    }

    /**
     * Computes the bounds on the times. A CAP never takes longer than it would to serve its users one after another.
     */
    private void boundTimes() {
        Arrays.fill(longestCapTimes, 0);
        shortestRound = 0;
        longestRound = 0;
        for (List<Option> options : open) {
            double fastest = Double.POSITIVE_INFINITY;
            for (Option option : options) {
                fastest = Math.min(fastest, timesAlone[option.index()]);
                if (!option.isLocal()) {
                    longestCapTimes[option.cap()] += timesAlone[option.index()];
                }
                longestRound = Math.max(longestRound, longestTime(option));
            }
            shortestRound = Math.max(shortestRound, fastest);
        }
    }

    private boolean removeDominated() {
        boolean removed = false;
        for (int user = 0; user < open.size(); user++) {
            List<Option> options = open.get(user);
            List<Option> kept = options.size() > MOST_OPTIONS
                    ? options
                    : options.stream().filter(option -> !isDominated(option)).toList();
            removed |= kept.size() < options.size();
            open.set(user, kept);
        }
        return removed;
    }

    private boolean isDominated(Option option) {
        // The margin is twice the tolerance, so that rounding cannot change the result.
        double toBeat = option.energyCost() - 2 * Game.TOLERANCE * option.ownCost(longestRound);
        double round = Math.max(shortestRound, timesAlone[option.index()]);
        for (Option other : open.get(option.user())) {
            double mostDelay = Math.min(timesAlone[other.index()], Math.max(0, longestTime(other) - round));
            if (other.energyCost() + mostDelay < toBeat) {
                return true;
            }
        }
        return false;
    }

    private double longestTime(Option option) {
        return option.isLocal() ? option.fixedTime() : longestCapTimes[option.cap()];
    }
}
