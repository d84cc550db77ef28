package mcap.picture.panel;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.game.Strategy;
import mcap.replay.Moment;
import mcap.replay.OptionCosts;
import mcap.solve.Move;
import mcap.text.Numbers;

/** What one user could do: its own cost under each option, split into its energy and the round time. */
public final class OptionBars implements Picture {
    private static final double TOP = 26;
    private static final double LEGEND = 20;
    private static final double LEAST_ROW = 17;

    private final Moment moment;
    private final OptionCosts choices;
    private final Strategy present;
    private final boolean hidden;

    public OptionBars(Moment moment, int user) {
        this.moment = moment;
        choices = OptionCosts.of(moment.game(), moment.outcome().profile(), user);
        present = moment.outcome().profile().get(user);
        hidden = moment.hidesCostsOf(user);
    }

    /** The options that fit this height, from the top. */
    public List<OptionCosts.Choice> rows(double height) {
        int most = (int) Math.max(3, (height - TOP - LEGEND) / LEAST_ROW);
        // A shortlist of the cheapest would give a prediction away, so it is then made without looking at costs.
        return hidden
                ? choices.forGuessing(
                        most,
                        present,
                        moment.run()
                                .path()
                                .steps()
                                .get(moment.iterations())
                                .moveOf(choices.user())
                                .map(Move::to))
                : choices.shortlist(most, Set.copyOf(List.of(present, former().orElse(present))));
    }

    public Rectangle2D rowBounds(int row, double width, double height) {
        double pitch = Math.min(32, (height - TOP - LEGEND) / rows(height).size());
        return new Rectangle2D.Double(0, TOP + row * pitch, width, pitch);
    }

    /** The index of the row at this distance from the top, or -1. */
    public int rowAt(double y, double height) {
        return IntStream.range(0, rows(height).size())
                .filter(row -> rowBounds(row, 1, height).contains(0, y))
                .findFirst()
                .orElse(-1);
    }

    public String describe(OptionCosts.Choice choice) {
        if (hidden) {
            return name(choice) + ": " + note(choice);
        }
        return choice.option().strategy().label(moment.scenario()) + ": " + note(choice) + "\nEnergy "
                + Numbers.readable(choice.option().energy()) + " J, round time "
                + Numbers.seconds(choice.cost() - choice.option().energyCost());
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Painter painter = new Painter(graphics);
        List<OptionCosts.Choice> rows = rows(height);
        String user = Painter.fit(moment.game().userId(choices.user()), Fonts.bold(15), width / 3);

        String aside = rows.size() < choices.all().size()
                ? rows.size() + " of " + choices.all().size() + " options"
                : hidden ? "click your guess" : "its own cost";
        PanelParts.title(painter, theme, "What " + user + " could do", aside, width);
        double left = 10
                + Math.min(
                        0.36 * width,
                        rows.stream()
                                .mapToDouble(row -> Painter.width(name(row), Fonts.regular(14)))
                                .max()
                                .orElse(0));
        if (hidden) {
            paintHidden(painter, rows, left, width, height, theme);
            return;
        }
        double room = width
                - left
                - 8
                - Math.max(
                        Painter.width("100.0 s · best", Fonts.bold(14)),
                        rows.stream()
                                .mapToDouble(row -> Painter.width(note(row), Fonts.bold(14)))
                                .max()
                                .orElse(0));
        double scale =
                room / rows.stream().mapToDouble(OptionCosts.Choice::cost).max().orElse(1);
        for (int row = 0; row < rows.size(); row++) {
            OptionCosts.Choice choice = rows.get(row);
            Rectangle2D bounds = rowBounds(row, width, height);
            double y = bounds.getCenterY();
            double thick = bounds.getHeight() - 6;
            double energy = choice.option().energyCost() * scale;
            Color colour = theme.of(choice.option().tier());
            paintName(painter, choice, left, y, theme);
            painter.box(left, y - thick / 2, energy, thick, colour);
            painter.box(left + energy, y - thick / 2, choice.cost() * scale - energy, thick, Theme.faded(colour, 0.38));
            if (thick >= 15) {
                paintParts(painter, theme, choice, left, scale, y);
            }
            if (isBest(choice)) {
                painter.stroke(
                        new Rectangle2D.Double(left, y - thick / 2, choice.cost() * scale, thick), theme.text(), 1.5);
            }
            painter.text(
                    note(choice),
                    isBest(choice) ? Fonts.bold(14) : Fonts.regular(14),
                    theme.text(),
                    left + choice.cost() * scale + 7,
                    y,
                    Painter.LEFT);
        }
        double y = rowBounds(rows.size(), width, height).getY() + 11;
        PanelParts.legend(
                painter,
                theme,
                List.of(
                        new PanelParts.Key("α × its energy", theme.muted()),
                        new PanelParts.Key("round time", Theme.faded(theme.muted(), 0.38))),
                left,
                y,
                width);
    }

    /** While a guess is open, every bar is alike. */
    private void paintHidden(
            Painter painter, List<OptionCosts.Choice> rows, double left, double width, double height, Theme theme) {
        for (int row = 0; row < rows.size(); row++) {
            OptionCosts.Choice choice = rows.get(row);
            Rectangle2D bounds = rowBounds(row, width, height);
            double y = bounds.getCenterY();
            double length = 0.6 * (width - left);
            paintName(painter, choice, left, y, theme);
            painter.box(
                    left,
                    bounds.getY() + 3,
                    length,
                    bounds.getHeight() - 6,
                    Theme.faded(theme.of(choice.option().tier()), 0.25));
            painter.text(note(choice), Fonts.regular(14), theme.text(), left + length + 7, y, Painter.LEFT);
        }
    }

    /** Both numbers or neither: one bar's energy beside another bar's time would look comparable. */
    private static void paintParts(
            Painter painter, Theme theme, OptionCosts.Choice choice, double left, double scale, double y) {
        Font font = Fonts.regular(12);
        double energy = choice.option().energyCost();
        double time = choice.cost() - energy;
        if (DoubleStream.of(energy, time)
                .allMatch(part -> Painter.width(Numbers.readable(part), font) + 4 < part * scale)) {
            painter.text(
                    Numbers.readable(energy), font, theme.background(), left + scale * energy / 2, y, Painter.CENTRE);
            painter.text(
                    Numbers.readable(time), font, theme.text(), left + scale * (energy + time / 2), y, Painter.CENTRE);
        }
    }

    private String name(OptionCosts.Choice choice) {
        return choice.option().strategy().label(moment.scenario());
    }

    private boolean isBest(OptionCosts.Choice choice) {
        return !hidden && choice.option().equals(choices.best());
    }

    private Optional<Strategy> former() {
        return moment.moveOf(choices.user()).filter(move -> moment.isLastBeat()).map(Move::from);
    }

    private String note(OptionCosts.Choice choice) {
        Strategy strategy = choice.option().strategy();
        String cost = hidden ? "? s" : choices.seconds(choice.cost());
        if (isBest(choice)) {
            return cost + " · best";
        }
        if (strategy.equals(present)) {
            return cost + " · now";
        }
        return former().filter(strategy::equals).isPresent() ? cost + " · was" : cost;
    }

    private void paintName(Painter painter, OptionCosts.Choice choice, double left, double y, Theme theme) {
        Font font = Fonts.regular(14);
        painter.text(Painter.fit(name(choice), font, left - 9), font, theme.text(), 0, y, Painter.LEFT);
    }
}
