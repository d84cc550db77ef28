package mcap.model;

import mcap.text.InputException;
import mcap.text.Numbers;

/** The values that a parameter may take. The extreme limits are there so that no product in the model overflows. */
public enum Range {
    POSITIVE(1e-12, 1e15),
    NOT_NEGATIVE(0, 1e24),
    DECIBELS(-300, 300),
    METRES(-1e9, 1e9);

    private final double least;
    private final double most;

    Range(double least, double most) {
        this.least = least;
        this.most = most;
    }

    /** Returns the value, with −0 turned into 0. Throws an {@link InputException} if it is out of range. */
    public double check(double value) {
        if (value >= least && value <= most) {
            return value + 0.0;
        }
        if (!Double.isFinite(value)) {
            throw new InputException("must be a finite number");
        }
        throw new InputException(demand(value) + ", but is " + Numbers.exact(value));
    }

    /** The nearest value that is allowed. */
    public double clamp(double value) {
        return Math.max(least, Math.min(most, value));
    }

    private String demand(double value) {
        if (value > most) {
            return "must be at most " + Numbers.exact(most);
        }
        if (least > 0 && value <= 0) {
            return "must be more than 0";
        }
        return least == 0 ? "must be 0 or more" : "must be at least " + Numbers.exact(least);
    }
}
