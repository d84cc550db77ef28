package mcap.ui.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import mcap.model.Cap;
import mcap.model.Link;
import mcap.model.ParameterValues;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * A scenario that collects many edits. Making a {@link Scenario} checks every row, so that is done once, at the end.
 */
public final class ScenarioDraft {
    private final Scenario original;
    private final List<Cap> caps;
    private final List<User> users;
    private final Set<PlaceKey> taken = new HashSet<>();
    private ParameterValues environment;

    private ScenarioDraft(Scenario original) {
        this.original = original;
        caps = new ArrayList<>(original.caps());
        users = new ArrayList<>(original.users());
        environment = original.environment();
        PlaceKey.places(original).forEach(place -> taken.add(PlaceKey.of(place)));
    }

    public static Scenario edit(Scenario scenario, Consumer<ScenarioDraft> writes) {
        ScenarioDraft draft = new ScenarioDraft(scenario);
        writes.accept(draft);
        return draft.finish();
    }

    public static Scenario renamed(Scenario scenario, PlaceKey key, String id) {
        return edit(scenario, draft -> draft.rename(key.scope(), key.indexIn(scenario), id));
    }

    public void changePlace(Scope scope, int index, UnaryOperator<Place> change) {
        if (scope == Scope.USER) {
            users.set(index, (User) change.apply(users.get(index)));
        } else {
            caps.set(index, (Cap) change.apply(caps.get(index)));
        }
    }

    public void rename(Scope scope, int index, String id) {
        changePlace(scope, index, place -> {
            Place renamed = place.withId(id);
            taken.remove(PlaceKey.of(place));
            if (!taken.add(PlaceKey.of(renamed))) {
                throw new InputException("the name " + Numbers.quote(id) + " is taken");
            }
            return renamed;
        });
    }

    public void changeLink(int user, int cap, UnaryOperator<Link> change) {
        String id = original.caps().get(cap).id();
        users.set(
                user, users.get(user).withLink(id, change.apply(users.get(user).link(id))));
    }

    public void changeEnvironment(UnaryOperator<ParameterValues> change) {
        environment = change.apply(environment);
    }

    /** Makes the scenario. Links use the CAPs' original names during the edits, and get the new names here. */
    private Scenario finish() {
        Map<String, String> renamed = new HashMap<>();
        for (int cap = 0; cap < caps.size(); cap++) {
            renamed.put(original.caps().get(cap).id(), caps.get(cap).id());
        }
        renamed.entrySet().removeIf(names -> names.getKey().equals(names.getValue()));
        if (!renamed.isEmpty()) {
            users.replaceAll(user -> user.withLinks(user.links().entrySet().stream()
                    .collect(Collectors.toMap(
                            link -> renamed.getOrDefault(link.getKey(), link.getKey()), Map.Entry::getValue))));
        }
        return original.withEnvironment(environment).withPlaces(caps, users);
    }
}
