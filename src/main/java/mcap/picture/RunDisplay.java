package mcap.picture;

/** The two ways to show a run: who is where, or who gets what. */
public enum RunDisplay {
    MAP,
    SHARES;

    public RunDisplay other() {
        return this == MAP ? SHARES : MAP;
    }
}
