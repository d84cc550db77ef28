package mcap.exercise;

import java.util.Optional;
import mcap.model.MoveRule;
import mcap.solve.SolverException;
import mcap.text.InputException;

/**
 * How a scenario stands to one goal.
 *
 * @param value empty where there is none, or none yet
 * @param failure why there is no value; empty while it is still being worked out
 */
public record GoalResult(Goal goal, Optional<Interval> value, String failure) {
    private static final int USUAL_DIGITS = 4;
    private static final int MOST_DIGITS = 10;

    public enum Verdict {
        MET,
        MISSED,
        /** The bounds allow both. It does not count as met. */
        UNSETTLED,
        PENDING
    }

    static GoalResult pending(Goal goal) {
        return new GoalResult(goal, Optional.empty(), "");
    }

    static GoalResult of(Goal goal, Measurements measured) {
        try {
            return new GoalResult(goal, Optional.of(goal.measure().in(measured)), "");
        } catch (SolverException | InputException none) {
            return new GoalResult(goal, Optional.empty(), String.valueOf(none.getMessage()));
        } catch (OutOfMemoryError tooLarge) {
            return new GoalResult(goal, Optional.empty(), "the scenario is too large for the memory that Java has");
        }
    }

    public Verdict verdict() {
        if (value.isEmpty()) {
            return failure.isEmpty() ? Verdict.PENDING : Verdict.MISSED;
        }
        if (goal.relation().holdsForAll(value.get(), goal.number())) {
            return Verdict.MET;
        }
        return goal.relation().holdsForSome(value.get(), goal.number()) ? Verdict.UNSETTLED : Verdict.MISSED;
    }

    /** The value with its unit, and with enough digits to tell it from the goal's number. Empty where there is none. */
    public String valueText() {
        return value.map(known -> goal.withUnit(known.text(digits(known)))).orElse("");
    }

    /** The same without the unit. */
    public String numberText() {
        return value.map(known -> known.text(digits(known))).orElse("");
    }

    /** "Price of anarchy: 1.16". */
    public String words(MoveRule moves) {
        return goal.measure().label(moves) + ": " + valueText();
    }

    private int digits(Interval known) {
        double distance = Math.min(Math.abs(known.low() - goal.number()), Math.abs(known.high() - goal.number()));
        if (distance == 0 || goal.number() == 0) {
            return USUAL_DIGITS;
        }
        double needed = 2 + Math.floor(Math.log10(Math.abs(goal.number()) / distance));
        return (int) Math.max(USUAL_DIGITS, Math.min(MOST_DIGITS, needed));
    }
}
