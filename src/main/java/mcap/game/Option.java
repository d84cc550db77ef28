package mcap.game;

/**
 * One strategy that is open to one user, with all that it costs and needs, in SI units.
 *
 * @param index its place among all the options of the game, for solvers that keep arrays
 * @param energy joules, with the cloud's price counted in
 * @param energyCost α times the energy, in seconds
 * @param uplinkRoot √a, where a is the upload in hertz-seconds
 * @param downlinkRoot √b, where b is the download in hertz-seconds
 * @param cyclesRoot √Y where the CAP computes the task, otherwise 0
 * @param fixedTime the seconds that no share of a CAP shortens: the device's time, the cloud's k, or 0
 */
public record Option(
        int index,
        int user,
        Strategy strategy,
        double energy,
        double energyCost,
        double uplinkRoot,
        double downlinkRoot,
        double cyclesRoot,
        double fixedTime) {
    /** The CAP that it goes through, or {@link Strategy#NO_CAP}. */
    public int cap() {
        return strategy.cap();
    }

    /** What its user pays with it in a round of this length: the paper's uᵢ. */
    public double ownCost(double roundTime) {
        return energyCost + roundTime;
    }

    public Tier tier() {
        return strategy.tier();
    }

    public boolean isLocal() {
        return strategy.tier() == Tier.LOCAL;
    }
}
