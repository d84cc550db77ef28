package mcap.io.scenario;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mcap.model.Place;

/** Finds the place that an id refers to, also where one file spells é as one character and another as two. */
public final class IdIndex {
    private final Map<String, String> bySpelling = new HashMap<>();

    public IdIndex(List<? extends Place> places) {
        places.forEach(place -> bySpelling.putIfAbsent(composed(place.id()), place.id()));
        places.forEach(place -> bySpelling.put(place.id(), place.id()));
    }

    public Optional<String> find(String id) {
        return Optional.ofNullable(bySpelling.get(id)).or(() -> Optional.ofNullable(bySpelling.get(composed(id))));
    }

    private static String composed(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFC);
    }
}
