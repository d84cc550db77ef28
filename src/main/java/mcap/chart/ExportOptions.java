package mcap.chart;

import mcap.draw.ImageSize;
import mcap.draw.Picture;
import mcap.io.table.CsvStyle;

/**
 * How pictures and their numbers are written.
 *
 * @param bare without title and caption, for a paper that has its own
 * @param eachRound whether a figure's numbers come with those of its single rounds
 */
public record ExportOptions(ImageSize size, boolean bare, CsvStyle numbers, boolean eachRound) {
    /** The window's options, which always include the single rounds. */
    public ExportOptions(ImageSize size, boolean bare, CsvStyle numbers) {
        this(size, bare, numbers, true);
    }

    /** The picture as it is to be written. */
    public Picture dress(Picture picture) {
        return bare ? picture.bare().orElse(picture) : picture;
    }
}
