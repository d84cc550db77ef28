package mcap.sdp;

/** A point (X, y, Z) with its residuals. Its arrays never change. */
final class Iterate {
    final double[] x;
    final double[] y;
    final double[] z;

    /** b − A X. */
    final double[] primalResidual;

    /** C − Aᵀy − Z. */
    final double[] dualResidual;

    final double primalObjective;
    final double dualObjective;
    private final SdpProblem problem;
    private final double error;

    Iterate(SdpProblem problem, double[] x, double[] y, double[] z) {
        this.problem = problem;
        this.x = x;
        this.y = y;
        this.z = z;
        primalResidual = new double[y.length];
        problem.byConstraint.multiply(x, primalResidual);
        for (int n = 0; n < y.length; n++) {
            primalResidual[n] = problem.rightSides[n] - primalResidual[n];
        }
        dualResidual = new double[x.length];
        problem.byCell.multiply(y, dualResidual);
        for (int n = 0; n < x.length; n++) {
            dualResidual[n] = problem.costs[n] - dualResidual[n] - z[n];
        }
        primalObjective = Vectors.dot(problem.costs, x);
        dualObjective = Vectors.dot(problem.rightSides, y);
        double gap = Math.max(Vectors.dot(x, z), Math.abs(primalObjective - dualObjective));
        error = Math.max(
                gap / (1 + Math.abs(primalObjective) + Math.abs(dualObjective)),
                Math.max(
                        Vectors.norm(primalResidual) / (1 + Vectors.norm(problem.rightSides)),
                        Vectors.norm(dualResidual) / (1 + Vectors.norm(problem.costs))));
    }

    double error() {
        return error;
    }

    /** How far y is from a ray with b · y > 0 and Aᵀy + Z = 0. Such a ray proves that no X is feasible. */
    double dualRayError() {
        return dualObjective > 0
                ? distance(problem.costs, dualResidual) * (1 + Vectors.norm(problem.rightSides)) / dualObjective
                : Double.POSITIVE_INFINITY;
    }

    /** How far X is from a ray with C • X < 0 and A X = 0. Such a ray proves that no y is feasible. */
    double primalRayError() {
        return primalObjective < 0
                ? distance(problem.rightSides, primalResidual) * (1 + Vectors.norm(problem.costs)) / -primalObjective
                : Double.POSITIVE_INFINITY;
    }

    private static double distance(double[] first, double[] second) {
        double sum = 0;
        for (int n = 0; n < first.length; n++) {
            sum += (first[n] - second[n]) * (first[n] - second[n]);
        }
        return Math.sqrt(sum);
    }
}
