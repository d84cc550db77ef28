package mcap.model;

/** What was set by hand between one user and one CAP. */
public record Link(ParameterValues values, boolean forbidden) {
    public static final Link UNSET = new Link(ParameterValues.NONE, false);

    /** Whether both efficiencies are pinned. Distance then has no effect on the link, and it is always in range. */
    public boolean isFullyPinned() {
        return values.has(Parameter.UPLINK_EFFICIENCY) && values.has(Parameter.DOWNLINK_EFFICIENCY);
    }

    public boolean isPinned() {
        return values.has(Parameter.UPLINK_EFFICIENCY) || values.has(Parameter.DOWNLINK_EFFICIENCY);
    }

    public Link unpinned() {
        return withValues(values.without(Parameter.UPLINK_EFFICIENCY).without(Parameter.DOWNLINK_EFFICIENCY));
    }

    public Link with(Parameter parameter, double value) {
        return withValues(values.with(parameter, value));
    }

    public Link withValues(ParameterValues newValues) {
        return new Link(newValues, forbidden);
    }

    public Link withForbidden(boolean barred) {
        return new Link(values, barred);
    }
}
