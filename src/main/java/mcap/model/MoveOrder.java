package mcap.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Who moves in a step. */
public enum MoveOrder {
    IN_ORDER("in-order", "In order", "Users are asked in order, and the first that can gain takes its best option."),
    RANDOM("random", "Random order", "One of the users that can gain, picked by chance, takes its best option."),
    TOGETHER("together", "All at once", "Every user that can gain takes its best option, all at the same time."),
    PAIRS(
            "pairs",
            "Pairs too",
            "Users move in order. When nobody gains alone, the first two that can both gain move together.");

    private final String key;
    private final String label;
    private final String help;

    MoveOrder(String key, String label, String help) {
        this.key = key;
        this.label = label;
        this.help = help;
    }

    public static MoveOrder parse(String typed) {
        List<String> keys = Arrays.stream(values()).map(MoveOrder::key).toList();
        int index = keys.indexOf(typed.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(
                    "there is no rule " + Numbers.quote(typed) + "; choose from " + String.join(", ", keys));
        }
        return values()[index];
    }

    /** The name in files and on the command line. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    public String help() {
        return help;
    }
}
