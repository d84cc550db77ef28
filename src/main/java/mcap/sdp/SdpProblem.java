package mcap.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Minimise C • X subject to A_i • X = b_i, with every block of X in its cone. The dual is to maximise b · y with Z = C
 * − Σ y_i A_i in the cones. Immutable.
 *
 * <p>The solver eliminates the constraints in the given order, so that order decides how sparse the factor is. Put the
 * constraints that share few variables first, and those that connect many others last.
 */
public final class SdpProblem {
    /** Use this in place of a constraint's index to mean the objective C. */
    public static final int OBJECTIVE = -1;

    final double[] costs;
    final double[] rightSides;
    final double[] dualGuess;
    final SparseLines byConstraint;
    final SparseLines byCell;
    private final List<Block> blocks;

    /** Receives the entries on and above the diagonal of C and of each A_i. All indices start at 0. */
    @FunctionalInterface
    public interface EntryVisitor {
        void visit(int constraint, int block, int row, int column, double value);
    }

    private SdpProblem(Builder built) {
        blocks = List.copyOf(built.blocks);
        costs = Arrays.copyOf(built.costs, built.cellCount);
        rightSides = Arrays.copyOf(built.rightSides, built.constraintCount);
        dualGuess = Arrays.copyOf(built.dualGuess, built.constraintCount);
        byConstraint =
                new SparseLines(rightSides.length, built.constraints, built.cells, built.values, built.entryCount);
        byCell = byConstraint.transposed(costs.length);
    }

    public List<Block> blocks() {
        return blocks;
    }

    public int constraintCount() {
        return rightSides.length;
    }

    public double rightSide(int constraint) {
        return rightSides[constraint];
    }

    /** Visits the objective's entries, then each constraint's. */
    public void forEachEntry(EntryVisitor visitor) {
        int[] owners = blockOfEachCell();
        for (int cell = 0; cell < costs.length; cell++) {
            if (costs[cell] != 0) {
                visit(visitor, OBJECTIVE, owners[cell], cell, costs[cell]);
            }
        }
        for (int constraint = 0; constraint < constraintCount(); constraint++) {
            for (int entry = byConstraint.start[constraint]; entry < byConstraint.start[constraint + 1]; entry++) {
                int cell = byConstraint.position[entry];
                visit(visitor, constraint, owners[cell], cell, byConstraint.value[entry]);
            }
        }
    }

    private void visit(EntryVisitor visitor, int constraint, int owner, int cell, double value) {
        Block block = blocks.get(owner);
        int place = cell - block.offset();
        int row = block.semidefinite() ? place / block.order() : place;
        int column = place % block.order();
        if (row <= column) {
            visitor.visit(constraint, owner, row, column, value);
        }
    }

    int[] blockOfEachCell() {
        int[] owners = new int[costs.length];
        for (int n = 0; n < blocks.size(); n++) {
            Block block = blocks.get(n);
            Arrays.fill(owners, block.offset(), block.offset() + block.cellCount(), n);
        }
        return owners;
    }

    /** Collects a problem, in any order. */
    public static final class Builder {
        private final List<Block> blocks = new ArrayList<>();
        private double[] costs = new double[16];
        private double[] rightSides = new double[16];
        private double[] dualGuess = new double[16];
        private int[] constraints = new int[64];
        private int[] cells = new int[64];
        private double[] values = new double[64];
        private int cellCount;
        private int constraintCount;
        private int entryCount;

        public Block nonnegative(int size) {
            return append(new Block(cellCount, size, false));
        }

        public Block semidefinite(int order) {
            return append(new Block(cellCount, order, true));
        }

        private Block append(Block block) {
            blocks.add(block);
            cellCount += block.cellCount();
            if (cellCount > costs.length) {
                costs = Arrays.copyOf(costs, Math.max(cellCount, costs.length * 3 / 2));
            }
            return block;
        }

        /** Starts a constraint, and returns its index. */
        public int constraint(double rightSide) {
            return constraint(rightSide, 0);
        }

        /** The same, with a guess at its y. Where the guesses are strictly feasible, the solver starts from them. */
        public int constraint(double rightSide, double guess) {
            if (constraintCount == rightSides.length) {
                rightSides = Arrays.copyOf(rightSides, 2 * constraintCount);
                dualGuess = Arrays.copyOf(dualGuess, 2 * constraintCount);
            }
            rightSides[constraintCount] = rightSide;
            dualGuess[constraintCount] = guess;
            return constraintCount++;
        }

        /** Sets an entry on the diagonal. Each entry may be set once. */
        public void set(int constraint, Block block, int index, double value) {
            set(constraint, block, index, index, value);
        }

        /** Sets an entry of a constraint's matrix, or of the {@link #OBJECTIVE}'s, and the symmetric entry too. */
        public void set(int constraint, Block block, int row, int column, double value) {
            put(constraint, block.cell(row, column), value);
            if (row != column) {
                put(constraint, block.offset() + column * block.order() + row, value);
            }
        }

        private void put(int constraint, int cell, double value) {
            if (constraint == OBJECTIVE) {
                costs[cell] = value;
            } else if (value != 0) {
                if (entryCount == values.length) {
                    int room = entryCount * 3 / 2;
                    constraints = Arrays.copyOf(constraints, room);
                    cells = Arrays.copyOf(cells, room);
                    values = Arrays.copyOf(values, room);
                }
                constraints[entryCount] = Objects.checkIndex(constraint, constraintCount);
                cells[entryCount] = cell;
                values[entryCount++] = value;
            }
        }

        public SdpProblem build() {
            return new SdpProblem(this);
        }
    }
}
