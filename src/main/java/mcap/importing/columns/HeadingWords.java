package mcap.importing.columns;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mcap.io.Resources;
import mcap.io.table.ColumnRole;

/** Takes headings apart into words, and holds the words of {@code assets/import/headings.txt}. */
public final class HeadingWords {
    private static final int LONGEST_HEADING = 100;
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern WORD =
            Pattern.compile("1[eE]-?\\d++|[\\p{IsLatin}μ]++|[\\p{L}&&\\P{IsLatin}]++|\\d++|[/°%]");
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu}{2})(?=Per\\p{Lu})");
    private static final Map<String, List<String>> LISTS = new HashMap<>();

    static {
        dataLines("headings.txt")
                .forEach(words -> LISTS.computeIfAbsent(words.get(0), key -> new ArrayList<>())
                        .addAll(words.subList(2, words.size())));
    }

    private HeadingWords() {}

    /** The words of each line of a data file that is no remark. */
    static Stream<List<String>> dataLines(String file) {
        return Resources.text("assets/import/" + file)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.strip().split(" +", -1)));
    }

    static List<String> list(String key) {
        return LISTS.getOrDefault(key, List.of());
    }

    /** The plain headings that name a role, without a unit. */
    static List<String> stems(ColumnRole role) {
        return Stream.concat(Stream.of(plain(role.key()), plain(role.label())), list(role.key()).stream())
                .toList();
    }

    /** With full-width letters and brackets as ordinary ones. What is too long for a heading is empty. */
    static String normal(String heading) {
        return heading.length() > LONGEST_HEADING ? "" : Normalizer.normalize(heading, Normalizer.Form.NFKC);
    }

    static String letters(String heading) {
        return NOT_A_LETTER.matcher(normal(heading)).replaceAll("");
    }

    /** Lower case, with letters and digits only. */
    static String plain(String heading) {
        return lower(letters(heading));
    }

    static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    /** Parts at spaces, punctuation and capitals, but keeps a unit such as kB whole. */
    static List<String> split(String heading) {
        List<String> words = new ArrayList<>();
        WORD.matcher(normal(heading)).results().map(MatchResult::group).forEach(word -> {
            String rest = word;
            for (String hump : HUMP.split(word, -1)) {
                if (Unit.named(rest).isPresent()) {
                    words.add(rest);
                    break;
                }
                words.add(hump);
                rest = rest.substring(hump.length());
            }
        });
        return words;
    }

    /** Whether one of these is a word of the heading, or a part of it in a script that has no spaces. */
    static boolean hasAny(String heading, List<String> wanted) {
        String plain = plain(heading);
        return split(heading).stream().map(HeadingWords::lower).anyMatch(wanted::contains)
                || wanted.stream().anyMatch(word -> word.charAt(word.length() - 1) >= 0x3000 && plain.contains(word));
    }

    /** Whether the column tells whose row it is: {@code user} or {@code taxi_id}, but not {@code device_type}. */
    public static boolean namesPerson(String heading) {
        return list("person").contains(plain(heading).replaceFirst("(id|no|number|name)$", ""))
                || list("person").contains(plain(heading));
    }

    public static boolean namesId(String heading) {
        return hasAny(heading, List.of("id"));
    }

    public static boolean namesMinutes(String heading) {
        return hasAny(heading, list("minutes"));
    }

    public static boolean namesTime(String heading) {
        return hasAny(heading, list("time"));
    }

    /** Whether the cell labels a row of totals in another language than English. */
    public static boolean namesTotals(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && cell.length() < 8
                && list("totals").contains(plain(cell));
    }
}
