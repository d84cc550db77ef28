package mcap.model;

import java.util.Locale;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * How the users move from a start.
 *
 * @param chance how likely each user that can gain is to move; below 1 only where they move together
 */
public record MoveRule(MoveOrder order, double chance) {
    /** The paper's Algorithm 2. */
    public static final MoveRule PAPER = of(MoveOrder.IN_ORDER);

    public MoveRule {
        if (!(chance > 0 && chance <= 1)) {
            throw new InputException("must be above 0 and at most 1, but is " + Numbers.exact(chance));
        }
        if (chance < 1) {
            checkTakesChance(order);
        }
    }

    public static MoveRule of(MoveOrder order) {
        return new MoveRule(order, 1);
    }

    /** This rule with a chance that was given as input. A rule that uses no chance refuses any value, even 1. */
    public MoveRule withChance(double stated) {
        checkTakesChance(order);
        return new MoveRule(order, stated);
    }

    private static void checkTakesChance(MoveOrder order) {
        if (order != MoveOrder.TOGETHER) {
            throw new InputException("goes only with the rule together, but the rule is " + order.key());
        }
    }

    public boolean isPapers() {
        return order == MoveOrder.IN_ORDER;
    }

    /** Whether the next step depends only on the profile. If so, a path that returns to a profile repeats for ever. */
    public boolean isFixedByProfile() {
        return order.isFixedByProfile() && chance == 1;
    }

    public boolean makesDeals() {
        return order.steps() == MoveOrder.StepKind.DEALS;
    }

    /** The name inside a label or a sentence. */
    public String label() {
        return chance < 1 ? percent() + " at once" : order.label().toLowerCase(Locale.ROOT);
    }

    /** The rule in a sentence. */
    public String help() {
        return chance < 1
                ? "Each user that can gain takes its best option with a chance of " + percent()
                        + ", all at the same time."
                : order.help();
    }

    private String percent() {
        return Numbers.significant(100 * chance, 6) + "%";
    }
}
