package mcap.model;

/** The link between a user and a CAP as the game sees it. Values that were not set come from the radio model. */
public record Channel(User user, Link link, double metres, double computedEfficiency, boolean inRange) {
    public static Channel between(User user, Cap cap, RadioModel radio) {
        Link link = user.link(cap.id());
        double metres = user.distanceTo(cap);
        double efficiency = radio.efficiency(metres);
        return new Channel(user, link, metres, efficiency, link.isFullyPinned() || radio.isUsable(efficiency));
    }

    /** Whether the user may offload through this CAP: the paper's placement constraint. */
    public boolean isOpen() {
        return inRange && !link.forbidden();
    }

    /** The value that a link parameter has here, whether it was set or is derived. */
    public double get(Parameter parameter) {
        double unset = switch (parameter) {
            case LINK_TX_ENERGY -> user.get(Parameter.TX_ENERGY);
            case LINK_RX_ENERGY -> user.get(Parameter.RX_ENERGY);
            case UPLINK_EFFICIENCY, DOWNLINK_EFFICIENCY -> computedEfficiency;
            default -> parameter.defaultValue();
        };
        return link.values().orElse(parameter, unset);
    }
}
