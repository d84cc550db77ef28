package mcap.ui.state;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import mcap.model.PlaceKey;
import mcap.model.Scenario;
import mcap.model.Scope;

/** The users and CAPs that are picked, shared by the map and the tables, and the edits that apply to them. */
public final class Selection {
    private final Document document;
    private final ReadOnlyObjectWrapper<Set<PlaceKey>> keys = new ReadOnlyObjectWrapper<>(Set.of());

    public Selection(Document document) {
        this.document = document;
        document.onLoad(this::clear);
        document.scenarioProperty().subscribe(scenario -> {
            if (!keys().isEmpty()) {
                set(allKeys().filter(keys()::contains).toList());
            }
        });
    }

    public Set<PlaceKey> keys() {
        return keys.get();
    }

    public ReadOnlyObjectProperty<Set<PlaceKey>> keysProperty() {
        return keys.getReadOnlyProperty();
    }

    public void set(Collection<PlaceKey> picked) {
        Set<PlaceKey> copy = Set.copyOf(picked);
        if (!copy.equals(keys())) {
            keys.set(copy);
        }
    }

    public void only(PlaceKey key) {
        set(Set.of(key));
    }

    public void toggle(PlaceKey key) {
        Set<PlaceKey> changed = new HashSet<>(keys());
        if (!changed.remove(key)) {
            changed.add(key);
        }
        set(changed);
    }

    public void clear() {
        set(Set.of());
    }

    public void all() {
        set(allKeys().toList());
    }

    public Optional<PlaceKey> single() {
        return keys().size() == 1 ? keys().stream().findFirst() : Optional.empty();
    }

    /** The index of the one selected user in this scenario, or -1. */
    public int userIn(Scenario scenario) {
        return single().filter(key -> key.scope() == Scope.USER)
                .map(key -> key.indexIn(scenario))
                .orElse(-1);
    }

    /** Moves the selection forward by this many users or CAPs. After the last one it continues with the first. */
    public void cycle(int by) {
        List<PlaceKey> order = allKeys().toList();
        if (!order.isEmpty()) {
            int from = single().map(order::indexOf).orElse(by > 0 ? -1 : 0);
            only(order.get(Math.floorMod(from + by, order.size())));
        }
    }

    public void add(Scope scope, double x, double y) {
        editAndSelectNew(scenario -> ScenarioEdits.add(scenario, scope, List.of(""), x, y));
    }

    public void duplicate() {
        editAndSelectNew(scenario -> ScenarioEdits.duplicate(scenario, keys()));
    }

    public void rename(PlaceKey key, String id) {
        editAndSelectNew(scenario -> ScenarioDraft.renamed(scenario, key, id));
    }

    public void delete() {
        document.edit(scenario -> ScenarioEdits.delete(scenario, keys()));
    }

    private void editAndSelectNew(UnaryOperator<Scenario> change) {
        Set<PlaceKey> old = allKeys().collect(Collectors.toSet());
        document.edit(change);
        List<PlaceKey> added = allKeys().filter(key -> !old.contains(key)).toList();
        if (!added.isEmpty()) {
            set(added);
        }
    }

    private Stream<PlaceKey> allKeys() {
        return PlaceKey.places(document.scenario()).stream().map(PlaceKey::of);
    }
}
