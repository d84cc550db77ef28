package mcap.picture.panel;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Tier;
import mcap.replay.Moment;
import mcap.solve.Relaxation;

/** The relaxation's answer: for each user, one bar split by its chances of each option. */
public record ProbabilityBars(Moment moment) implements Picture {
    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        Game game = moment.game();
        Relaxation relaxation = moment.run().rounded().orElseThrow().relaxation();
        List<PanelParts.Key> keys = Stream.of(Tier.values())
                .map(tier -> new PanelParts.Key(tier.label(), theme.of(tier)))
                .toList();
        double room = height - 48 - PanelParts.extraHeight(keys, width);
        int rows = (int) Math.min(game.userCount(), Math.max(1, room / PanelParts.LEAST_USER_ROW));
        double pitch = Math.min(26, room / rows);
        Font font = Fonts.regular(pitch < 17 ? 12 : 13);
        Font inside = Fonts.bold(pitch < 15 ? 11 : 12);
        double gap = pitch < 15 ? 1 : 3;
        PanelParts.title(
                painter,
                theme,
                "Each user's chances",
                rows < game.userCount() ? rows + " of " + game.userCount() + " users" : "",
                width);
        double left = 8
                + Math.min(
                        90,
                        IntStream.range(0, rows)
                                .mapToDouble(user -> Painter.width(game.userId(user), font))
                                .max()
                                .orElse(0));
        for (int user = 0; user < rows; user++) {
            double y = 26 + (user + 0.5) * pitch;
            painter.text(Painter.fit(game.userId(user), font, left - 7), font, theme.muted(), 0, y, Painter.LEFT);
            double x = left;
            for (Option option : game.options(user)) {
                double length = relaxation.probability(option) * (width - left);
                painter.box(x, y - (pitch - gap) / 2, length - 1, pitch - gap, theme.of(option.tier()));
                String percent = Math.round(100 * relaxation.probability(option)) + "%";
                double middle = x + length / 2;
                Stream.of(option.strategy().label(moment.scenario()) + " " + percent, percent)
                        .filter(text -> pitch >= 13 && length > 30 && Painter.width(text, inside) < length - 6)
                        .findFirst()
                        .ifPresent(text -> painter.text(text, inside, theme.background(), middle, y, Painter.CENTRE));
                x += length;
            }
        }
        PanelParts.legend(painter, theme, keys, left, 26 + rows * pitch + 12, width);
    }
}
