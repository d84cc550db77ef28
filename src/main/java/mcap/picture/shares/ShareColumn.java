package mcap.picture.shares;

import java.util.List;
import java.util.Locale;
import mcap.game.Capacity;
import mcap.game.Share;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.game.UserOutcome;
import mcap.text.Numbers;

/** A column of a site's card: one of a CAP's three resources, or the time that a device takes. */
public enum ShareColumn {
    UPLINK("Uplink", "MHz"),
    CPU("CPU", "GHz"),
    DOWNLINK("Downlink", "MHz"),
    TIME("Time", "s");

    private final String heading;
    private final String unit;

    ShareColumn(String heading, String unit) {
        this.heading = heading;
        this.unit = unit;
    }

    /** What a user gets, in a line: "1.21 MHz up · 0.54 GHz · 1.02 MHz down". */
    public static String summary(UserOutcome user) {
        if (user.option().isLocal()) {
            return "its own processor · done in " + Numbers.seconds(user.time());
        }
        SiteShares.Portion portion = new SiteShares.Portion(user.option(), user.share());
        return UPLINK.withUnit(portion) + " up · "
                + (user.strategy().tier() == Tier.CAP ? CPU.withUnit(portion) + " · " : "")
                + DOWNLINK.withUnit(portion) + " down";
    }

    static List<ShareColumn> of(int site) {
        return site == Strategy.NO_CAP ? List.of(TIME) : List.of(UPLINK, CPU, DOWNLINK);
    }

    public String unit() {
        return unit;
    }

    String heading() {
        return heading;
    }

    /** In this column's unit. */
    double value(SiteShares.Portion portion) {
        return this == TIME ? portion.option().fixedTime() : value(portion.share());
    }

    public String format(double value) {
        if (this == TIME) {
            return Numbers.readable(value);
        }
        return value >= 0.1 && value < 100
                ? String.format(Locale.ROOT, "%.2f", value)
                : Numbers.significant(value, value < 1 ? 2 : 3);
    }

    /** The amount that is shared. Where the total bandwidth binds, it is what the CAP gives to this direction. */
    String whole(Capacity capacity, SiteShares site) {
        double given = site.users().values().stream().mapToDouble(this::value).sum();
        double whole = given > 0
                ? given
                : value(new Share(capacity.usableUplink(), capacity.usableDownlink(), capacity.cpu()));
        return "of " + Numbers.significant(whole, 3) + " " + unit;
    }

    /** In this column's unit; not for the time. */
    public double value(Share share) {
        return this == CPU ? share.cpu() / 1e9 : (this == UPLINK ? share.uplink() : share.downlink()) / 1e6;
    }

    private String withUnit(SiteShares.Portion portion) {
        return format(value(portion)) + " " + unit;
    }
}
