package mcap.ui.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mcap.chart.Fonts;
import mcap.chart.Picture;
import mcap.chart.Theme;
import mcap.game.Strategy;
import mcap.model.Numbers;
import mcap.solve.Step;
import mcap.ui.state.Choices;
import mcap.ui.state.Moment;

/** What one user could do: its own cost under each option, split into its energy and the round time. */
public final class OptionBars implements Picture {
    private static final double TOP = 26;
    private static final double LEGEND = 20;
    private static final double LEAST_ROW = 17;

    private final Moment moment;
    private final Choices choices;
    private final Strategy present;

    public OptionBars(Moment moment, int user) {
        this.moment = moment;
        choices = Choices.of(moment.game(), moment.outcome().profile(), user);
        present = moment.outcome().profile().get(user);
    }

    /** The options that fit this height, from the top. */
    public List<Choices.Choice> rows(double height) {
        return choices.shortlist(
                (int) Math.max(3, (height - TOP - LEGEND) / LEAST_ROW),
                Set.copyOf(List.of(present, former().orElse(present))));
    }

    public Rectangle2D rowBounds(int row, double width, double height) {
        double pitch = Math.min(32, (height - TOP - LEGEND) / rows(height).size());
        return new Rectangle2D.Double(0, TOP + row * pitch, width, pitch);
    }

    public String describe(Choices.Choice choice) {
        return choice.option().strategy().label(moment.scenario()) + ": " + note(choice) + "\nEnergy "
                + Numbers.readable(choice.option().energy()) + " J, round time "
                + Numbers.seconds(choice.cost() - choice.option().energyCost());
    }

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        Ink ink = new Ink(graphics);
        List<Choices.Choice> rows = rows(height);
        String user = Ink.fit(moment.game().userId(choices.user()), Fonts.bold(15), width / 3);
        ink.text("What " + user + " could do", Fonts.bold(15), theme.text(), 0, 11, Ink.LEFT);
        String aside = rows.size() < choices.all().size()
                ? rows.size() + " of " + choices.all().size() + " options"
                : "its own cost";
        ink.text(aside, Fonts.regular(13), theme.muted(), width, 11, Ink.RIGHT);
        double left = 10
                + Math.min(
                        0.36 * width,
                        rows.stream()
                                .mapToDouble(row -> Ink.width(name(row), Fonts.regular(14)))
                                .max()
                                .orElse(0));
        double room = width
                - left
                - 8
                - Math.max(
                        Ink.width("100.0 s · best", Fonts.bold(14)),
                        rows.stream()
                                .mapToDouble(row -> Ink.width(note(row), Fonts.bold(14)))
                                .max()
                                .orElse(0));
        double scale =
                room / rows.stream().mapToDouble(Choices.Choice::cost).max().orElse(1);
        for (int row = 0; row < rows.size(); row++) {
            Choices.Choice choice = rows.get(row);
            Rectangle2D bounds = rowBounds(row, width, height);
            double y = bounds.getCenterY();
            double thick = bounds.getHeight() - 6;
            double energy = choice.option().energyCost() * scale;
            Color colour = theme.of(choice.option().tier());
            ink.text(
                    Ink.fit(name(choice), Fonts.regular(14), left - 9),
                    Fonts.regular(14),
                    theme.text(),
                    0,
                    y,
                    Ink.LEFT);
            ink.box(left, y - thick / 2, energy, thick, colour);
            ink.box(left + energy, y - thick / 2, choice.cost() * scale - energy, thick, Theme.faded(colour, 0.38));
            if (thick >= 15) {
                inside(ink, Numbers.readable(choice.option().energyCost()), theme.background(), left, energy, y);
                inside(
                        ink,
                        Numbers.readable(choice.cost() - choice.option().energyCost()),
                        theme.text(),
                        left + energy,
                        choice.cost() * scale - energy,
                        y);
            }
            if (isBest(choice)) {
                ink.stroke(
                        new Rectangle2D.Double(left, y - thick / 2, choice.cost() * scale, thick), theme.text(), 1.5);
            }
            ink.text(
                    note(choice),
                    isBest(choice) ? Fonts.bold(14) : Fonts.regular(14),
                    theme.text(),
                    left + choice.cost() * scale + 7,
                    y,
                    Ink.LEFT);
        }
        double y = rowBounds(rows.size(), width, height).getY() + 11;
        double next = ink.key("α × its energy", theme.muted(), theme, left, y);
        ink.key("round time", Theme.faded(theme.muted(), 0.38), theme, next, y);
    }

    private static void inside(Ink ink, String text, Color colour, double x, double room, double y) {
        if (Ink.width(text, Fonts.regular(12)) + 4 < room) {
            ink.text(text, Fonts.regular(12), colour, x + room / 2, y, Ink.CENTRE);
        }
    }

    private String name(Choices.Choice choice) {
        return choice.option().strategy().label(moment.scenario());
    }

    private boolean isBest(Choices.Choice choice) {
        return !moment.asking() && choice.option().equals(choices.best());
    }

    private Optional<Strategy> former() {
        return moment.step()
                .filter(step -> step.user() == choices.user() && moment.isLastBeat())
                .map(Step::from);
    }

    private String note(Choices.Choice choice) {
        Strategy strategy = choice.option().strategy();
        String cost = Numbers.seconds(choice.cost());
        if (isBest(choice)) {
            return cost + " · best";
        }
        if (strategy.equals(present)) {
            return cost + " · now";
        }
        return former().filter(strategy::equals).isPresent() ? cost + " · was" : cost;
    }
}
