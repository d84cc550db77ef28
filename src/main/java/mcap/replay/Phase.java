package mcap.replay;

/** The parts of a run as it is played. */
public enum Phase {
    RELAX(3.5),
    TRIALS(4),
    START(2.5),
    IMPROVE(3.5),
    SETTLE(3),
    /** The end of a run that cycles or is cut off. */
    UNSETTLED(3);

    private final double seconds;

    Phase(double seconds) {
        this.seconds = seconds;
    }

    /** How long one frame of this phase plays at normal speed. */
    public double seconds() {
        return seconds;
    }
}
