package mcap.solve.search;

/** Some users of one CAP as the scan sees them: the matrix Σ g v vᵀ, and their load at the dual's prices. */
final class CapLoad {
    double priced;

    private double m00;
    private double m01;
    private double m02;
    private double m11;
    private double m12;
    private double m22;

    /** Sets this load to {@code before} plus one entry of the dual. */
    void set(CapLoad before, DualBound dual, int entry) {
        double v0 = dual.vectors[3 * entry];
        double v1 = dual.vectors[3 * entry + 1];
        double v2 = dual.vectors[3 * entry + 2];
        m00 = before.m00 + v0 * v0;
        m01 = before.m01 + v0 * v1;
        m02 = before.m02 + v0 * v2;
        m11 = before.m11 + v1 * v1;
        m12 = before.m12 + v1 * v2;
        m22 = before.m22 + v2 * v2;
        priced = before.priced + dual.loads[entry];
    }

    /** Whether t I − Σ g v vᵀ is positive definite. It tests the pivots, multiplied so that no division is needed. */
    boolean finishesWithin(double time) {
        double pivot = time - m00;
        double second = pivot * (time - m11) - m01 * m01;
        double third = pivot * (time - m22) - m02 * m02;
        double coupling = pivot * m12 + m01 * m02;
        return pivot > 0 && second > 0 && second * third > coupling * coupling;
    }
}
