package mcap.solve.search;

import java.util.ArrayList;
import java.util.List;
import mcap.game.Allocator;
import mcap.game.Game;
import mcap.game.GameState;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.game.Strategy;
import mcap.solve.Progress;
import mcap.solve.Solution;

/** The best profile that the search has found so far. */
final class Incumbent {
    /** The search does not look for savings below this fraction, a tenth of what a proof allows. */
    private static final double TOLERANCE = Solution.Searched.PROVEN_GAP / 10;

    private final Game game;
    private final Progress progress;
    private final Allocator allocator = new Allocator();
    private final Option[] members;
    private Profile profile;
    private double cost;
    private boolean polished;

    Incumbent(SearchSpace space, Progress progress) {
        game = space.game;
        this.progress = progress;
        members = new Option[game.userCount()];
        profile = greedy(space);
        cost = game.cost(profile);
    }

    /**
     * A first profile from one pass over the options, so that even a search that is stopped at once has a reasonable
     * answer. It estimates a CAP's time by adding up the times that its users would take alone.
     */
    private static Profile greedy(SearchSpace space) {
        double[] loads = new double[space.game.capCount()];
        double roundTime = 0;
        List<Strategy> strategies = new ArrayList<>();
        for (int user = 0; user < space.userCount(); user++) {
            Option best = space.game.options(user).get(0);
            double bestTime = best.fixedTime();
            for (Option option : space.game.options(user)) {
                double time = space.timesAlone[option.index()] + (option.isLocal() ? 0 : loads[option.cap()]);
                double extra = (option.energyCost() - best.energyCost())
                        + (Math.max(roundTime, time) - Math.max(roundTime, bestTime));
                if (extra < 0 || (extra == 0 && time < bestTime)) {
                    best = option;
                    bestTime = time;
                }
            }
            if (!best.isLocal()) {
                loads[best.cap()] = bestTime - best.fixedTime();
            }
            roundTime = Math.max(roundTime, bestTime);
            strategies.add(best.strategy());
        }
        return new Profile(strategies);
    }

    Profile profile() {
        return profile;
    }

    double cost() {
        return cost;
    }

    /** A part of the search whose lower bound is at or above this cost can be skipped. */
    double cutoff() {
        return cost * (1 - TOLERANCE);
    }

    /** Keeps a profile, given as each user's option, if it is cheaper. */
    void offer(Option[] chosen) {
        double energyCost = 0;
        double roundTime = 0;
        for (Option option : chosen) {
            energyCost += option.energyCost();
            roundTime = Math.max(roundTime, option.fixedTime());
        }
        for (int cap = 0; cap < game.capCount() && energyCost + roundTime < cost; cap++) {
            int count = 0;
            for (Option option : chosen) {
                if (option.cap() == cap) {
                    members[count++] = option;
                }
            }
            roundTime = Math.max(roundTime, allocator.finishTime(game.capacity(cap), members, count));
        }
        if (energyCost + roundTime < cost) {
            keep(Profile.of(chosen.length, user -> chosen[user].strategy()), energyCost + roundTime);
        }
    }

    /** Keeps another method's answer, if it is cheaper. */
    void offer(Solution solution) {
        if (solution.cost() < cost) {
            keep(solution.profile(), solution.cost());
        }
    }

    private void keep(Profile better, double itsCost) {
        profile = better;
        cost = itsCost;
        polished = false;
    }

    /** Runs the local search from a profile, and keeps the result if it is cheaper. */
    void improveFrom(Profile start) {
        GameState state = LocalSearch.improve(game, start, progress);
        if (state.cost() < cost) {
            keep(state.profile(), state.cost());
        }
    }

    /** Runs the local search from the best profile, unless that has been done for this profile. */
    void polish() {
        if (!polished) {
            GameState state = LocalSearch.improve(game, profile, progress);
            keep(state.profile(), state.cost());
            polished = true;
        }
    }
}
