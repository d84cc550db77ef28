package mcap.study;

import java.util.DoubleSummaryStatistics;

/**
 * One of the comparisons behind a claim.
 *
 * @param place the words that follow its number, such as "at 5 CAPs"
 */
record ClaimCase(PairedDraws draws, String place, ClaimVerdict verdict) {
    /** A difference that is smaller than this comes from rounding. */
    private static final double ROUNDING = 1e-9;

    /** Holds if the whole interval is within these limits, and fails if all of it is outside. */
    static ClaimCase between(PairedDraws draws, String place, double least, double most) {
        double low = draws.mean() - draws.margin();
        double high = draws.mean() + draws.margin();
        ClaimVerdict verdict = ClaimVerdict.TOO_CLOSE;
        if (draws.doubt().isEmpty() && low >= least && high <= most) {
            verdict = ClaimVerdict.HOLDS;
        } else if (draws.doubt().isEmpty() && (high < least || low > most)) {
            verdict = ClaimVerdict.FAILS;
        }
        return new ClaimCase(draws, place, verdict);
    }

    static ClaimCase above(PairedDraws draws, String place, double limit) {
        return between(draws, place, limit + ROUNDING, Double.POSITIVE_INFINITY);
    }

    static ClaimCase below(PairedDraws draws, String place, double limit) {
        return between(draws, place, Double.NEGATIVE_INFINITY, limit - ROUNDING);
    }

    static ClaimCase atMost(PairedDraws draws, String place, double limit) {
        return between(draws, place, Double.NEGATIVE_INFINITY, limit + ROUNDING);
    }

    /** For a saving that can never be negative: one draw with a saving proves that the mean is above 0. */
    static ClaimCase everPositive(PairedDraws draws, String place) {
        DoubleSummaryStatistics range = draws.range();
        boolean proven = draws.doubt().isEmpty() && range.getMin() > -ROUNDING && range.getMax() > ROUNDING;
        return proven ? new ClaimCase(draws, place, ClaimVerdict.HOLDS) : above(draws, place, 0);
    }

    String text() {
        return draws.text() + " " + place;
    }
}
