package mcap.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Identifies a user or a CAP while the scenario is edited. The scope is needed since both may have the same id. */
public record PlaceKey(Scope scope, String id) {
    public static PlaceKey of(Place place) {
        return new PlaceKey(place instanceof Cap ? Scope.CAP : Scope.USER, place.id());
    }

    /** The CAPs, then the users. */
    public static List<Place> places(Scenario scenario) {
        return Stream.<Place>concat(scenario.caps().stream(), scenario.users().stream())
                .toList();
    }

    /** Its index among the users or among the CAPs, or -1. */
    public int indexIn(Scenario scenario) {
        List<? extends Place> places = scope == Scope.CAP ? scenario.caps() : scenario.users();
        return IntStream.range(0, places.size())
                .filter(i -> places.get(i).id().equals(id))
                .findFirst()
                .orElse(-1);
    }

    public String label() {
        return scope == Scope.CAP ? "CAP " + id : id;
    }
}
