package mcap.picture;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import mcap.chart.Fonts;
import mcap.chart.Picture;
import mcap.chart.Theme;
import mcap.model.Numbers;
import mcap.replay.Moment;
import mcap.solve.Solution;

/** The K trials with their costs, appearing one by one; the cheapest stays. */
public record TrialBars(Moment moment) implements Picture {
    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        List<Solution.Plain> trials = moment.run().rounded().orElseThrow().trials();
        painter.text("The " + Numbers.count(trials.size(), "trial"), Fonts.bold(15), theme.text(), 0, 11, Painter.LEFT);
        painter.text("system cost (s)", Fonts.regular(13), theme.muted(), width, 11, Painter.RIGHT);
        double pitch = Math.min(70, width / trials.size());
        double floor = height - 20;
        double scale =
                (floor - 46) / trials.stream().mapToDouble(Solution::cost).max().orElse(1);
        boolean tight = trials.stream()
                .anyMatch(draw -> Painter.width(Numbers.readable(draw.cost()), Fonts.bold(12)) > pitch - 3);
        int shown = moment.isLastBeat() ? trials.size() : moment.trial() + 1;
        for (int index = 0; index < shown; index++) {
            boolean current = index == moment.trial();
            double x = (index + 0.5) * pitch;
            double length = trials.get(index).cost() * scale;
            painter.box(
                    x - 0.36 * pitch,
                    floor - length,
                    0.72 * pitch,
                    length,
                    current ? theme.highlight() : theme.neutral());
            String cost = tight
                    ? Numbers.significant(trials.get(index).cost(), 3)
                    : Numbers.readable(trials.get(index).cost());
            Font font = current ? Fonts.bold(12) : Fonts.regular(12);
            if (current || Painter.width(cost, font) < pitch - 3) {
                double within = Math.max(18, Math.min(width - 18, x));
                painter.text(cost, font, theme.text(), within, floor - length - 9, Painter.CENTRE);
                painter.text(
                        current && moment.isLastBeat() ? "kept" : String.valueOf(index + 1),
                        font,
                        theme.muted(),
                        within,
                        floor + 10,
                        Painter.CENTRE);
            }
        }
    }
}
