package mcap.model;

/** The largest sizes that are accepted as input. */
public final class Limits {
    public static final int USERS = 20_000;
    public static final int CAPS = 10_000;
    /** Pairs of a user and a CAP that it may use; a game's memory grows with these. */
    public static final int LINKS = 1_000_000;

    /** Links in a Table II draw, each of which is written out in full. */
    public static final int DRAWN_LINKS = 100_000;

    public static final int TRIALS = 1_000;
    public static final int NAME_LENGTH = 200;

    private Limits() {}
}
