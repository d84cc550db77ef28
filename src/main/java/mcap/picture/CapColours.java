package mcap.picture;

import java.awt.Color;
import mcap.draw.Theme;
import mcap.game.Tier;
import mcap.model.Scenario;

/**
 * With many users, the lines alone do not show who uses which CAP. So if there are few CAPs, each gets a colour, and
 * its users are drawn in that colour.
 */
public final class CapColours {
    /**
     * Each colour for the light and for the dark theme. None is the green or orange of a tier, or the amber of a moving
     * user. The first few also differ in lightness.
     */
    private static final int[][] COLOURS = {
        {0x0072b2, 0x3a9bdc},
        {0xe48bbd, 0xc2478f},
        {0x343c47, 0xd5dce4},
        {0x8ccbf0, 0x1f5f8b},
        {0x7048c4, 0xb79df5},
        {0x8a5a2b, 0xa87745},
        {0xb9c24a, 0xc9d15e},
        {0xa81f3d, 0xf2909f}
    };

    private CapColours() {}

    public static boolean areUsed(Scenario scenario) {
        return Crowding.isCrowd(scenario) && scenario.caps().size() > 1 && !Crowding.hasManyCaps(scenario);
    }

    public static Color of(Scenario scenario, int cap, Theme theme) {
        return areUsed(scenario)
                ? new Color(COLOURS[cap % COLOURS.length][theme == Theme.DARK ? 1 : 0])
                : theme.of(Tier.CAP);
    }

    /** Black or white, whichever is easier to read on this colour. */
    public static Color inkOn(Color colour) {
        return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue() > 128
                ? Color.BLACK
                : Color.WHITE;
    }
}
