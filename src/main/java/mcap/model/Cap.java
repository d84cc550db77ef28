package mcap.model;

/** A computing access point. */
public record Cap(String id, double x, double y, ParameterValues values) implements Place {
    public Cap {
        Place.checkId(id);
        x = Range.METRES.check(x);
        y = Range.METRES.check(y);
    }

    public Cap(String id, double x, double y) {
        this(id, x, y, ParameterValues.NONE);
    }

    @Override
    public Cap withId(String newId) {
        return new Cap(newId, x, y, values);
    }

    @Override
    public Cap at(double newX, double newY) {
        return new Cap(id, newX, newY, values);
    }

    @Override
    public Cap withValues(ParameterValues newValues) {
        return new Cap(id, x, y, newValues);
    }

    public Cap with(Parameter parameter, double value) {
        return withValues(values.with(parameter, value));
    }
}
