package mcap.sdp;

import java.util.Arrays;
import java.util.Optional;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/** A block that is a positive semidefinite matrix. */
final class SemidefiniteCone implements Cone {
    private final int offset;
    private final int order;
    private final R064Store store;
    private final Cholesky<Double> cholesky;
    private final Eigenvalue<Double> eigen;
    private final double[] eigenvalues;
    private final double[] halfProduct;

    // L⁻¹ for X = L Lᵀ, and the same for Z.
    private final double[] primalRoot;
    private final double[] dualRoot;

    SemidefiniteCone(Block block) {
        offset = block.offset();
        order = block.order();
        store = R064Store.FACTORY.make(order, order);
        cholesky = Cholesky.R064.make(store);
        eigen = Eigenvalue.R064.make(store, true);
        eigenvalues = new double[order];
        halfProduct = new double[block.cellCount()];
        primalRoot = new double[block.cellCount()];
        dualRoot = new double[block.cellCount()];
    }

    @Override
    public boolean moveTo(double[] x, double[] z, double[] zInverse) {
        if (!invertFactor(x, primalRoot) || !invertFactor(z, dualRoot)) {
            return false;
        }
        for (int row = 0; row < order; row++) {
            for (int column = 0; column <= row; column++) {
                double sum = 0;
                for (int k = row; k < order; k++) {
                    sum += dualRoot[k * order + row] * dualRoot[k * order + column];
                }
                zInverse[offset + row * order + column] = sum;
                zInverse[offset + column * order + row] = sum;
            }
        }
        return true;
    }

    private boolean invertFactor(double[] matrix, double[] inverse) {
        System.arraycopy(matrix, offset, store.data, 0, inverse.length);
        cholesky.decompose(store);
        MatrixStore<Double> factor = cholesky.getL();
        Arrays.fill(inverse, 0);
        for (int row = 0; row < order; row++) {
            double pivot = factor.doubleValue(row, row);
            if (!(pivot > 0)) {
                return false;
            }
            inverse[row * order + row] = 1 / pivot;
            for (int k = 0; k < row; k++) {
                double weight = factor.doubleValue(row, k) / pivot;
                for (int column = 0; column <= k; column++) {
                    inverse[row * order + column] -= weight * inverse[k * order + column];
                }
            }
        }
        return cholesky.isSPD();
    }

    @Override
    public void multiply(double[] left, double[] middle, double[] right, double[] product) {
        startProduct(left, offset, middle);
        finishProduct(right, offset, store.data);
        for (int row = 0; row < order; row++) {
            for (int column = 0; column < order; column++) {
                product[offset + row * order + column] =
                        (store.data[row * order + column] + store.data[column * order + row]) / 2;
            }
        }
    }

    @Override
    public double primalRoom(double[] dx) {
        return room(primalRoot, dx);
    }

    @Override
    public double dualRoom(double[] dz) {
        return room(dualRoot, dz);
    }

    /** L Lᵀ + s D is singular where s = −1 / λ for an eigenvalue λ of L⁻¹ D L⁻ᵀ. */
    private double room(double[] root, double[] direction) {
        startProduct(root, 0, direction);
        finishProduct(root, 0, store.data);
        if (!Double.isFinite(Vectors.norm(store.data))) {
            return 0;
        }
        eigen.computeValuesOnly(store);
        eigen.getEigenvalues(eigenvalues, Optional.empty());
        double fastestFall = 0;
        for (double eigenvalue : eigenvalues) {
            fastestFall = Math.max(fastestFall, -eigenvalue);
        }
        return 1 / fastestFall;
    }

    private void startProduct(double[] left, int leftOffset, double[] middle) {
        multiplyByTranspose(left, leftOffset, middle, offset, halfProduct);
    }

    private void finishProduct(double[] right, int rightOffset, double[] product) {
        multiplyByTranspose(halfProduct, 0, right, rightOffset, product);
    }

    /** A plain loop over the cells. Most blocks are 3 × 3, so copying them for ojAlgo would take longer than this. */
    private void multiplyByTranspose(double[] left, int leftOffset, double[] right, int rightOffset, double[] product) {
        for (int row = 0; row < order; row++) {
            for (int column = 0; column < order; column++) {
                double sum = 0;
                for (int k = 0; k < order; k++) {
                    sum += left[leftOffset + row * order + k] * right[rightOffset + column * order + k];
                }
                product[row * order + column] = sum;
            }
        }
    }
}
