package mcap.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parameters that were set on one thing. Immutable, and every value is within its range. */
public final class ParameterValues {
    public static final ParameterValues NONE = new ParameterValues(new EnumMap<>(Parameter.class));

    private final EnumMap<Parameter, Double> set;

    private ParameterValues(EnumMap<Parameter, Double> set) {
        this.set = set;
    }

    public boolean has(Parameter parameter) {
        return set.containsKey(parameter);
    }

    /** The value that was set, or else the default, which is NaN for a derived parameter. */
    public double get(Parameter parameter) {
        return orElse(parameter, parameter.defaultValue());
    }

    public double orElse(Parameter parameter, double fallback) {
        Double value = set.get(parameter);
        return value == null ? fallback : value;
    }

    /** Sets a value, or throws {@link InputException} with the reason that it is out of range. */
    public ParameterValues with(Parameter parameter, double value) {
        EnumMap<Parameter, Double> changed = new EnumMap<>(set);
        changed.put(parameter, parameter.range().check(value));
        return new ParameterValues(changed);
    }

    public ParameterValues without(Parameter parameter) {
        EnumMap<Parameter, Double> changed = new EnumMap<>(set);
        changed.remove(parameter);
        return new ParameterValues(changed);
    }

    /** What was set, in the order of {@link Parameter}. */
    public Map<Parameter, Double> asMap() {
        return Collections.unmodifiableMap(set);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParameterValues values && set.equals(values.set);
    }

    @Override
    public int hashCode() {
        return set.hashCode();
    }

    @Override
    public String toString() {
        return set.toString();
    }
}
