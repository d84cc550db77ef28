package mcap.model;

import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names that new users and CAPs get. */
public final class DefaultNames {
    private DefaultNames() {}

    /** u1, u2, u3 and so on, from index 0. */
    public static String user(int index) {
        return "u" + (index + 1);
    }

    /** A to Z, then AA, AB and so on, from index 0. */
    public static String cap(int index) {
        return (index < 26 ? "" : cap(index / 26 - 1)) + (char) ('A' + index % 26);
    }

    /** The names of a series that none of these places has yet, in order. */
    public static Iterator<String> unused(IntFunction<String> series, List<? extends Place> places) {
        Set<String> taken = places.stream().map(Place::id).collect(Collectors.toSet());
        return IntStream.iterate(0, i -> i + 1)
                .mapToObj(series)
                .filter(name -> !taken.contains(name))
                .iterator();
    }
}
