package mcap.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mcap.text.InputException;
import mcap.text.Numbers;

/** Reads the values of a sweep as they are typed, in the window and on the command line. */
public final class SweepValues {
    public static final int MOST = 200;
    public static final String HELP =
            "a list such as 0.1,0.2,0.5, or 4..16 by 2 (from 4 to 16 in steps of 2), or 1..100 in 5 (five evenly spaced values from 1 to 100)";

    private static final int DEFAULT_COUNT = 10;
    private static final int MOST_LISTED = 6;
    private static final int LONGEST_TEXT = 10_000;
    private static final Pattern RANGE =
            Pattern.compile("(\\S+?) ?\\.\\. ?([^\\s.]\\S*?)(?: ?(by|in) ?(\\S+))?", Pattern.CASE_INSENSITIVE);

    private SweepValues() {}

    /**
     * The values in rising order. {@code FROM..TO by STEP} adds a step each time and {@code FROM..TO in COUNT} spaces
     * that many evenly. On a logarithmic scale the step is a factor, and the spacing is even in the logarithm.
     */
    public static List<Double> parse(String typed, SweepVariable variable, boolean logarithmic) {
        if (typed.length() > LONGEST_TEXT) {
            throw tooMany();
        }
        String text = typed.replaceAll("[\\s\\u00a0]+", " ").strip();
        if (!text.contains("..")) {
            return checked(Numbers.split(text).stream().map(Numbers::parse).toList(), variable, logarithmic);
        }
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            throw new InputException(Numbers.quote(text) + " is not a range; write " + HELP);
        }
        List<Double> ends =
                checked(List.of(Numbers.parse(range.group(1)), Numbers.parse(range.group(2))), variable, logarithmic);
        double from = ends.get(0);
        double to = ends.get(1);
        if ("by".equalsIgnoreCase(range.group(3))) {
            return checked(stepped(from, to, Numbers.parse(range.group(4)), logarithmic), variable, logarithmic);
        }
        if (range.group(3) == null && variable.isCount() && !logarithmic) {
            return checked(stepped(from, to, 1, false), variable, false);
        }
        double count = range.group(3) == null ? DEFAULT_COUNT : Numbers.parse(range.group(4));
        List<Double> values = spaced(from, to, count, logarithmic).stream()
                .map(value -> variable.isCount() ? Math.rint(value) : value)
                .distinct()
                .toList();
        return checked(values, variable, logarithmic);
    }

    /** What the typed text stands for, if it can be read, and how else values can be written. */
    public static String explain(String typed, SweepVariable variable, boolean logarithmic) {
        String help = "Write " + HELP + ".";
        try {
            List<String> values = parse(typed, variable, logarithmic).stream()
                    .map(value -> Numbers.significant(value, 4))
                    .toList();
            int count = values.size();
            String list = count <= MOST_LISTED
                    ? String.join(", ", values)
                    : String.join(", ", values.subList(0, 3)) + ", …, " + values.get(count - 1);
            return Numbers.count(count, "value") + ": " + list + ". " + help;
        } catch (InputException unreadable) {
            return help;
        }
    }

    /** Text that {@link #parse} reads back as exactly these values. */
    public static String format(List<Double> values) {
        return values.stream().map(Numbers::exact).collect(Collectors.joining(","));
    }

    /** The values sorted, or the reason that they cannot be swept. */
    static List<Double> checked(List<Double> values, SweepVariable variable, boolean logarithmic) {
        if (values.isEmpty()) {
            throw new InputException("at least one value is needed: " + HELP);
        }
        if (values.size() > MOST) {
            throw tooMany();
        }
        SortedSet<Double> sorted = new TreeSet<>();
        for (double value : values) {
            if (!sorted.add(variable.check(value))) {
                throw new InputException("the value " + Numbers.exact(value) + " is given twice");
            }
        }
        if (logarithmic && sorted.first() <= 0) {
            throw new InputException(
                    "a logarithmic scale needs values above 0, but has " + Numbers.exact(sorted.first()));
        }
        return List.copyOf(sorted);
    }

    private static List<Double> stepped(double from, double to, double step, boolean logarithmic) {
        if (step <= (logarithmic ? 1 : 0)) {
            throw new InputException(logarithmic ? "the factor must be more than 1" : "the step must be more than 0");
        }
        double steps = (logarithmic ? StrictMath.log(to / from) / StrictMath.log(step) : (to - from) / step) + 1e-9;
        if (steps >= MOST) {
            throw tooMany();
        }
        return IntStream.rangeClosed(0, (int) steps)
                .mapToObj(n -> logarithmic
                        ? rounded(from * StrictMath.pow(step, n))
                        : BigDecimal.valueOf(step)
                                .multiply(BigDecimal.valueOf(n))
                                .add(BigDecimal.valueOf(from))
                                .doubleValue())
                .toList();
    }

    private static List<Double> spaced(double from, double to, double count, boolean logarithmic) {
        if (count != Math.rint(count) || count < 2 || count > MOST) {
            throw new InputException("a range has from 2 to " + MOST + " values, not " + Numbers.exact(count));
        }
        double last = count - 1;
        return IntStream.range(0, (int) count)
                .mapToObj(n -> rounded(
                        logarithmic ? from * StrictMath.pow(to / from, n / last) : (from * (last - n) + to * n) / last))
                .toList();
    }

    private static double rounded(double value) {
        return Double.parseDouble(Numbers.significant(value, 10));
    }

    private static InputException tooMany() {
        return new InputException("a sweep may have at most " + MOST + " values");
    }
}
