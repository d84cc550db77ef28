package mcap.model;

import java.util.List;
import mcap.text.Spelling;

/** The rules for who moves in a step. Each states here all that the path, the captions and the panels need to know. */
public enum MoveOrder {
    // spotless:off
    IN_ORDER("in-order", "In order", StepKind.SINGLE, true,
            "Users are asked in order, and the first that can gain takes its best option."),
    RANDOM("random", "Random order", StepKind.SINGLE, false,
            "One of the users that can gain, picked by chance, takes its best option."),
    TOGETHER("together", "All at once", StepKind.AT_ONCE, true,
            "Every user that can gain takes its best option, all at the same time."),
    PAIRS("pairs", "Pairs too", StepKind.DEALS, true,
            "Users move in order. When nobody gains alone, the first two that can both gain move together.");
    // spotless:on

    /** Which moves a step may contain. */
    public enum StepKind {
        /** One user's best response. That lowers the system cost, so the path ends. */
        SINGLE,
        /** The best responses of several users, each chosen as if no other user moved. */
        AT_ONCE,
        /** One user's best response, or a deal in which two users gain. */
        DEALS
    }

    private final String key;
    private final String label;
    private final StepKind steps;
    private final boolean fixedByProfile;
    private final String help;

    MoveOrder(String key, String label, StepKind steps, boolean fixedByProfile, String help) {
        this.key = key;
        this.label = label;
        this.steps = steps;
        this.fixedByProfile = fixedByProfile;
        this.help = help;
    }

    public static MoveOrder parse(String typed) {
        return Spelling.choose("rule", typed, List.of(values()), MoveOrder::key);
    }

    /** The name in files and on the command line. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public StepKind steps() {
        return steps;
    }

    /** Whether the next step depends only on the profile, and not on the seed or the step's number. */
    boolean isFixedByProfile() {
        return fixedByProfile;
    }

    public String help() {
        return help;
    }
}
