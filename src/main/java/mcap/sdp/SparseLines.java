package mcap.sdp;

import java.util.Arrays;

/** A sparse matrix kept line by line: line n has the entries from {@code start[n]} up to {@code start[n + 1]}. */
final class SparseLines {
    final int[] start;
    final int[] position;
    final double[] value;

    /** Sorts the first {@code count} triplets by line, keeping their order within a line. */
    SparseLines(int lineCount, int[] lines, int[] positions, double[] values, int count) {
        start = new int[lineCount + 1];
        position = new int[count];
        value = new double[count];
        for (int entry = 0; entry < count; entry++) {
            start[lines[entry] + 1]++;
        }
        for (int line = 0; line < lineCount; line++) {
            start[line + 1] += start[line];
        }
        int[] next = start.clone();
        for (int entry = 0; entry < count; entry++) {
            int place = next[lines[entry]]++;
            position[place] = positions[entry];
            value[place] = values[entry];
        }
    }

    int lineCount() {
        return start.length - 1;
    }

    int length(int line) {
        return start[line + 1] - start[line];
    }

    /** The transpose. Within each of its lines, the entries are sorted by position. */
    SparseLines transposed(int positionCount) {
        int[] lines = new int[position.length];
        for (int line = 0; line < lineCount(); line++) {
            Arrays.fill(lines, start[line], start[line + 1], line);
        }
        return new SparseLines(positionCount, position, lines, value, lines.length);
    }

    /** Sets each entry of the product to its line's dot product with the vector. */
    void multiply(double[] vector, double[] product) {
        for (int line = 0; line < product.length; line++) {
            double sum = 0;
            for (int entry = start[line]; entry < start[line + 1]; entry++) {
                sum += value[entry] * vector[position[entry]];
            }
            product[line] = sum;
        }
    }
}
