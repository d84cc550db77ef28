package mcap.chart;

import java.awt.Graphics2D;
import java.util.Optional;
import mcap.model.Scenario;

/** A chart that is drawn by hand, with the line beneath it that names its scenario and seed. */
public record CaptionedPicture(Picture picture, Scenario scenario) implements Picture {
    private static final int LINE = 20;

    @Override
    public void paint(Graphics2D graphics, double width, double height, Theme theme) {
        picture.paint(graphics, width, height - LINE, theme);
        graphics.setFont(Fonts.regular(PlotChart.CAPTION_SIZE));
        graphics.setColor(theme.muted());
        graphics.drawString(ChartSource.of(scenario), LINE / 2f, (float) height - LINE / 2f);
    }

    @Override
    public Optional<Picture> bare() {
        return Optional.of(picture);
    }
}
