package mcap.draw;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/**
 * GIF's LZW compression. Image I/O's works pixel by pixel, and took a third of an export's time; this one passes over a flat
 * area in a few long strides.
 */
final class GifCompressor {
    private static final int PIXEL_BITS = 8;
    private static final int CLEAR = IndexedImage.COLOURS;
    private static final int END = CLEAR + 1;
    private static final int CODE_BITS = 12;
    private static final int TABLE_BITS = 14;
    private static final int BLOCK = 255;

    private final ByteArrayOutputStream out;

    /** A hash table. An entry holds a string's code, the pixel that follows it, and the code of that longer string. */
    private final int[] strings = new int[1 << TABLE_BITS];

    /** For each colour, the codes of its flat strings: first that of one pixel, then that of two, and so on. */
    private final int[][] flat = new int[IndexedImage.COLOURS][1];

    private final int[] longestFlat = new int[IndexedImage.COLOURS];
    private final byte[] block = new byte[BLOCK];
    private int blockSize;
    private int nextCode;
    private int codeBits = PIXEL_BITS + 1;
    private int waitingBits;
    private int waitingCount;

    /** The code of the pixels that are read but not written yet, or -1 before the first. */
    private int current = -1;

    private GifCompressor(ByteArrayOutputStream out) {
        this.out = out;
        Arrays.setAll(flat, colour -> new int[] {colour});
    }

    /** Writes a frame's image data. */
    static void write(IndexedImage image, ByteArrayOutputStream out) {
        GifCompressor compressor = new GifCompressor(out);
        out.write(PIXEL_BITS);
        compressor.clear();
        for (int run = 0; run < image.runs(); run++) {
            compressor.addRun(image.slot(run), image.length(run));
        }
        compressor.finish();
    }

    private void addRun(int colour, int length) {
        int left = length;
        while (left > 0) {
            if (current >= 0 && extend(colour)) {
                left--;
            } else {
                int stride = Math.min(left, longestFlat[colour]);
                current = flat[colour][stride - 1];
                left -= stride;
            }
        }
    }

    /** Adds the pixel to the current string if the longer one has a code. Otherwise writes the current one, and gives the longer one a code. */
    private boolean extend(int colour) {
        int key = (current << PIXEL_BITS) | colour;
        int place = (key * 0x9e3779b1) >>> (Integer.SIZE - TABLE_BITS);
        for (; strings[place] != 0; place = (place + 1) & (strings.length - 1)) {
            if (strings[place] >>> CODE_BITS == key) {
                current = strings[place] & ((1 << CODE_BITS) - 1);
                return true;
            }
        }
        writeCurrent();
        if (nextCode == 1 << CODE_BITS) {
            clear();
            return false;
        }
        int longest = longestFlat[colour];
        if (current == flat[colour][longest - 1]) {
            flat[colour] = longest < flat[colour].length ? flat[colour] : Arrays.copyOf(flat[colour], 2 * longest);
            flat[colour][longestFlat[colour]++] = nextCode;
        }
        strings[place] = (key << CODE_BITS) | nextCode++;
        return false;
    }

    /** A reader widens its codes as soon as the next one that it will define needs another bit. */
    private void writeCurrent() {
        writeCode(current);
        if (nextCode == 1 << codeBits && codeBits < CODE_BITS) {
            codeBits++;
        }
    }

    private void clear() {
        writeCode(CLEAR);
        Arrays.fill(strings, 0);
        Arrays.fill(longestFlat, 1);
        nextCode = END + 1;
        codeBits = PIXEL_BITS + 1;
    }

    private void finish() {
        writeCurrent();
        writeCode(END);
        if (waitingCount > 0) {
            writeByte();
        }
        if (blockSize > 0) {
            writeBlock();
        }
        out.write(0);
    }

    private void writeCode(int code) {
        waitingBits |= code << waitingCount;
        waitingCount += codeBits;
        while (waitingCount >= Byte.SIZE) {
            writeByte();
        }
    }

    private void writeByte() {
        block[blockSize++] = (byte) waitingBits;
        waitingBits >>>= Byte.SIZE;
        waitingCount -= Byte.SIZE;
        if (blockSize == BLOCK) {
            writeBlock();
        }
    }

    private void writeBlock() {
        out.write(blockSize);
        out.write(block, 0, blockSize);
        blockSize = 0;
    }
}
