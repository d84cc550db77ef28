package mcap.exercise;

import java.util.Arrays;
import mcap.game.Game;
import mcap.text.InputException;
import mcap.text.Numbers;

/** How a goal compares its measure with its number. */
public enum Relation {
    BELOW("<", "below"),
    AT_MOST("<=", "at most"),
    ABOVE(">", "above"),
    AT_LEAST(">=", "at least"),
    EQUAL("=", "exactly");

    private static final double EQUAL_WITHIN = 1e-6;

    private final String sign;
    private final String words;

    Relation(String sign, String words) {
        this.sign = sign;
        this.words = words;
    }

    static Relation parse(String typed) {
        String sign = typed.replace("≤", "<=").replace("≥", ">=").replace("==", "=");
        return Arrays.stream(values())
                .filter(relation -> relation.sign.equals(sign))
                .findFirst()
                .orElseThrow(() ->
                        new InputException(Numbers.quote(typed) + " is no comparison; choose from <, <=, >, >= and ="));
    }

    String sign() {
        return sign;
    }

    public String words() {
        return words;
    }

    /** A value that differs from the number only by rounding counts as the number itself. */
    boolean holds(double value, double number) {
        double slack = Math.abs(number) * (this == EQUAL ? EQUAL_WITHIN : Game.TOLERANCE);
        boolean same = Math.abs(value - number) <= slack;
        return switch (this) {
            case BELOW -> !same && value < number;
            case AT_MOST -> same || value < number;
            case ABOVE -> !same && value > number;
            case AT_LEAST -> same || value > number;
            case EQUAL -> same;
        };
    }

    /** The values for which a relation holds form an interval, so the two ends decide. */
    boolean holdsForAll(Interval values, double number) {
        return holds(values.low(), number) && holds(values.high(), number);
    }

    boolean holdsForSome(Interval values, double number) {
        return holds(values.low(), number)
                || holds(values.high(), number)
                || (values.low() < number && number < values.high());
    }
}
