package mcap.sdp;

/** The end of a run: its status, and the best point that it reached. */
public record SdpResult(SdpStatus status, int iterations, Iterate point) {
    /** An entry of X. */
    public double primal(Block block, int row, int column) {
        return point.x[block.cell(row, column)];
    }

    /** An entry of Z = C − Σ y_i A_i, which lies inside the cone whatever the status. */
    public double dualSlack(Block block, int row, int column) {
        return point.z[block.cell(row, column)];
    }
}
