package mcap.solve;

import mcap.game.Option;

/** A solved relaxation: a bound below every profile's cost, and a probability for every option. */
public final class Relaxation {
    private final double lowerBound;
    private final double[] probabilities;

    /** The probabilities are indexed as the game's options, and each user's add up to 1. */
    public Relaxation(double lowerBound, double[] probabilities) {
        this.lowerBound = lowerBound;
        this.probabilities = probabilities.clone();
    }

    public double lowerBound() {
        return lowerBound;
    }

    public double probability(Option option) {
        return probabilities[option.index()];
    }
}
