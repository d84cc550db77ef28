package mcap.importing.rows;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mcap.io.table.Csv;
import mcap.text.CellText;
import mcap.text.InputException;
import org.jspecify.annotations.Nullable;

/** Lines whose cells are parted by any run of spaces and tabs, as MATLAB, NumPy and simulators write them. */
final class SpacedLine {
    /** Quoted text, or a word with any brackets after it, as in {@code x (km)} and {@code POINT (1 2)}. */
    private static final Pattern CELL = Pattern.compile(
            "\"([^\"]*+)\"(?!\\S)|\\([^()]*+\\)(?!\\S)|\\S++(?:(?<=\\p{L}) (?:\\([^()]*+\\)|\\[[^\\[\\]]*+]))?");

    private SpacedLine() {}

    /** A leading # or %, with which such programs mark a header or a remark, stays on the first cell as #. */
    static List<String> cells(String line) {
        Matcher cell = CELL.matcher(
                CellText.trim(line).replaceFirst("^[#%]++\\s*+", "#").replace('\u00a0', ' '));
        List<String> cells = new ArrayList<>();
        while (cells.size() <= Csv.MOST_COLUMNS && cell.find()) {
            cells.add(cell.group(1) == null ? cell.group() : cell.group(1));
        }
        return cells;
    }

    /** Reads the next line within the limits of a row, or gives null at the end. The reader must support marks. */
    static @Nullable InputRow read(Reader text, long number) throws IOException {
        StringBuilder line = new StringBuilder();
        int letter = text.read();
        if (letter < 0) {
            return null;
        }
        for (;
                letter >= 0 && letter != '\n' && letter != '\r' && line.length() <= Csv.LONGEST_ROW;
                letter = text.read()) {
            line.append((char) letter);
        }
        text.mark(1);
        if (letter == '\r' && text.read() != '\n') {
            text.reset();
        }
        List<String> cells = line.length() > Csv.LONGEST_ROW ? null : cells(line.toString());
        if (cells == null || cells.size() > Csv.MOST_COLUMNS) {
            throw new InputException("row " + number + ": " + CsvRows.ROW_LIMITS);
        }
        return new InputRow(number, cells);
    }
}
