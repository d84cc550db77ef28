package mcap.sdp;

/** The end of a run: its status, and the best point that it reached. */
public final class SdpResult {
    private final SdpStatus status;
    private final int iterations;
    private final Iterate point;

    SdpResult(SdpStatus status, int iterations, Iterate point) {
        this.status = status;
        this.iterations = iterations;
        this.point = point;
    }

    public SdpStatus status() {
        return status;
    }

    public int iterations() {
        return iterations;
    }

    /** The largest of the relative residuals and the relative gap. */
    public double error() {
        return point.error();
    }

    /** C • X. */
    public double primalObjective() {
        return point.primalObjective;
    }

    /** b · y. */
    public double dualObjective() {
        return point.dualObjective;
    }

    /** An entry of X. */
    public double primal(Block block, int row, int column) {
        return point.x[block.cell(row, column)];
    }

    /** An entry of Z = C − Σ y_i A_i, which lies inside the cone whatever the status. */
    public double dualSlack(Block block, int row, int column) {
        return point.z[block.cell(row, column)];
    }
}
