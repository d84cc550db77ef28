package mcap.solve;

import mcap.game.Allocator;
import mcap.game.Board;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;

/** The best profile that the search has met. */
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

    Incumbent(Game game, Progress progress) {
        this.game = game;
        this.progress = progress;
        members = new Option[game.userCount()];
        profile = Profile.allLocal(game.userCount());
        cost = game.cost(profile);
    }

    Profile profile() {
        return profile;
    }

    double cost() {
        return cost;
    }

    /** Whatever is bounded at or above this is not worth searching. */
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
            cost = energyCost + roundTime;
            profile = Profile.of(chosen.length, user -> chosen[user].strategy());
            polished = false;
        }
    }

    /** Runs the local search from a profile, and keeps the result if it is cheaper. */
    void improveFrom(Profile start) {
        Board board = LocalSearch.improve(game, start, progress);
        if (board.cost() < cost || start.equals(profile)) {
            profile = board.profile();
            cost = board.cost();
            polished = true;
        }
    }

    /** Runs the local search from the best profile, if that is new. */
    void polish() {
        if (!polished) {
            improveFrom(profile);
        }
    }
}
