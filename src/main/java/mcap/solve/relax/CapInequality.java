package mcap.solve.relax;

import java.util.List;
import mcap.game.Capacity;
import mcap.game.Option;

/**
 * One matrix inequality Σ p v vᵀ ⪯ t I that the users of a CAP must meet. In the split form, v is (√(a/U), √(b/D),
 * √(Y/F)), where U and D are limited to the total bandwidth S. In the pooled form, v is ((√a + √b)/√S, √(Y/F)).
 */
public record CapInequality(Capacity capacity, boolean pooled) {
    /** The split inequality, and the pooled one too where the total can bind. */
    static List<CapInequality> of(Capacity capacity) {
        CapInequality split = new CapInequality(capacity, false);
        return capacity.totalBinds() ? List.of(split, new CapInequality(capacity, true)) : List.of(split);
    }

    int order() {
        return pooled ? 2 : 3;
    }

    /** The number of entries on and above the diagonal. */
    int entryCount() {
        return pooled ? 3 : 6;
    }

    public double[] vector(Option option) {
        double cpu = option.cyclesRoot() / Math.sqrt(capacity.cpu());
        return pooled
                ? new double[] {(option.uplinkRoot() + option.downlinkRoot()) / Math.sqrt(capacity.total()), cpu}
                : new double[] {
                    option.uplinkRoot() / Math.sqrt(capacity.usableUplink()),
                    option.downlinkRoot() / Math.sqrt(capacity.usableDownlink()),
                    cpu
                };
    }
}
