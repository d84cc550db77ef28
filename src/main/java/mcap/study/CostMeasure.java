package mcap.study;

import mcap.game.Game;

/** The two ways of adding up what a profile costs. */
public enum CostMeasure {
    SYSTEM("System cost", "All weighted energy plus the round time, counted once: the paper's objective"),
    TOTAL_OWN(
            "Total own cost",
            "The users' own costs added up: all weighted energy, plus the round time once for each user");

    private final String label;
    private final String help;

    CostMeasure(String label, String help) {
        this.label = label;
        this.help = help;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }

    /** How many times the round time counts. */
    public int waits(Game game) {
        return this == SYSTEM ? 1 : game.userCount();
    }
}
