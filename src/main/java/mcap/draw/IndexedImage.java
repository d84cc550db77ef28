package mcap.draw;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/**
 * An image in 256 colours, without dithering. It is held as runs of equal pixels, because most of a slide is flat.
 */
final class IndexedImage {
    static final int COLOURS = 256;

    /** The palette is chosen from at least so many of the most common colours. */
    private static final int CANDIDATES = 1024;

    private static final int SHORT_RUN = 4;
    private static final int RGB = 0xffffff;

    private final int[] palette = new int[COLOURS];

    /** Each slot in the lowest byte, and the brightness of its colour above that, in rising order. */
    private final int[] byBrightness = new int[COLOURS];

    private int runs;
    private int[] lengths = new int[1 << 16];

    /** For each run the number of its colour, which counts the colours in the order in which they were met. */
    private int[] runColours = new int[1 << 16];

    private int colourCount;
    private int[] colours = new int[1 << 12];
    private int[] pixelCounts = new int[1 << 12];

    /** A hash table of each colour's number plus 1. Boxed keys would take most of an export's time. */
    private int[] table = new int[1 << 14];

    private final int[] slots;

    IndexedImage(BufferedImage image) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int start = 0; start < pixels.length; ) {
            start += addRun(pixels, start);
        }
        choosePalette();
        Arrays.setAll(byBrightness, slot -> (brightness(palette[slot]) << Byte.SIZE) | slot);
        Arrays.sort(byBrightness);
        slots = new int[colourCount];
        for (int colour = 0; colour < colourCount; colour++) {
            slots[colour] = nearest(colours[colour]);
        }
    }

    /** In RGB. */
    int paletteColour(int slot) {
        return palette[slot];
    }

    int runs() {
        return runs;
    }

    int length(int run) {
        return lengths[run];
    }

    /** The place of this run's colour in the palette. */
    int slot(int run) {
        return slots[runColours[run]];
    }

    /** Where the pixels first differ from the one at the start. A long run is compared with itself, shifted by one, which Java does many pixels at a time. */
    static int endOfRun(int[] pixels, int start, int limit) {
        int end = start + 1;
        for (; end < start + SHORT_RUN; end++) {
            if (end == limit || pixels[end] != pixels[start]) {
                return end;
            }
        }
        int equal = Arrays.mismatch(pixels, end - 1, limit - 1, pixels, end, limit);
        return equal < 0 ? limit : end + equal;
    }

    private int addRun(int[] pixels, int start) {
        int rgb = pixels[start] & RGB;
        int end = endOfRun(pixels, start, pixels.length);
        if (runs == lengths.length) {
            lengths = Arrays.copyOf(lengths, 2 * runs);
            runColours = Arrays.copyOf(runColours, 2 * runs);
        }
        int colour = number(rgb);
        pixelCounts[colour] += end - start;
        lengths[runs] = end - start;
        runColours[runs++] = colour;
        return end - start;
    }

    private int number(int rgb) {
        int place = placeOf(rgb);
        if (table[place] > 0) {
            return table[place] - 1;
        }
        colours[colourCount] = rgb;
        table[place] = ++colourCount;
        if (colourCount == colours.length) {
            colours = Arrays.copyOf(colours, 2 * colourCount);
            pixelCounts = Arrays.copyOf(pixelCounts, 2 * colourCount);
            table = new int[2 * table.length];
            for (int colour = 0; colour < colourCount; colour++) {
                table[placeOf(colours[colour])] = colour + 1;
            }
        }
        return colourCount - 1;
    }

    private int placeOf(int rgb) {
        int place = (rgb * 0x9e3779b1) >>> Integer.numberOfLeadingZeros(table.length - 1);
        while (table[place] > 0 && colours[table[place] - 1] != rgb) {
            place = (place + 1) & (table.length - 1);
        }
        return place;
    }

    /** Each next colour is the one whose pixels are furthest from the palette so far, so flat areas keep their exact colours. */
    private void choosePalette() {
        int least = leastCount();
        // The count is in the upper half of each number, and the colour in the lower.
        long[] common = new long[colourCount];
        int count = 0;
        int worst = 0;
        for (int colour = 0; colour < colourCount; colour++) {
            if (pixelCounts[colour] >= least) {
                common[count] = ((long) pixelCounts[colour] << Integer.SIZE) | colours[colour];
                worst = common[count] > common[worst] ? count : worst;
                count++;
            }
        }
        long[] errors = new long[count];
        Arrays.fill(errors, Long.MAX_VALUE);
        for (int slot = 0; slot < COLOURS; slot++) {
            palette[slot] = (int) common[worst];
            worst = lowerErrors(errors, common, palette[slot]);
        }
    }

    /** The number of pixels that makes a colour a candidate: the largest power of two that leaves enough of them. */
    private int leastCount() {
        int[] byLeadingZeros = new int[Integer.SIZE];
        for (int colour = 0; colour < colourCount; colour++) {
            byLeadingZeros[Integer.numberOfLeadingZeros(pixelCounts[colour])]++;
        }
        int zeros = 0;
        for (int enough = 0; enough < CANDIDATES && zeros < Integer.SIZE - 1; ) {
            enough += byLeadingZeros[++zeros];
        }
        return Integer.MIN_VALUE >>> zeros;
    }

    /** Lowers each candidate's error to that of a new colour of the palette, and returns the one with the largest. */
    private static int lowerErrors(long[] errors, long[] candidates, int added) {
        int worst = 0;
        long largest = -1;
        for (int n = 0; n < errors.length; n++) {
            long error = Math.min(errors[n], (candidates[n] >> Integer.SIZE) * distance((int) candidates[n], added));
            errors[n] = error;
            if (error > largest) {
                largest = error;
                worst = n;
            }
        }
        return worst;
    }

    /** Searches outwards from the colour's own brightness, until the brightness alone is further off than the best so far. */
    private int nearest(int rgb) {
        int own = brightness(rgb);
        int found = Arrays.binarySearch(byBrightness, own << Byte.SIZE);
        int start = found >= 0 ? found : Math.min(COLOURS - 1, -1 - found);
        int best = 0;
        int least = Integer.MAX_VALUE;
        for (int direction = -1; direction <= 1; direction += 2) {
            for (int place = start; place >= 0 && place < COLOURS; place += direction) {
                int slot = byBrightness[place] & 0xff;
                int apart = brightness(palette[slot]) - own;
                if (apart * apart / 3 > least) {
                    break;
                }
                int distance = distance(palette[slot], rgb);
                if (distance < least) {
                    least = distance;
                    best = slot;
                }
            }
        }
        return best;
    }

    private static int brightness(int rgb) {
        return (rgb >> 16) + ((rgb >> 8) & 0xff) + (rgb & 0xff);
    }

    private static int distance(int a, int b) {
        int red = ((a >> 16) & 0xff) - ((b >> 16) & 0xff);
        int green = ((a >> 8) & 0xff) - ((b >> 8) & 0xff);
        int blue = (a & 0xff) - (b & 0xff);
        return red * red + green * green + blue * blue;
    }
}
