package mcap.ui.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import mcap.model.Cap;
import mcap.model.DefaultNames;
import mcap.model.Link;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Range;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;

/** The changes that the map and the tables make, each from one scenario to the next. */
public final class ScenarioEdits {
    private static final double COPY_OFFSET_METRES = 20;

    private ScenarioEdits() {}

    /**
     * Adds users or CAPs with the default parameters: the first at this spot, the others in rows beside it. An empty
     * name is replaced by a default one.
     */
    public static Scenario add(Scenario scenario, Scope scope, List<String> ids, double x, double y) {
        List<Cap> caps = new ArrayList<>(scenario.caps());
        List<User> users = new ArrayList<>(scenario.users());
        Iterator<String> names = scope == Scope.CAP
                ? DefaultNames.unused(DefaultNames::cap, caps)
                : DefaultNames.unused(DefaultNames::user, users);
        for (int n = 0; n < ids.size(); n++) {
            String id = ids.get(n).isEmpty() ? names.next() : ids.get(n);
            double east = tenths(x + COPY_OFFSET_METRES * (n % 10));
            double north = tenths(y - COPY_OFFSET_METRES * Math.floorDiv(n, 10));
            if (scope == Scope.CAP) {
                caps.add(new Cap(id, east, north));
            } else {
                users.add(new User(id, east, north));
            }
        }
        return scenario.withPlaces(caps, users);
    }

    public static Scenario move(Scenario scenario, Set<PlaceKey> keys, double east, double north) {
        return change(scenario, keys, place -> place.at(tenths(place.x() + east), tenths(place.y() + north)));
    }

    /** Changes anything but the id of these places. */
    public static Scenario change(Scenario scenario, Set<PlaceKey> keys, UnaryOperator<Place> change) {
        UnaryOperator<Place> chosen = place -> keys.contains(PlaceKey.of(place)) ? change.apply(place) : place;
        return scenario.withPlaces(
                scenario.caps().stream().map(cap -> (Cap) chosen.apply(cap)).toList(),
                scenario.users().stream().map(user -> (User) chosen.apply(user)).toList());
    }

    public static Scenario delete(Scenario scenario, Set<PlaceKey> keys) {
        return scenario.withPlaces(
                scenario.caps().stream()
                        .filter(cap -> !keys.contains(PlaceKey.of(cap)))
                        .toList(),
                scenario.users().stream()
                        .filter(user -> !keys.contains(PlaceKey.of(user)))
                        .map(user -> relink(
                                user,
                                links -> links.keySet().removeIf(id -> keys.contains(new PlaceKey(Scope.CAP, id)))))
                        .toList());
    }

    /** Copies keep their parameters and what was set on their links. */
    public static Scenario duplicate(Scenario scenario, Set<PlaceKey> keys) {
        List<Cap> caps = new ArrayList<>(scenario.caps());
        Map<String, String> copies = new HashMap<>();
        Iterator<String> capNames = DefaultNames.unused(DefaultNames::cap, scenario.caps());
        for (Cap cap : scenario.caps()) {
            if (keys.contains(PlaceKey.of(cap))) {
                Cap copy = (Cap) copyOf(cap, capNames.next());
                caps.add(copy);
                copies.put(cap.id(), copy.id());
            }
        }
        List<User> users = new ArrayList<>(scenario.users());
        Iterator<String> userNames = DefaultNames.unused(DefaultNames::user, scenario.users());
        scenario.users().stream()
                .filter(user -> keys.contains(PlaceKey.of(user)))
                .forEach(user -> users.add((User) copyOf(user, userNames.next())));
        users.replaceAll(user -> relink(user, links -> copies.forEach((from, to) -> links.put(to, user.link(from)))));
        return scenario.withPlaces(caps, users);
    }

    /** Lets every channel follow the distance again. Forbidden links stay forbidden. */
    public static Scenario unpin(Scenario scenario) {
        return scenario.mapUsers(user -> relink(user, links -> links.replaceAll((id, link) -> link.unpinned())));
    }

    public static long pinnedLinks(Scenario scenario) {
        return scenario.users().stream()
                .flatMap(user -> user.links().values().stream())
                .filter(Link::isPinned)
                .count();
    }

    private static User relink(User user, Consumer<Map<String, Link>> change) {
        if (user.links().isEmpty()) {
            return user;
        }
        Map<String, Link> links = new HashMap<>(user.links());
        change.accept(links);
        return user.withLinks(links);
    }

    private static Place copyOf(Place place, String id) {
        return place.withId(id).at(place.x() + COPY_OFFSET_METRES, place.y() - COPY_OFFSET_METRES);
    }

    /** Rounds a coordinate to a tenth of a metre, as every edit on the map does. */
    public static double tenths(double metres) {
        return Range.METRES.clamp(Math.rint(metres * 10) / 10);
    }
}
