package mcap.model;

import mcap.text.InputException;

/** A named thing on the map. Positions are in metres, with y pointing north. */
public sealed interface Place permits User, Cap {
    String id();

    double x();

    double y();

    ParameterValues values();

    Place withId(String id);

    Place at(double x, double y);

    Place withValues(ParameterValues values);

    default double get(Parameter parameter) {
        return values().get(parameter);
    }

    default double distanceTo(Place other) {
        return Math.hypot(x() - other.x(), y() - other.y());
    }

    /** Returns the id, or throws an {@link InputException} with the reason that it is not a valid name. */
    static String checkId(String id) {
        if (id.isBlank()) {
            throw new InputException("a name is needed");
        }
        if (id.length() > Limits.NAME_LENGTH) {
            throw new InputException("a name may have at most " + Limits.NAME_LENGTH + " characters");
        }
        for (int at = 0; at < id.length(); at++) {
            if (Character.isISOControl(id.charAt(at))) {
                throw new InputException("a name may not hold a line break, a tab or another control character");
            }
        }
        return id;
    }
}
