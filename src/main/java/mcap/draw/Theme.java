package mcap.draw;

import java.awt.Color;
import mcap.game.Tier;
import mcap.solve.methods.Method;

/** The colours of everything drawn, matching the window's Primer themes. Exports use {@link #LIGHT}. */
public enum Theme {
    LIGHT(0xffffff, 0x1f2328, 0x57606a, 0xe4e8ec, 0xaeb6bf),
    DARK(0x0d1117, 0xe6edf3, 0x9ba5b0, 0x252b33, 0x59626d);

    /** For each family of methods: the full colour in the light and in the dark theme, then the pale colour in each. */
    private static final int[][] FAMILIES = {
        {0xb8578f, 0xe08fbc, 0xdfa5c5, 0x9a5b7e},
        {0xc78500, 0xe69f00, 0xf0c566, 0x96701c},
        {0x2f9bd8, 0x7cc8f2, 0x9ad2f2, 0x3f7a9c},
        {0x009e73, 0x009e73, 0x80cfb9, 0x0f6b52},
        {0x7d7500, 0xf0e442, 0xe3dc82, 0x8f8a30},
        {0xd55e00, 0xf07828, 0xeaaf80, 0x8f4a1a},
        {0x0072b2, 0x3a9bdc, 0x80b9d9, 0x245a80},
        {0x6a4fb3, 0xb3a0ea, 0xb5a7d9, 0x625790}
    };

    private final int background;
    private final int text;
    private final int muted;
    private final int grid;
    private final int neutral;

    Theme(int background, int text, int muted, int grid, int neutral) {
        this.background = background;
        this.text = text;
        this.muted = muted;
        this.grid = grid;
        this.neutral = neutral;
    }

    public Color background() {
        return new Color(background);
    }

    public Color text() {
        return new Color(text);
    }

    /** For axis labels and other secondary text. */
    public Color muted() {
        return new Color(muted);
    }

    public Color grid() {
        return new Color(grid);
    }

    /** For shapes that belong to no tier and no method. */
    public Color neutral() {
        return new Color(neutral);
    }

    /** The colour that marks a user that is moving. */
    public Color highlight() {
        return new Color(0xe69f00);
    }

    /** Okabe–Ito green, blue and vermilion. */
    public Color of(Tier tier) {
        return new Color(
                switch (tier) {
                    case LOCAL -> 0x009e73;
                    case CAP -> this == DARK ? 0x3a9bdc : 0x0072b2;
                    case CLOUD -> this == DARK ? 0xf07828 : 0xd55e00;
                });
    }

    /** The paper's methods and MCAP+ have the Okabe–Ito colours that no tier uses. A start is a paler shade of the method that improves on it. */
    public Color of(Method method) {
        return !method.isStart() ? ofFamily(method) : shade(method, this == DARK ? 3 : 2);
    }

    /** The full colour that a start shares with the method that improves on it. */
    public Color ofFamily(Method method) {
        return method == Method.OPTIMAL ? text() : shade(method, this == DARK ? 1 : 0);
    }

    private static Color shade(Method method, int shade) {
        return new Color(FAMILIES[method.family() % FAMILIES.length][shade]);
    }

    /** The colour made partly transparent: invisible at a strength of 0, and opaque at 1. */
    public static Color faded(Color colour, double strength) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int)
                Math.round(255 * Math.max(0, Math.min(1, strength))));
    }
}
