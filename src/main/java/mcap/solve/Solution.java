package mcap.solve;

import java.util.ArrayList;
import java.util.List;
import mcap.game.Game;
import mcap.game.Profile;
import mcap.game.Strategy;

/** A method's answer, with the story of how it was found. */
public sealed interface Solution {
    Profile profile();

    /** The system cost of the profile. */
    double cost();

    /** How far a cost lies above another, as a fraction of that. */
    static double gap(double cost, double reference) {
        return reference > 0 ? cost / reference - 1 : 0;
    }

    /** One profile and no more: a random draw, or a choice made by hand. */
    record Plain(Profile profile, double cost) implements Solution {
        public static Plain of(Game game, Profile profile) {
            return new Plain(profile, game.cost(profile));
        }
    }

    /** A relaxation and the K draws from it; the first of the cheapest is kept. */
    record Rounded(Relaxation relaxation, List<Plain> draws, int kept) implements Solution {
        @Override
        public Profile profile() {
            return draws.get(kept).profile();
        }

        @Override
        public double cost() {
            return draws.get(kept).cost();
        }
    }

    /** An improvement path, from its start to the equilibrium in which it ends. */
    record Improved(Solution start, List<Step> steps, Profile profile) implements Solution {
        @Override
        public double cost() {
            return costAfter(steps.size());
        }

        public double costAfter(int moves) {
            return moves == 0 ? start.cost() : steps.get(moves - 1).cost();
        }

        public Profile profileAfter(int moves) {
            List<Strategy> strategies = new ArrayList<>(start.profile().strategies());
            steps.subList(0, moves).forEach(step -> strategies.set(step.user(), step.to()));
            return new Profile(strategies);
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
}
