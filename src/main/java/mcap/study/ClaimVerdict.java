package mcap.study;

import java.util.List;

/** Whether a run supports a claim, or one of the comparisons behind it. */
public enum ClaimVerdict {
    HOLDS("Holds"),
    FAILS("Fails"),
    IN_PART("Holds in part"),
    TOO_CLOSE("Too close to call"),
    NOT_TESTED("Not tested");

    private final String label;

    ClaimVerdict(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /**
     * A claim holds only if every comparison holds. If one fails, the claim fails, or holds in part if another holds.
     */
    static ClaimVerdict of(List<ClaimVerdict> comparisons) {
        if (comparisons.contains(FAILS)) {
            return comparisons.contains(HOLDS) ? IN_PART : FAILS;
        }
        return comparisons.contains(TOO_CLOSE) ? TOO_CLOSE : HOLDS;
    }
}
