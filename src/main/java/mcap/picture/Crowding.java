package mcap.picture;

import mcap.model.Scenario;

/** Decides whether a scenario has too many users or CAPs for a picture to show each in full. */
public final class Crowding {
    private static final int FEW_USERS = 16;
    private static final int FEW_CAPS = 12;

    private Crowding() {}

    /** Whether there are too many users to follow each one's line. */
    public static boolean isCrowd(Scenario scenario) {
        return scenario.users().size() > FEW_USERS;
    }

    public static boolean hasManyCaps(Scenario scenario) {
        return scenario.caps().size() > FEW_CAPS;
    }
}
