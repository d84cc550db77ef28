package mcap.picture.panel;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.game.Strategy;
import mcap.game.Tier;
import mcap.picture.CapColours;
import mcap.replay.Moment;
import mcap.text.Numbers;

/** Who sets the round time: a bar for each user, or for each of the slowest sites when the users are too many. */
public record TimeBars(Moment moment) implements Picture {
    private static final double TOP = 26;
    private static final double LEGEND = 22;
    private static final double LEAST_SITE_ROW = 17;

    private record TimeBar(String name, Strategy strategy, double upload, double compute, double download) {}

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        List<PanelParts.Key> keys = keys(theme);
        double beneath = PanelParts.extraHeight(keys, width);
        boolean everyone = moment.game().userCount() * PanelParts.LEAST_USER_ROW <= height - TOP - LEGEND - beneath;
        double room = height - TOP - LEGEND - (everyone ? beneath : 0);
        List<TimeBar> all = everyone ? users() : sites();
        List<TimeBar> rows = everyone
                ? all
                : all.stream().limit((int) Math.max(1, room / LEAST_SITE_ROW)).toList();
        double pitch = Math.min(26, room / Math.max(1, rows.size()));
        Font font = Fonts.regular(pitch < 15 ? 12 : 13);
        double left = 8
                + Math.min(
                        0.46 * width,
                        rows.stream()
                                .mapToDouble(row -> Painter.width(row.name(), font))
                                .max()
                                .orElse(0));
        double right = width - 2;
        double scale = (right - left) / moment.outcome().roundTime();
        double title = painter.text("Who sets the round time", Fonts.bold(15), theme.text(), 0, 11, Painter.LEFT);
        String roundTime = Numbers.seconds(moment.outcome().roundTime());
        // The headline numbers have it too.
        if (title + 8 + Painter.width(roundTime, Fonts.bold(14)) <= width) {
            painter.text(roundTime, Fonts.bold(14), theme.text(), width, 11, Painter.RIGHT);
        }
        for (int index = 0; index < rows.size(); index++) {
            TimeBar row = rows.get(index);
            double y = TOP + index * pitch;
            boolean lit = everyone && moment.focusUser() == index;
            if (lit) {
                painter.box(0, y, width, pitch, Theme.faded(theme.highlight(), 0.3));
            }
            painter.text(
                    Painter.fit(row.name(), font, left - 7),
                    font,
                    lit ? theme.text() : theme.muted(),
                    0,
                    y + pitch / 2,
                    Painter.LEFT);
            painter.box(left, y + 1.5, row.upload() * scale, pitch - 3, theme.neutral());
            painter.box(
                    left + row.upload() * scale,
                    y + 1.5,
                    row.compute() * scale,
                    pitch - 3,
                    everyone || row.strategy().tier() == Tier.LOCAL
                            ? theme.of(row.strategy().tier())
                            : CapColours.of(moment.scenario(), row.strategy().cap(), theme));
            painter.box(
                    left + (row.upload() + row.compute()) * scale,
                    y + 1.5,
                    row.download() * scale,
                    pitch - 3,
                    theme.muted());
        }
        double bottom = TOP + rows.size() * pitch;
        painter.stroke(new Line2D.Double(right, TOP - 4, right, bottom + 2), theme.text(), 1.5, 3, 4);
        if (everyone) {
            PanelParts.legend(painter, theme, keys, left, bottom + 13, width);
        } else {
            String shown = rows.size() < all.size()
                    ? "The slowest " + rows.size() + " of " + all.size() + " CAPs and devices"
                    : "All users of a CAP finish together";
            painter.text(shown, Fonts.regular(12), theme.muted(), 0, bottom + 13, Painter.LEFT);
        }
    }

    /** Only the tiers that are in use, so that a narrow panel seldom needs a second line. */
    private List<PanelParts.Key> keys(Theme theme) {
        List<PanelParts.Key> keys = new ArrayList<>(List.of(new PanelParts.Key("upload", theme.neutral())));
        for (Tier tier : Tier.values()) {
            if (moment.outcome().profile().countOn(tier) > 0) {
                keys.add(new PanelParts.Key(List.of("device", "CAP", "cloud").get(tier.ordinal()), theme.of(tier)));
            }
        }
        keys.add(new PanelParts.Key("download", theme.muted()));
        return keys;
    }

    private List<TimeBar> users() {
        return moment.outcome().users().stream()
                .map(user -> new TimeBar(
                        moment.game().userId(user.option().user()),
                        user.strategy(),
                        user.uploadTime(),
                        user.computeTime(),
                        user.downloadTime()))
                .toList();
    }

    /** The busy CAPs and devices, slowest first. */
    private List<TimeBar> sites() {
        Map<Integer, Long> counts = moment.outcome().profile().strategies().stream()
                .filter(strategy -> strategy.tier() != Tier.LOCAL)
                .collect(Collectors.groupingBy(Strategy::cap, TreeMap::new, Collectors.counting()));
        Stream<TimeBar> caps = counts.entrySet().stream()
                .map(cap -> new TimeBar(
                        Strategy.atCap(cap.getKey()).label(moment.scenario()) + " · "
                                + Numbers.count(cap.getValue(), "user"),
                        Strategy.atCap(cap.getKey()),
                        0,
                        moment.outcome().capTimes().get(cap.getKey()),
                        0));
        return Stream.concat(caps, users().stream().filter(row -> row.strategy().tier() == Tier.LOCAL))
                .sorted(Comparator.comparingDouble(TimeBar::compute).reversed())
                .toList();
    }
}
