package mcap.picture.panel;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.replay.Moment;
import mcap.solve.Solution;
import mcap.text.Numbers;

/** MCAP's trials with their costs, appearing one by one; the cheapest stays. */
public record TrialBars(Moment moment) implements Picture {
    private static final double LONG_COST = 1000;

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        List<Solution.Plain> trials = moment.run().rounded().orElseThrow().trials();

        double pitch = Math.min(70, width / trials.size());
        double floor = height - 20;
        DoubleSummaryStatistics costs =
                trials.stream().mapToDouble(Solution::cost).summaryStatistics();
        boolean tight = Painter.width(Numbers.readable(costs.getMax()), Fonts.bold(12)) > pitch - 3;
        // Long costs agree in the few digits that fit, so they are told by what they add to the cheapest.
        boolean relative = tight && costs.getMax() >= LONG_COST;
        double base = relative ? costs.getMin() : 0;
        String unit = relative ? "cost above " + Numbers.seconds(base) : "system cost (s)";
        PanelParts.title(painter, theme, "The " + Numbers.count(trials.size(), "trial"), unit, width);
        double scale = costs.getMax() > base ? (floor - 46) / (costs.getMax() - base) : 0;
        int shown = moment.isLastBeat() ? trials.size() : moment.trial() + 1;
        for (int index = 0; index < shown; index++) {
            boolean current = index == moment.trial();
            double x = (index + 0.5) * pitch;
            double value = trials.get(index).cost() - base;
            double length = Math.max(2, value * scale);
            painter.box(
                    x - 0.36 * pitch,
                    floor - length,
                    0.72 * pitch,
                    length,
                    current ? theme.highlight() : theme.neutral());
            String cost = relative
                    ? "+" + Numbers.significant(Math.rint(10 * value) / 10, value < 100 ? 2 : 3)
                    : tight ? Numbers.significant(value, 3) : Numbers.readable(value);
            Font font = current ? Fonts.bold(12) : Fonts.regular(12);
            if (current || Painter.width(cost, font) < pitch - 3) {
                String name = current && moment.isLastBeat() ? "kept" : String.valueOf(index + 1);
                double half = Math.max(Painter.width(cost, font), Painter.width(name, font)) / 2;
                double within = Math.max(half, Math.min(width - half, x));
                painter.text(cost, font, theme.text(), within, floor - length - 9, Painter.CENTRE);
                painter.text(name, font, theme.muted(), within, floor + 10, Painter.CENTRE);
            }
        }
    }
}
