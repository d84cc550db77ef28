package mcap.sdp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;

/**
 * The matrix M_ij = A_i • (X A_j Z⁻¹) of the Newton system, and its sparse LDLᵀ factors. M_ij is nonzero only where
 * constraints i and j share a scalar variable or a matrix block, so a sparse problem gives a sparse M. A scalar that
 * very many constraints share would make M dense. Each such scalar gets an extra row and column (a border) instead, as
 * in [M a; aᵀ −z/x].
 */
final class SchurComplement {
    private static final int MOST_SHARERS = 30;
    private static final double MOST_REGULARISATION = 1e-6;

    private final SparseLines byConstraint;
    private final SparseLines byCell;
    private final List<Block> blocks;
    private final int[] owners;
    private final int constraintCount;

    /** For each matrix block, the cells that any constraint uses. */
    private final int[][] usedCells;

    private final int[] borderCells;

    // The upper triangle, column by column, with the diagonal last in each.
    private final int[] columnStarts;
    private final int[] rows;
    private final double[] values;
    private final R064CSC matrix;

    private final SparseQDLDL factors = new SparseQDLDL();
    private final SparseQDLDL.EliminationTree tree;
    private final double[] scales;
    private final double[] work;

    SchurComplement(SdpProblem problem) {
        byConstraint = problem.byConstraint;
        byCell = problem.byCell;
        blocks = problem.blocks();
        owners = problem.blockOfEachCell();
        constraintCount = problem.constraintCount();
        usedCells = blocks.stream().map(this::usedCellsOf).toArray(int[][]::new);
        borderCells = IntStream.range(0, owners.length).filter(this::isBorder).toArray();
        int size = constraintCount + borderCells.length;
        columnStarts = new int[size + 1];
        rows = findPattern();
        values = new double[rows.length];
        scales = new double[size];
        work = new double[size];
        matrix = new R064CSC(size, size, values, rows, columnStarts);
        tree = factors.computeEliminationTree(matrix);
    }

    private int[] usedCellsOf(Block block) {
        return IntStream.range(block.offset(), block.offset() + (block.semidefinite() ? block.cellCount() : 0))
                .filter(cell -> byCell.length(cell) > 0)
                .toArray();
    }

    private boolean isBorder(int cell) {
        return byCell.length(cell) > MOST_SHARERS && !blocks.get(owners[cell]).semidefinite();
    }

    private int[] findPattern() {
        int[] found = new int[0];
        int[] met = new int[columnStarts.length];
        int[] lastMetBy = new int[constraintCount];
        Arrays.fill(lastMetBy, -1);
        for (int column = 0; column + 1 < columnStarts.length; column++) {
            int count = 0;
            if (column >= constraintCount) {
                count = meet(borderCells[column - constraintCount], column, lastMetBy, met, 0);
            } else {
                count = meetAll(column, lastMetBy, met);
            }
            Arrays.sort(met, 0, count);
            met[count++] = column;
            int end = columnStarts[column] + count;
            if (end > found.length) {
                found = Arrays.copyOf(found, end * 3 / 2);
            }
            System.arraycopy(met, 0, found, columnStarts[column], count);
            columnStarts[column + 1] = end;
        }
        return Arrays.copyOf(found, columnStarts[columnStarts.length - 1]);
    }

    private int meetAll(int column, int[] lastMetBy, int[] met) {
        int count = 0;
        int lastOwner = -1;
        for (int entry = byConstraint.start[column]; entry < byConstraint.start[column + 1]; entry++) {
            int cell = byConstraint.position[entry];
            if (owners[cell] != lastOwner) {
                lastOwner = owners[cell];
                for (int other : usedCells[lastOwner]) {
                    count = meet(other, column, lastMetBy, met, count);
                }
            }
            if (!isBorder(cell)) {
                count = meet(cell, column, lastMetBy, met, count);
            }
        }
        return count;
    }

    /** Appends the earlier constraints that use the cell and are new to this column, and returns the new count. */
    private int meet(int cell, int column, int[] lastMetBy, int[] met, int known) {
        int count = known;
        for (int entry = byCell.start[cell]; entry < byCell.start[cell + 1]; entry++) {
            int row = byCell.position[entry];
            if (row < column && lastMetBy[row] != column) {
                lastMetBy[row] = column;
                met[count++] = row;
            }
        }
        return count;
    }

    /**
     * Builds and factors the matrix at a point. Returns false if that fails. ojAlgo rejects a pivot that is as small as
     * the rounding error of the largest one, so the diagonal is scaled to 1 and then raised until ojAlgo accepts every
     * pivot.
     */
    boolean factor(double[] x, double[] zInverse, double regularisation) {
        Arrays.fill(work, 0);
        for (int column = 0; column < constraintCount; column++) {
            double bordered = accumulate(column, x, zInverse);
            gather(column, work[column] + bordered);
        }
        for (int n = 0; n < borderCells.length; n++) {
            int cell = borderCells[n];
            scatter(cell, 1, constraintCount);
            work[constraintCount + n] = -1 / (x[cell] * zInverse[cell]);
            gather(constraintCount + n, -work[constraintCount + n]);
        }
        double least = Math.max(regularisation, 2 * work.length * Math.ulp(1.0));
        for (double raise = least; raise < MOST_REGULARISATION; raise *= 100) {
            for (int column = 0; column < constraintCount; column++) {
                values[columnStarts[column + 1] - 1] += raise;
            }
            if (factors.factor(matrix, tree)) {
                return true;
            }
        }
        return false;
    }

    /** Adds up a column in the work array, and returns what the border would have added to its diagonal. */
    private double accumulate(int column, double[] x, double[] zInverse) {
        double bordered = 0;
        int end = byConstraint.start[column + 1];
        int entry = byConstraint.start[column];
        while (entry < end) {
            int cell = byConstraint.position[entry];
            int next = entry + 1;
            if (usedCells[owners[cell]].length > 0) {
                while (next < end && owners[byConstraint.position[next]] == owners[cell]) {
                    next++;
                }
                accumulateMatrix(column, entry, next, x, zInverse);
            } else {
                double weight = byConstraint.value[entry] * x[cell] * zInverse[cell];
                if (byCell.length(cell) > MOST_SHARERS) {
                    bordered += weight * byConstraint.value[entry];
                } else {
                    scatter(cell, weight, column);
                }
            }
            entry = next;
        }
        return bordered;
    }

    /** Computes the used cells of X A Z⁻¹ for the entries that one constraint has in one block. */
    private void accumulateMatrix(int column, int from, int to, double[] x, double[] zInverse) {
        int owner = owners[byConstraint.position[from]];
        int offset = blocks.get(owner).offset();
        int order = blocks.get(owner).order();
        for (int cell : usedCells[owner]) {
            int left = offset + (cell - offset) / order * order;
            int right = offset + (cell - offset) % order * order;
            double sum = 0;
            for (int entry = from; entry < to; entry++) {
                int place = byConstraint.position[entry] - offset;
                sum += x[left + place / order] * byConstraint.value[entry] * zInverse[right + place % order];
            }
            scatter(cell, sum, column);
        }
    }

    private void scatter(int cell, double weight, int lastRow) {
        int end = byCell.start[cell + 1];
        for (int entry = byCell.start[cell]; entry < end && byCell.position[entry] <= lastRow; entry++) {
            work[byCell.position[entry]] += weight * byCell.value[entry];
        }
    }

    private void gather(int column, double diagonal) {
        scales[column] = diagonal > 0 ? 1 / Math.sqrt(diagonal) : 1;
        for (int entry = columnStarts[column]; entry < columnStarts[column + 1]; entry++) {
            values[entry] = work[rows[entry]] * scales[rows[entry]] * scales[column];
            work[rows[entry]] = 0;
        }
    }

    /** The factored matrix's inverse times a vector, as a new array. */
    double[] solve(double[] rightSide) {
        for (int row = 0; row < work.length; row++) {
            work[row] = row < constraintCount ? rightSide[row] * scales[row] : 0;
        }
        factors.ftran(work);
        double[] solution = new double[constraintCount];
        for (int row = 0; row < constraintCount; row++) {
            solution[row] = work[row] * scales[row];
        }
        return solution;
    }
}
