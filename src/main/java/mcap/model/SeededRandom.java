package mcap.model;

/**
 * The one source of randomness. A draw is a hash of the seed and its own indices, so it depends neither on the other
 * draws nor on the order or the thread in which they are made.
 */
public record SeededRandom(long seed) {
    /** An independent source for one purpose. */
    public SeededRandom of(String purpose) {
        return at(purpose.hashCode());
    }

    /** An independent source for one index. */
    public SeededRandom at(long index) {
        return new SeededRandom(mix(mix(seed) + index));
    }

    /** Uniform in [0, 1). */
    public double uniform() {
        return (mix(seed) >>> 11) * 0x1.0p-53;
    }

    public double between(double least, double most) {
        return least + (most - least) * uniform();
    }

    /** Uniform among 0 to count - 1. */
    public int below(int count) {
        return (int) (uniform() * count);
    }

    /** One step of SplitMix64. It is written out here so that a new JDK cannot change a seeded result. */
    private static long mix(long value) {
        long z = value + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
