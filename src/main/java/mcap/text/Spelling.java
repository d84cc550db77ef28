package mcap.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Guesses what a mistyped word was meant to be. */
public final class Spelling {
    private static final int LONGEST_WORD = 60;

    private Spelling() {}

    /** The choice that is a slip or two away from the word, in any case, or that begins with it. */
    public static Optional<String> nearest(String word, Collection<String> choices) {
        if (word.isEmpty() || word.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        String typed = word.toLowerCase(Locale.ROOT);
        ToIntFunction<String> slips = choice -> distance(typed, choice.toLowerCase(Locale.ROOT));
        int mostSlips = Math.min(2, typed.length() / 3);
        return choices.stream()
                .filter(choice -> Math.abs(choice.length() - typed.length()) <= mostSlips)
                .filter(choice -> slips.applyAsInt(choice) <= mostSlips)
                .min(Comparator.comparingInt(slips))
                .or(() -> choices.stream()
                        .filter(choice -> typed.length() > 2
                                && choice.toLowerCase(Locale.ROOT).startsWith(typed))
                        .findFirst());
    }

    /** The end of a complaint about an unknown word: the likely one, or else all that are allowed. */
    public static String hint(String word, Collection<String> choices) {
        return nearest(word, choices)
                .map(choice -> ", did you mean " + choice + "?")
                .orElse("; choose from " + String.join(", ", choices));
    }

    /** The choice with this key in any case, such as a method. */
    public static <T> T choose(String noun, String key, List<T> choices, Function<T, String> keyOf) {
        return choices.stream()
                .filter(choice -> keyOf.apply(choice).equalsIgnoreCase(key.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no " + noun + " " + Numbers.quote(key)
                        + "; choose from " + choices.stream().map(keyOf).collect(Collectors.joining(", "))));
    }

    /** The number of letters to add, drop, change or swap with a neighbour. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int changed = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(changed, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
