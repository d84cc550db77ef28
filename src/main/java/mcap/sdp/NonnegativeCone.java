package mcap.sdp;

/** A block of numbers that may not be negative. */
final class NonnegativeCone implements Cone {
    private final int from;
    private final int to;
    private double[] x = {};
    private double[] z = {};

    NonnegativeCone(Block block) {
        from = block.offset();
        to = from + block.order();
    }

    @Override
    public boolean moveTo(double[] newX, double[] newZ, double[] zInverse) {
        x = newX;
        z = newZ;
        for (int cell = from; cell < to; cell++) {
            if (!(x[cell] > 0 && z[cell] > 0)) {
                return false;
            }
            zInverse[cell] = 1 / z[cell];
        }
        return true;
    }

    @Override
    public void multiply(double[] left, double[] middle, double[] right, double[] product) {
        for (int cell = from; cell < to; cell++) {
            product[cell] = left[cell] * middle[cell] * right[cell];
        }
    }

    @Override
    public double primalRoom(double[] dx) {
        return room(x, dx);
    }

    @Override
    public double dualRoom(double[] dz) {
        return room(z, dz);
    }

    private double room(double[] point, double[] direction) {
        double fastestFall = 0;
        for (int cell = from; cell < to; cell++) {
            if (-direction[cell] > fastestFall * point[cell]) {
                fastestFall = -direction[cell] / point[cell];
            }
        }
        return 1 / fastestFall;
    }
}
