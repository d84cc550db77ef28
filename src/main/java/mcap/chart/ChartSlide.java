package mcap.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mcap.draw.Fonts;
import mcap.draw.Painter;
import mcap.draw.Picture;
import mcap.draw.Theme;
import mcap.study.CheckedClaim;
import mcap.study.ClaimVerdict;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;

/**
 * A chart for a projector, with a large title, margins and heavy lines.
 *
 * @param explanation a sentence under the title, or nothing
 * @param claims listed under the chart, each on one line with its verdict
 */
record ChartSlide(PlotChart chart, String explanation, List<CheckedClaim> claims) implements Picture {
    /** The slide is laid out at this size or a little more, then scaled. */
    private static final double LEAST_WIDTH = 800;

    private static final double LEAST_HEIGHT = 460;
    private static final double MARGIN = 22;
    private static final int TITLE_TYPE = 23;
    private static final int CLAIM_TYPE = 15;
    private static final double CLAIM_LINE = 20;
    private static final double GAP = 10;
    private static final float HEAVIER = 1.7f;

    @Override
    public void paint(Graphics2D graphics, double fullWidth, double fullHeight, Theme theme) {
        double scale = Math.min(fullWidth / LEAST_WIDTH, fullHeight / LEAST_HEIGHT);
        double width = fullWidth / scale - 2 * MARGIN;
        graphics.scale(scale, scale);
        Painter painter = new Painter(graphics);
        double top = write(painter, chart.title(), Fonts.bold(TITLE_TYPE), theme.text(), MARGIN - 6, width);
        String caption = chart.source() + (chart.note().isEmpty() ? "" : " " + chart.note() + ".");
        top = write(painter, caption, Fonts.regular(PlotChart.TYPE_SIZE), theme.muted(), top, width);
        top = write(painter, explanation, Fonts.regular(CLAIM_TYPE), theme.text(), top, width);
        double bottom = paintClaims(painter, theme, fullHeight / scale - 6, width);
        JFreeChart plotted = chart.withoutTitle().build(theme, 1);
        thicken(plotted.getPlot());
        plotted.draw(graphics, new Rectangle2D.Double(MARGIN - 6, top, width + 12, bottom - top));
        graphics.scale(1 / scale, 1 / scale);
    }

    @Override
    public String description() {
        return Stream.concat(
                        Stream.of(chart.description(), explanation),
                        claims.stream()
                                .map(claim -> claim.statement() + ": "
                                        + claim.verdict().label() + "."))
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Writes wrapped text from this height down, and returns where it ends. */
    private static double write(Painter painter, String text, Font font, Color colour, double top, double width) {
        double line = 1.35 * font.getSize();
        double y = top;
        for (String words : text.isEmpty() ? List.<String>of() : Painter.wrap(text, font, width, width)) {
            painter.text(words, font, colour, MARGIN, y + line / 2, Painter.LEFT);
            y += line;
        }
        return y;
    }

    /** Lists the claims at the foot, in two columns if they fit. Returns where the room above them ends. */
    private double paintClaims(Painter painter, Theme theme, double bottom, double width) {
        if (claims.isEmpty()) {
            return bottom;
        }
        int half = (claims.size() + 1) / 2;
        boolean split =
                columnWidth(claims.subList(0, half)) + 3 * GAP + columnWidth(claims.subList(half, claims.size()))
                        <= width;
        int rows = split ? half : claims.size();
        double top = bottom - rows * CLAIM_LINE;
        Font heading = Fonts.regular(PlotChart.TYPE_SIZE);
        double rule = top - CLAIM_LINE / 2;
        double after = GAP
                + painter.text("The paper's claims, in this run", heading, theme.muted(), MARGIN, rule, Painter.LEFT);
        painter.box(MARGIN + after, rule, width - after, 0.7, theme.neutral());
        double x = MARGIN;
        for (List<CheckedClaim> column : List.of(claims.subList(0, rows), claims.subList(rows, claims.size()))) {
            double y = top + CLAIM_LINE / 2;
            for (CheckedClaim claim : column) {
                painter.text(
                        claim.verdict().label(),
                        Fonts.bold(CLAIM_TYPE),
                        colour(claim.verdict(), theme),
                        x,
                        y,
                        Painter.LEFT);
                painter.text(
                        claim.statement(),
                        Fonts.regular(CLAIM_TYPE),
                        theme.text(),
                        x + verdictWidth(column),
                        y,
                        Painter.LEFT);
                y += CLAIM_LINE;
            }
            x += columnWidth(column) + 3 * GAP;
        }
        return top - CLAIM_LINE - 2;
    }

    private static double verdictWidth(List<CheckedClaim> column) {
        return GAP
                + column.stream()
                        .mapToDouble(claim -> Painter.width(claim.verdict().label(), Fonts.bold(CLAIM_TYPE)))
                        .max()
                        .orElse(0);
    }

    private static double columnWidth(List<CheckedClaim> column) {
        return verdictWidth(column)
                + column.stream()
                        .mapToDouble(claim -> Painter.width(claim.statement(), Fonts.regular(CLAIM_TYPE)))
                        .max()
                        .orElse(0);
    }

    /** The colours that the window gives to verdicts. */
    private static Color colour(ClaimVerdict verdict, Theme theme) {
        boolean dark = theme == Theme.DARK;
        return switch (verdict) {
            case HOLDS -> new Color(dark ? 0x3fb950 : 0x1a7f37);
            case FAILS -> new Color(dark ? 0xf85149 : 0xcf222e);
            case IN_PART -> new Color(dark ? 0xd29922 : 0x9a6700);
            case TOO_CLOSE, NOT_TESTED -> theme.muted();
        };
    }

    private static void thicken(Plot plot) {
        if (plot instanceof PanelPair pair) {
            pair.panels().forEach(ChartSlide::thicken);
        } else if (plot instanceof XYPlot panel && panel.getRenderer() instanceof LineRenderer lines) {
            for (int series = 0; series < panel.getSeriesCount(); series++) {
                lines.setSeriesStroke(series, heavier(lines.getSeriesStroke(series)));
            }
            lines.setErrorStroke(heavier(lines.getErrorStroke()));
            lines.setDefaultOutlineStroke(SeriesStyle.stroke(1.6f));
        }
    }

    private static Stroke heavier(Stroke stroke) {
        BasicStroke line = (BasicStroke) stroke;
        return SeriesStyle.stroke(
                HEAVIER * line.getLineWidth(), Objects.requireNonNullElse(line.getDashArray(), new float[0]));
    }
}
