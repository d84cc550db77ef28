package mcap.ui.state;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import mcap.model.Parameter;
import mcap.model.ParameterValues;
import mcap.model.Place;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;
import mcap.model.User;
import mcap.text.Numbers;

/** Names an edit for the Undo and Redo items, from the scenario before it and after it. */
final class ChangeNames {
    private ChangeNames() {}

    /** A phrase that can follow "Undo", such as "the change of Input for u1". */
    static String of(Scenario before, Scenario after) {
        Map<PlaceKey, Place> was = places(before);
        Map<PlaceKey, Place> now = places(after);
        List<PlaceKey> added =
                now.keySet().stream().filter(key -> !was.containsKey(key)).toList();
        List<PlaceKey> removed =
                was.keySet().stream().filter(key -> !now.containsKey(key)).toList();
        if (added.size() == 1
                && removed.size() == 1
                && added.get(0).scope() == removed.get(0).scope()) {
            return "renaming " + names(removed);
        }
        if (!added.isEmpty() || !removed.isEmpty()) {
            return removed.isEmpty()
                    ? "adding " + names(added)
                    : (added.isEmpty() ? "deleting " : "replacing ") + names(removed);
        }
        Set<String> changes = settings(before, after);
        List<PlaceKey> changed = new ArrayList<>();
        was.forEach((key, old) -> {
            Place place = now.getOrDefault(key, old);
            if (!place.equals(old)) {
                changed.add(key);
                addChanges(old, place, changes);
            }
        });
        if (changes.equals(Set.of("position"))) {
            return "moving " + names(changed) + " on the map";
        }
        return (changes.size() == 1 ? "the change of " + changes.iterator().next() : "the changes")
                + (changed.isEmpty() ? "" : " for " + names(changed));
    }

    private static Set<String> settings(Scenario before, Scenario after) {
        Set<String> changes = new HashSet<>();
        if (!before.name().equals(after.name()) || !before.notes().equals(after.notes())) {
            changes.add("the name or the notes");
        }
        if (before.seed() != after.seed()) {
            changes.add("the seed");
        }
        if (before.trials() != after.trials()) {
            changes.add("the number of trials");
        }
        if (!before.moves().equals(after.moves())) {
            changes.add("who moves");
        }
        addChanges(before.environment(), after.environment(), changes);
        return changes;
    }

    private static void addChanges(Place before, Place after, Set<String> changes) {
        if (before.distanceTo(after) > 0) {
            changes.add("position");
        }
        if (before instanceof User was
                && after instanceof User now
                && !was.links().equals(now.links())) {
            changes.add("the channels");
        }
        addChanges(before.values(), after.values(), changes);
    }

    private static void addChanges(ParameterValues before, ParameterValues after, Set<String> changes) {
        for (Parameter parameter : Parameter.values()) {
            if (!Objects.equals(before.asMap().get(parameter), after.asMap().get(parameter))) {
                changes.add(parameter.label());
            }
        }
    }

    private static Map<PlaceKey, Place> places(Scenario scenario) {
        return PlaceKey.places(scenario).stream().collect(Collectors.toMap(PlaceKey::of, place -> place));
    }

    private static String names(List<PlaceKey> keys) {
        long caps = keys.stream().filter(key -> key.scope() == Scope.CAP).count();
        if (keys.size() == 1) {
            return keys.get(0).label();
        }
        if (caps == 0 || caps == keys.size()) {
            return Numbers.count(keys.size(), caps == 0 ? "user" : "CAP");
        }
        return Numbers.count(keys.size() - caps, "user") + " and " + Numbers.count(caps, "CAP");
    }
}
