package mcap.game;

/** One user's part of its CAP, in hertz; 0 where it needs none. */
public record Share(double uplink, double downlink, double cpu) {
    public static final Share NONE = new Share(0, 0, 0);
}
