package mcap.ui.picture;

import java.awt.Font;
import java.awt.Graphics2D;
import java.util.List;
import mcap.chart.Fonts;
import mcap.chart.Picture;
import mcap.chart.Theme;
import mcap.model.Numbers;
import mcap.solve.Solution;
import mcap.ui.state.Moment;

/** The K draws with their costs, appearing one by one; the cheapest stays. */
public record DrawBars(Moment moment) implements Picture {
    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Ink ink = new Ink(graphics);
        List<Solution.Plain> draws = moment.story().rounded().orElseThrow().draws();
        ink.text("The " + Numbers.count(draws.size(), "draw"), Fonts.bold(15), theme.text(), 0, 11, Ink.LEFT);
        ink.text("system cost (s)", Fonts.regular(13), theme.muted(), width, 11, Ink.RIGHT);
        double pitch = Math.min(70, width / draws.size());
        double floor = height - 20;
        double scale =
                (floor - 46) / draws.stream().mapToDouble(Solution::cost).max().orElse(1);
        boolean tight =
                draws.stream().anyMatch(draw -> Ink.width(Numbers.readable(draw.cost()), Fonts.bold(12)) > pitch - 3);
        int shown = moment.isLastBeat() ? draws.size() : moment.draw() + 1;
        for (int index = 0; index < shown; index++) {
            boolean current = index == moment.draw();
            double x = (index + 0.5) * pitch;
            double length = draws.get(index).cost() * scale;
            ink.box(
                    x - 0.36 * pitch,
                    floor - length,
                    0.72 * pitch,
                    length,
                    current ? theme.highlight() : theme.neutral());
            String cost = tight
                    ? Numbers.significant(draws.get(index).cost(), 3)
                    : Numbers.readable(draws.get(index).cost());
            Font font = current ? Fonts.bold(12) : Fonts.regular(12);
            if (current || Ink.width(cost, font) < pitch - 3) {
                double within = Math.max(18, Math.min(width - 18, x));
                ink.text(cost, font, theme.text(), within, floor - length - 9, Ink.CENTRE);
                ink.text(
                        current && moment.isLastBeat() ? "kept" : String.valueOf(index + 1),
                        font,
                        theme.muted(),
                        within,
                        floor + 10,
                        Ink.CENTRE);
            }
        }
    }
}
