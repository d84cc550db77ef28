package mcap.solve;

import java.util.List;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Profile;
import mcap.model.SeededRandom;

/** A method's answer, with the record of how it was found. */
public sealed interface Solution {
    Profile profile();

    /** The system cost of the profile. */
    double cost();

    /** How far a cost is above the reference, as a fraction of the reference. */
    static double gap(double cost, double reference) {
        return ratio(cost, reference) - 1;
    }

    /**
     * A cost divided by the reference, as in the price of anarchy. It is 1 in a game with no users, where both are 0.
     */
    static double ratio(double cost, double reference) {
        return reference > 0 ? cost / reference : 1;
    }

    /** A profile with no record of a method: a random draw, or a choice made by hand. */
    record Plain(Profile profile, double cost) implements Solution {
        public static Plain of(Game game, Profile profile) {
            return new Plain(profile, game.cost(profile));
        }

        /** Each user's strategy drawn uniformly from those open to it. */
        public static Plain random(Game game, long seed) {
            SeededRandom random = new SeededRandom(seed).of("random");
            return of(game, Profile.of(game.userCount(), user -> {
                List<Option> options = game.options(user);
                return options.get(random.at(user).below(options.size())).strategy();
            }));
        }
    }

    /**
     * A relaxation and the K trials from it. The cheapest trial is kept, or the first of several equally cheap ones.
     */
    record Rounded(Relaxation relaxation, List<Plain> trials, int kept) implements Solution {
        @Override
        public Profile profile() {
            return trials.get(kept).profile();
        }

        @Override
        public double cost() {
            return trials.get(kept).cost();
        }
    }

    /** A path of steps from a start, and its last profile. */
    record Improved(Solution start, List<Step> steps, Profile profile, Ending ending) implements Solution {
        @Override
        public double cost() {
            return costAfter(steps.size());
        }

        public double costAfter(int iterations) {
            return iterations == 0 ? start.cost() : steps.get(iterations - 1).cost();
        }

        public Profile profileAfter(int iterations) {
            return Step.after(start.profile(), steps.subList(0, iterations));
        }

        public boolean isSettled() {
            return ending instanceof Ending.Settled;
        }
    }

    /** The best profile that the exact search found, and a bound below every profile's cost. */
    record Searched(Profile profile, double cost, double lowerBound) implements Solution {
        public static final double PROVEN_GAP = 1e-6;

        /** Only a proven answer may be called the optimum. */
        public boolean isProven() {
            return cost - lowerBound <= PROVEN_GAP * cost;
        }
    }

    /**
     * The least total own cost that the exact search found, and a lower bound on the total own cost of every profile.
     */
    record BestForUsers(Profile profile, double cost, double totalOwnCost, double totalOwnCostBound)
            implements Solution {
        public boolean isProven() {
            return totalOwnCost - totalOwnCostBound <= Searched.PROVEN_GAP * totalOwnCost;
        }
    }
}
