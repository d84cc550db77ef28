package mcap.game;

/**
 * The top eigenvalue and eigenvector of a sum of outer products of nonnegative 3-vectors. It squares the matrix again
 * and again until only one direction is left. Nothing is subtracted, so even a component that is far smaller than the
 * others stays precise. It creates no objects.
 */
public final class TopEigen {
    private static final int MOST_SQUARINGS = 64;

    private double m00;
    private double m01;
    private double m02;
    private double m11;
    private double m12;
    private double m22;
    private double q0;
    private double q1;
    private double q2;

    void clear() {
        set(0, 0, 0, 0, 0, 0);
    }

    /** Sets the upper triangle, row by row. */
    void set(double a, double b, double c, double d, double e, double f) {
        m00 = a;
        m01 = b;
        m02 = c;
        m11 = d;
        m12 = e;
        m22 = f;
    }

    /** Adds weight × v vᵀ. */
    public void add(double weight, double v0, double v1, double v2) {
        m00 += weight * v0 * v0;
        m01 += weight * v0 * v1;
        m02 += weight * v0 * v2;
        m11 += weight * v1 * v1;
        m12 += weight * v1 * v2;
        m22 += weight * v2 * v2;
    }

    /** Returns the top eigenvalue, and keeps its unit vector for {@link #project}. The matrix must not be zero. */
    public double solve() {
        double scale = 1 / (m00 + m11 + m22);
        double a = m00 * scale;
        double b = m01 * scale;
        double c = m02 * scale;
        double d = m11 * scale;
        double e = m12 * scale;
        double f = m22 * scale;
        double trace = 0;
        // The matrix has trace 1, so its square has trace 1 only if its rank is one. Otherwise the square's trace is
        // below 1 by about twice the second eigenvalue.
        for (int n = 0; n < MOST_SQUARINGS && trace < 1 - 1e-9; n++) {
            double aa = a * a + b * b + c * c;
            double bb = a * b + b * d + c * e;
            double cc = a * c + b * e + c * f;
            double dd = b * b + d * d + e * e;
            double ee = b * c + d * e + e * f;
            double ff = c * c + e * e + f * f;
            trace = aa + dd + ff;
            scale = 1 / trace;
            a = aa * scale;
            b = bb * scale;
            c = cc * scale;
            d = dd * scale;
            e = ee * scale;
            f = ff * scale;
        }
        if (a >= d && a >= f) {
            keepDirection(a, b, c);
        } else if (d >= f) {
            keepDirection(b, d, e);
        } else {
            keepDirection(c, e, f);
        }
        return m00 * q0 * q0 + m11 * q1 * q1 + m22 * q2 * q2 + 2 * (m01 * q0 * q1 + m02 * q0 * q2 + m12 * q1 * q2);
    }

    private void keepDirection(double v0, double v1, double v2) {
        double scale = 1 / Math.sqrt(v0 * v0 + v1 * v1 + v2 * v2);
        q0 = v0 * scale;
        q1 = v1 * scale;
        q2 = v2 * scale;
    }

    /** The length of v along the top eigenvector. */
    double project(double v0, double v1, double v2) {
        return q0 * v0 + q1 * v1 + q2 * v2;
    }
}
