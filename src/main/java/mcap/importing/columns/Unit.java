package mcap.importing.columns;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mcap.io.table.ColumnRole;

/**
 * A unit of {@code assets/import/units.txt}, or one such divided by others.
 *
 * @param size in metres, degrees, bits, cycles, joules and seconds
 * @param quantity the power of each of those as one byte, so that dividing units subtracts these
 */
record Unit(String name, BigDecimal size, long quantity) {
    private static final List<String> QUANTITIES =
            List.of("length", "angle", "data", "cycles", "energy", "time", "other", "multiplier");
    private static final Map<String, Unit> SPELLINGS = new LinkedHashMap<>();
    private static final Set<String> ALSO_WORDS = new HashSet<>();
    private static final Set<String> REMARKS = new HashSet<>();

    static {
        HeadingWords.dataLines("units.txt").forEach(Unit::define);
    }

    private static void define(List<String> line) {
        List<String> spellings = line.subList(3, line.size());
        if (line.get(0).equals("remark")) {
            REMARKS.addAll(spellings);
            return;
        }
        String[] parts = line.get(0).split("/", -1);
        Unit unit = new Unit(
                line.get(2), new BigDecimal(line.get(1)), code(parts[0]) - (parts.length > 1 ? code(parts[1]) : 0));
        for (String spelling : spellings) {
            String word = spelling.replace("?", "");
            SPELLINGS.put(word, unit);
            if (spelling.endsWith("?")) {
                ALSO_WORDS.add(word);
            }
        }
    }

    private static long code(String quantity) {
        return 1L << (Byte.SIZE * QUANTITIES.indexOf(quantity));
    }

    static Optional<Unit> named(String word) {
        return Optional.ofNullable(SPELLINGS.get(HeadingWords.lower(word)));
    }

    /** Reads a unit such as {@code nJ/bit}. */
    static Optional<Unit> parse(String text) {
        String[] parts = HeadingWords.normal(text).split("/", -1);
        Optional<Unit> unit = named(parts[0].strip());
        for (int i = 1; i < parts.length; i++) {
            Optional<Unit> below = named(parts[i].strip());
            unit = unit.flatMap(above -> below.map(above::per));
        }
        return unit;
    }

    /** A role's own unit. One that the file does not convert fits only itself. */
    static Unit of(ColumnRole role) {
        String text = role.equals(ColumnRole.X_Y) ? "m" : role.isPair() ? "°" : role.unit();
        return parse(text)
                .filter(unit -> !unit.name.contains("other"))
                .orElse(new Unit(text, BigDecimal.ONE, Long.MIN_VALUE));
    }

    /** Whether the spelling is an ordinary word or letter too. */
    static boolean isAlsoAWord(String word) {
        return ALSO_WORDS.contains(HeadingWords.lower(word));
    }

    static boolean isRemark(String word) {
        return REMARKS.contains(HeadingWords.lower(word));
    }

    boolean isMultiplier() {
        return quantity == code("multiplier");
    }

    Unit per(Unit below) {
        return new Unit(
                name + "/" + below.name, size.divide(below.size, MathContext.DECIMAL128), quantity - below.quantity);
    }

    boolean fits(Unit other) {
        return quantity == other.quantity;
    }

    /** How many of the other make one of these. */
    double in(Unit other) {
        return size.divide(other.size, MathContext.DECIMAL128).doubleValue();
    }

    /** The single words for this quantity. */
    List<String> spellingsThatFit() {
        List<String> words = new ArrayList<>(SPELLINGS.keySet());
        words.removeIf(word -> named(word).filter(this::fits).isEmpty());
        return words;
    }
}
