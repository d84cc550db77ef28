package mcap.ui.picture;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mcap.chart.Fonts;
import mcap.chart.Picture;
import mcap.chart.Theme;
import mcap.game.Game;
import mcap.game.Option;
import mcap.game.Tier;
import mcap.solve.Relaxation;
import mcap.ui.state.Moment;

/** The relaxation's answer: for each user, one bar split by its chances of each option. */
public record ChanceBars(Moment moment) implements Picture {
    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Ink ink = new Ink(graphics);
        Game game = moment.game();
        Relaxation relaxation = moment.story().rounded().orElseThrow().relaxation();
        int rows = (int) Math.min(game.userCount(), Math.max(1, (height - 48) / 14));
        double pitch = Math.min(26, (height - 48) / rows);
        Font font = Fonts.regular(pitch < 17 ? 12 : 13);
        ink.text("Each user's chances", Fonts.bold(15), theme.text(), 0, 11, Ink.LEFT);
        if (rows < game.userCount()) {
            ink.text(
                    "the first " + rows + " of " + game.userCount(),
                    Fonts.regular(13),
                    theme.muted(),
                    width,
                    11,
                    Ink.RIGHT);
        }
        double left = 8
                + Math.min(
                        90,
                        IntStream.range(0, rows)
                                .mapToDouble(user -> Ink.width(game.userId(user), font))
                                .max()
                                .orElse(0));
        for (int user = 0; user < rows; user++) {
            double y = 26 + (user + 0.5) * pitch;
            ink.text(Ink.fit(game.userId(user), font, left - 7), font, theme.muted(), 0, y, Ink.LEFT);
            double x = left;
            for (Option option : game.options(user)) {
                double length = relaxation.probability(option) * (width - left);
                ink.box(x, y - pitch / 2 + 1.5, length - 1, pitch - 3, theme.of(option.tier()));
                String percent = Math.round(100 * relaxation.probability(option)) + "%";
                double middle = x + length / 2;
                Stream.of(option.strategy().label(moment.scenario()) + " " + percent, percent)
                        .filter(text -> pitch >= 15 && length > 30 && Ink.width(text, Fonts.bold(12)) < length - 6)
                        .findFirst()
                        .ifPresent(text -> ink.text(text, Fonts.bold(12), theme.background(), middle, y, Ink.CENTRE));
                x += length;
            }
        }
        double x = left;
        for (Tier tier : Tier.values()) {
            x = ink.key(tier.label(), theme.of(tier), theme, x, 26 + rows * pitch + 12);
        }
    }
}
