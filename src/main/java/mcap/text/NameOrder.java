package mcap.text;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Sorts names as a person would: île before zed, and u2 before u10. For one thread. */
public final class NameOrder implements Comparator<String> {
    private static final Pattern DIGITS = Pattern.compile("0*(\\d+)");

    private final Collator collator = Collator.getInstance(Locale.ROOT);
    private final Map<String, CollationKey> known = new HashMap<>();

    public NameOrder() {
        collator.setStrength(Collator.SECONDARY);
    }

    @Override
    public int compare(String one, String other) {
        return key(one).compareTo(key(other));
    }

    /** For a long list, whose keys are better looked up once. */
    public CollationKey key(String name) {
        return known.computeIfAbsent(name, unseen -> collator.getCollationKey(sortable(name)));
    }

    /** With its length before it, a run of digits sorts by its value. Java's collator ignores spaces, and puts stroked letters after z. */
    private static String sortable(String name) {
        String plain = name.toLowerCase(Locale.ROOT)
                .replace('ø', 'o')
                .replace('ł', 'l')
                .replace('đ', 'd')
                .replace('ı', 'i')
                .replace(' ', '_');
        return DIGITS.matcher(plain)
                .replaceAll(digits -> (1000 + digits.group(1).length()) + "$1");
    }
}
