package mcap.game;

import mcap.model.Cap;
import mcap.model.Parameter;

/** What one CAP has to share out, in hertz. */
public record Capacity(double uplink, double downlink, double total, double cpu) {
    static Capacity of(Cap cap) {
        return new Capacity(
                cap.get(Parameter.UPLINK) * 1e6,
                cap.get(Parameter.DOWNLINK) * 1e6,
                cap.get(Parameter.TOTAL_BANDWIDTH) * 1e6,
                cap.get(Parameter.CAP_CPU) * 1e9);
    }

    /** The most that uploads can get, even with no downloads. */
    public double usableUplink() {
        return Math.min(uplink, total);
    }

    /** The most that downloads can get, even with no uploads. */
    public double usableDownlink() {
        return Math.min(downlink, total);
    }

    /** Whether the uplink and the downlink cannot both be used in full. */
    public boolean totalBinds() {
        return uplink + downlink > total;
    }
}
