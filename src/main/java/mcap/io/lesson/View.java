package mcap.io.lesson;

import java.util.Locale;

/** The window's views, which a lesson also names. */
public enum View {
    EXPLORE("Explore", "What does each user do, and why?"),
    COMPARE("Compare", "How good is that?"),
    EXPERIMENTS("Experiments", "Does it hold in general?"),
    EQUILIBRIA("Equilibria", "What does selfishness cost?");

    private final String label;
    private final String question;

    View(String label, String question) {
        this.label = label;
        this.question = question;
    }

    /** The name in a lesson's front matter. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public String question() {
        return question;
    }
}
