package mcap.marking;

import java.util.Locale;
import mcap.text.InputException;

/** The limits that keep marking quick and within a heap of 256 MB, whatever was handed in. */
public final class MarkingLimits {
    public static final int SCENARIO_BYTES = 20_000_000;

    /** A zip on the disk. The zips inside it have limits of their own, so that one student cannot use up those of the class. */
    static final int ZIP_FILES = 10_000;

    static final long ZIP_UNPACKED_BYTES = 2_000_000_000;

    /** A zip inside a zip, which is held in memory. Its files and their bytes are counted with those of the zips in it. */
    static final int INNER_ZIP_BYTES = 50_000_000;

    static final int INNER_ZIP_FILES = 2_000;
    static final long INNER_ZIP_UNPACKED_BYTES = 200_000_000;
    static final int ZIP_DEPTH = 3;

    /** A zip on the disk together with all the zips in it. */
    static final int ALL_FILES = 50_000;

    static final long ALL_UNPACKED_BYTES = 5_000_000_000L;

    private MarkingLimits() {}

    static String megabytes(long bytes) {
        return String.format(Locale.ROOT, "%,d MB", bytes / 1_000_000);
    }

    static void checkSize(long bytes, int most) {
        if (bytes > most) {
            throw new InputException("the file is larger than the limit of " + megabytes(most));
        }
    }
}
