package mcap.sdp;

import java.util.Objects;

/**
 * One block of the variable X: a vector of nonnegative numbers, or a positive semidefinite matrix. All blocks are
 * stored one after another in one array of <em>cells</em>. A matrix stores both of its triangles, so that an inner
 * product of matrices is a dot product of cells.
 *
 * @param offset its first cell
 */
public record Block(int offset, int order, boolean semidefinite) {
    public int cellCount() {
        return semidefinite ? order * order : order;
    }

    /** The cell of an entry. A nonnegative block has only its diagonal. */
    public int cell(int row, int column) {
        Objects.checkIndex(row, order);
        Objects.checkIndex(column, order);
        if (!semidefinite && row != column) {
            throw new IllegalArgumentException("a nonnegative block has no entry off its diagonal");
        }
        return offset + (semidefinite ? row * order + column : row);
    }
}
