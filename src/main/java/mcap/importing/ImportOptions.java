package mcap.importing;

import mcap.model.Scenario;
import mcap.text.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What holds for all tables of an import.
 *
 * @param onePer the column of the users, from 0, of whose values only the first row is kept; -1 for none
 * @param scatterUsers how many users are drawn around the CAPs; 0 for none
 * @param placeCaps how many CAPs are put among the users; 0 for none
 */
public record ImportOptions(
        @Nullable District district,
        DecimalMark decimalMark,
        boolean skipBadRows,
        int onePer,
        boolean mergeCaps,
        int scatterUsers,
        int placeCaps,
        long seed) {
    public static final ImportOptions DEFAULT =
            new ImportOptions(null, DecimalMark.DETECT, false, -1, false, 0, 0, Scenario.EMPTY.seed());

    /** Whether good rows may be left out, so that a link may lead to one that is not there. */
    boolean leavesRowsOut() {
        return district != null || onePer >= 0 || mergeCaps;
    }
}
