package mcap.draw;

import java.util.List;
import mcap.text.InputException;
import mcap.text.Numbers;

/**
 * The size of an export in pixels. A picture is laid out in points, with 120 points to the inch, so the DPI sets how
 * large its text and lines are. Text of size 13 is printed at about 8 typographic points.
 */
public record ImageSize(int width, int height, int dpi) {
    private static final double POINTS_PER_INCH = 120;
    private static final int LONGEST_SIDE = 10_000;
    private static final long MOST_PIXELS = 36_000_000;
    private static final int LEAST_DPI = 30;
    private static final int MOST_DPI = 2400;
    private static final int LEAST_WIDTH_POINTS = 300;
    private static final int LEAST_HEIGHT_POINTS = 180;

    public static final ImageSize SLIDE_WIDE = new ImageSize(1920, 1080, 288);
    public static final ImageSize SLIDE = new ImageSize(1600, 1200, 288);
    public static final ImageSize ONE_COLUMN = new ImageSize(2100, 1800, 600);
    public static final ImageSize TWO_COLUMNS = new ImageSize(2148, 1200, 300);

    /** A size with a name to choose it by. */
    public record Preset(String label, ImageSize size) {}

    public static final List<Preset> PRESETS = List.of(
            new Preset("Slide 16:9", SLIDE_WIDE),
            new Preset("Slide 4:3", SLIDE),
            new Preset("Paper, one column", ONE_COLUMN),
            new Preset("Paper, two columns", TWO_COLUMNS));

    public ImageSize {
        if (Math.min(width, height) < 1 || Math.max(width, height) > LONGEST_SIDE) {
            throw new InputException("the width and the height must be from 1 to "
                    + Numbers.count(LONGEST_SIDE, "pixel") + ", but are " + width + " and " + height);
        }
        if ((long) width * height > MOST_PIXELS) {
            throw new InputException("a picture may have at most " + Numbers.count(MOST_PIXELS, "pixel"));
        }
        if (dpi < LEAST_DPI || dpi > MOST_DPI) {
            throw new InputException("the DPI must be from " + LEAST_DPI + " to " + MOST_DPI + ", but is " + dpi);
        }
        int leastWidth = pixels(LEAST_WIDTH_POINTS, dpi);
        int leastHeight = pixels(LEAST_HEIGHT_POINTS, dpi);
        if (width < leastWidth || height < leastHeight) {
            throw new InputException("at " + dpi + " DPI the text needs at least " + leastWidth + " by " + leastHeight
                    + " pixels; use more pixels or a lower DPI");
        }
    }

    /** A size with these pixels. Its DPI is chosen so that the text takes the same part of the picture as before. */
    public ImageSize scaledTo(int newWidth, int newHeight) {
        int leastWidth = pixels(LEAST_WIDTH_POINTS, LEAST_DPI);
        int leastHeight = pixels(LEAST_HEIGHT_POINTS, LEAST_DPI);
        if (newWidth < leastWidth || newHeight < leastHeight) {
            throw new InputException("a picture needs at least " + leastWidth + " by " + leastHeight + " pixels");
        }
        double factor = Math.min((double) newWidth / width, (double) newHeight / height);
        return new ImageSize(newWidth, newHeight, (int) Math.max(LEAST_DPI, Math.min(factor * dpi, MOST_DPI)));
    }

    private static int pixels(int points, int dpi) {
        return (int) Math.ceil(points * dpi / POINTS_PER_INCH);
    }

    /** The number of pixels in one point. */
    public double scale() {
        return dpi / POINTS_PER_INCH;
    }

    public double widthPoints() {
        return width / scale();
    }

    public double heightPoints() {
        return height / scale();
    }
}
