package mcap.game;

/** Where a task is computed. */
public enum Tier {
    LOCAL("local", "on its device"),
    CAP("cap", "at a CAP"),
    CLOUD("cloud", "in the cloud");

    private final String key;
    private final String label;

    Tier(String key, String label) {
        this.key = key;
        this.label = label;
    }

    public String key() {
        return key;
    }

    public String label() {
        return label;
    }
}
