package mcap.sdp;

/** The figures of a result by which the solver is judged. */
public record SdpFigures(double primalObjective, double dualObjective, double error) {
    public static SdpFigures of(SdpResult result) {
        Iterate point = result.point();
        return new SdpFigures(point.primalObjective, point.dualObjective, point.error());
    }
}
