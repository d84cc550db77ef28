package mcap.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Warnings about one import or paste, of each kind the first with a count of the rest; and notes of what was done as asked. */
public final class ImportWarnings {
    private final Map<String, String> firstOfKind = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    private final List<String> notes = new ArrayList<>();

    void note(String message) {
        notes.add(message);
    }

    List<String> notes() {
        return notes;
    }

    void add(String message) {
        add(message, () -> message);
    }

    public void add(String kind, Supplier<String> message) {
        firstOfKind.computeIfAbsent(kind, unseen -> message.get());
        counts.merge(kind, 1, Integer::sum);
    }

    public List<String> list() {
        return firstOfKind.entrySet().stream()
                .map(first -> {
                    int more = counts.getOrDefault(first.getKey(), 1) - 1;
                    boolean counted = more > 0 && !first.getKey().equals(first.getValue());
                    return first.getValue() + (counted ? " (and " + more + " more like it)" : "");
                })
                .toList();
    }
}
