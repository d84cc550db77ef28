package mcap.sdp;

import java.util.List;
import java.util.Optional;

/**
 * The optimality conditions, linearised at one point in the way of Helmberg, Kojima and Monteiro (HKM):
 *
 * <pre>A dX = b − A X,   Aᵀdy + dZ = C − Aᵀy − Z,   dX + sym(X dZ Z⁻¹) = μ Z⁻¹ − X.</pre>
 */
final class NewtonSystem {
    private final SdpProblem problem;
    private final SdpSettings settings;
    private final List<Cone> cones;
    private final SchurComplement schur;
    private final double[] zInverse;
    private final double[] spread;
    private final double[] scaled;

    /** A search direction. */
    static final class Direction {
        final double[] dx;
        final double[] dy;
        final double[] dz;

        private Direction(double[] dx, double[] dy, double[] dz) {
            this.dx = dx;
            this.dy = dy;
            this.dz = dz;
        }
    }

    NewtonSystem(SdpProblem problem, SdpSettings settings) {
        this.problem = problem;
        this.settings = settings;
        cones = problem.blocks().stream().map(Cone::of).toList();
        schur = new SchurComplement(problem);
        zInverse = new double[problem.costs.length];
        spread = new double[zInverse.length];
        scaled = new double[zInverse.length];
    }

    /** Z⁻¹, if Z is strictly inside the cones. */
    Optional<double[]> inverse(double[] z) {
        return moveTo(z, z) ? Optional.of(zInverse.clone()) : Optional.empty();
    }

    /** Linearises at a point. Returns false where rounding has pushed it out of the cones, or the factoring fails. */
    boolean factor(Iterate point) {
        return moveTo(point.x, point.z) && schur.factor(point.x, zInverse, settings.regularisation());
    }

    private boolean moveTo(double[] x, double[] z) {
        for (Cone cone : cones) {
            if (!cone.moveTo(x, z, zInverse)) {
                return false;
            }
        }
        return true;
    }

    /** The direction that aims straight at μ = 0. */
    Direction predictor(Iterate point) {
        return solve(point, new double[zInverse.length]);
    }

    /** The direction towards the central path's point for μ, corrected for the predictor's second-order error. */
    Direction corrector(Iterate point, Direction predictor, double mu) {
        double[] target = new double[zInverse.length];
        multiply(predictor.dx, predictor.dz, target);
        for (int cell = 0; cell < target.length; cell++) {
            target[cell] = mu * zInverse[cell] - target[cell];
        }
        return solve(point, target);
    }

    private Direction solve(Iterate point, double[] target) {
        multiply(point.x, point.dualResidual, scaled);
        Vectors.add(target, -1, scaled);
        Vectors.add(target, -1, point.x);
        Direction direction = new Direction(target, new double[point.y.length], point.dualResidual.clone());
        meetConstraints(point, direction);
        return direction;
    }

    /**
     * Finds dy by conjugate gradients, preconditioned by the factors. One step is nearly always enough. Close to the
     * optimum the matrix is almost singular, and more steps remove the errors of regularisation and rounding.
     */
    private void meetConstraints(Iterate point, Direction direction) {
        double[] change = new double[point.y.length];
        problem.byConstraint.multiply(direction.dx, change);
        double[] residual = Vectors.sum(point.primalResidual, -1, change);
        double enough = 1e-3 * Math.min(1e-3, point.error()) * (1 + Vectors.norm(problem.rightSides));
        double[] search = new double[change.length];
        double lastFit = 1;
        for (int step = 0; step <= settings.mostRefinements(); step++) {
            double[] guess = schur.solve(residual);
            double fit = Vectors.dot(guess, residual);
            search = Vectors.sum(guess, fit / lastFit, search);
            lastFit = fit;
            problem.byCell.multiply(search, spread);
            multiply(point.x, spread, scaled);
            problem.byConstraint.multiply(scaled, change);
            double length = Vectors.dot(search, residual) / Vectors.dot(spread, scaled);
            if (!Double.isFinite(length)) {
                return;
            }
            Vectors.add(direction.dy, length, search);
            Vectors.add(direction.dz, -length, spread);
            Vectors.add(direction.dx, length, scaled);
            Vectors.add(residual, -length, change);
            if (Vectors.norm(residual) <= enough) {
                return;
            }
        }
    }

    private void multiply(double[] left, double[] middle, double[] product) {
        for (Cone cone : cones) {
            cone.multiply(left, middle, zInverse, product);
        }
    }

    /** The step at which X meets the boundary of a cone. */
    double primalRoom(Direction direction) {
        double room = Double.POSITIVE_INFINITY;
        for (Cone cone : cones) {
            room = Math.min(room, cone.primalRoom(direction.dx));
        }
        return room;
    }

    /** The step at which Z meets the boundary of a cone. */
    double dualRoom(Direction direction) {
        double room = Double.POSITIVE_INFINITY;
        for (Cone cone : cones) {
            room = Math.min(room, cone.dualRoom(direction.dz));
        }
        return room;
    }
}
