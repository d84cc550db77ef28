package mcap.chart;

import mcap.io.table.CsvStyle;

/**
 * How pictures and their numbers are written.
 *
 * @param bare without title and caption, for a paper that has its own
 */
public record ExportOptions(ImageSize size, boolean bare, CsvStyle numbers) {
    /** The picture as it is to be written. */
    public Picture dress(Picture picture) {
        return bare ? picture.bare().orElse(picture) : picture;
    }
}
