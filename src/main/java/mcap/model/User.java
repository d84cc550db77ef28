package mcap.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** A mobile user with this round's task. Its links are keyed by CAP id. A link with no setting is not stored. */
public record User(String id, double x, double y, ParameterValues values, Map<String, Link> links) implements Place {
    public static final double BITS_PER_MB = 8e6;

    public User {
        Place.checkId(id);
        x = Range.METRES.check(x);
        y = Range.METRES.check(y);
        Map<String, Link> kept = new TreeMap<>(links);
        kept.values().removeIf(Link.UNSET::equals);
        links = Collections.unmodifiableMap(kept);
    }

    public User(String id, double x, double y) {
        this(id, x, y, ParameterValues.NONE, Map.of());
    }

    public double inputBits() {
        return get(Parameter.INPUT) * BITS_PER_MB;
    }

    public double outputBits() {
        return get(Parameter.OUTPUT) * BITS_PER_MB;
    }

    public double cycles() {
        return get(Parameter.INPUT) * 1e6 * get(Parameter.CYCLES_PER_BYTE);
    }

    public Link link(String capId) {
        return links.getOrDefault(capId, Link.UNSET);
    }

    @Override
    public User withId(String newId) {
        return new User(newId, x, y, values, links);
    }

    @Override
    public User at(double newX, double newY) {
        return new User(id, newX, newY, values, links);
    }

    @Override
    public User withValues(ParameterValues newValues) {
        return new User(id, x, y, newValues, links);
    }

    public User with(Parameter parameter, double value) {
        return withValues(values.with(parameter, value));
    }

    public User withLinks(Map<String, Link> newLinks) {
        return new User(id, x, y, values, newLinks);
    }

    public User withLink(String capId, Link link) {
        Map<String, Link> changed = new HashMap<>(links);
        changed.put(capId, link);
        return withLinks(changed);
    }
}
