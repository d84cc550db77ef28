package mcap.ui.picture;

import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import mcap.chart.Fonts;
import mcap.chart.Picture;
import mcap.chart.Theme;
import mcap.solve.Solution;
import mcap.ui.state.Caption;
import mcap.ui.state.Moment;
import mcap.ui.state.Phase;
import mcap.ui.state.Story;

/** One moment as a whole slide, with its caption: what is presented, and each frame of an exported run. */
public record Slide(Moment moment, double progress, Optional<Solution.Searched> search) implements Picture {
    /** The slide is laid out at this size or a little more, then scaled, so its type is large on any screen. */
    private static final double LEAST_WIDTH = 1000;

    private static final double LEAST_HEIGHT = 562;
    private static final double PANEL = 360;
    private static final double CAPTION = 92;
    private static final double PAD = 16;

    /** One slide for each frame of a story. */
    public static List<Picture> steps(Story story, Optional<Solution.Searched> search) {
        return IntStream.range(0, story.frames())
                .mapToObj(frame -> lazily(story, frame, search))
                .toList();
    }

    private static Picture lazily(Story story, int frame, Optional<Solution.Searched> search) {
        return (graphics, width, height, theme) ->
                new Slide(Moment.endOf(story, frame), 1, search).paint(graphics, width, height, theme);
    }

    @Override
    public void paint(Graphics2D graphics, double fullWidth, double fullHeight, Theme theme) {
        double scale = Math.min(fullWidth / LEAST_WIDTH, fullHeight / LEAST_HEIGHT);
        double width = fullWidth / scale;
        double height = fullHeight / scale;
        double left = width - PANEL - 2 * PAD;
        double bottom = height - CAPTION;
        graphics.scale(scale, scale);
        Ink ink = new Ink(graphics);
        ink.inset(MapPicture.of(moment, progress), theme, 0, 0, left, bottom);
        ink.box(left, 0, width - left, height, theme.background());
        ink.box(0, bottom, width, CAPTION, theme.background());
        ink.box(left, 0, 1, bottom, theme.neutral());
        ink.box(0, bottom, width, 1, theme.neutral());
        ink.inset(new Figures(moment, search, Optional.empty()), theme, left + PAD, PAD, PANEL, 50);
        paintPanels(ink, theme, left + PAD, 80, bottom - 88);
        paintCaption(ink, theme, bottom, width);
        graphics.scale(1 / scale, 1 / scale);
    }

    private void paintPanels(Ink ink, Theme theme, double x, double y, double height) {
        if (!moment.hasProfile()) {
            ink.inset(new ChanceBars(moment), theme, x, y, PANEL, height);
            return;
        }
        double upper = moment.phase() == Phase.ROUND || moment.protagonist() >= 0 ? 0.45 * height : 0;
        if (moment.phase() == Phase.ROUND) {
            ink.inset(new DrawBars(moment), theme, x, y, PANEL, upper - 8);
        } else if (moment.protagonist() >= 0) {
            ink.inset(new OptionBars(moment, moment.protagonist()), theme, x, y, PANEL, upper - 8);
        }
        ink.inset(new TimeBars(moment), theme, x, y + upper, PANEL, height - upper);
    }

    private void paintCaption(Ink ink, Theme theme, double top, double width) {
        Caption caption = Caption.of(moment, search);
        double indent = Ink.width(caption.heading(), Fonts.bold(20)) + 8;
        List<String> lines = Ink.wrap(caption.sentence(), Fonts.regular(20), width - 2 * PAD - indent, width - 2 * PAD);
        double y = top + CAPTION / 2 - 13 * (lines.size() - 1);
        ink.text(caption.heading(), Fonts.bold(20), theme.text(), PAD, y, Ink.LEFT);
        for (int line = 0; line < lines.size(); line++) {
            ink.text(
                    lines.get(line),
                    Fonts.regular(20),
                    theme.text(),
                    PAD + (line == 0 ? indent : 0),
                    y + 26 * line,
                    Ink.LEFT);
        }
    }
}
