package mcap.sdp;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import mcap.sdp.NewtonSystem.Direction;

/**
 * An infeasible primal-dual interior-point method with Mehrotra's predictor and corrector. It follows the central path,
 * so where many points are optimal it ends in the middle of them.
 */
public final class InteriorPoint {
    private final SdpProblem problem;
    private final SdpSettings settings;
    private final NewtonSystem newton;

    /** The order of X: on the central path, X • Z is this times μ. */
    private final int order;

    private InteriorPoint(SdpProblem problem, SdpSettings settings) {
        this.problem = problem;
        this.settings = settings;
        newton = new NewtonSystem(problem, settings);
        order = problem.blocks().stream().mapToInt(Block::order).sum();
    }

    public static SdpResult solve(SdpProblem problem, SdpSettings settings, BooleanSupplier cancelled) {
        return new InteriorPoint(problem, settings).run(cancelled);
    }

    private SdpResult run(BooleanSupplier cancelled) {
        Iterate point = start();
        Iterate best = point;
        double leastRayError = Double.POSITIVE_INFINITY;
        int iteration = 0;
        int lastProgress = 0;
        while (best.error() > settings.tolerance()) {
            if (cancelled.getAsBoolean()) {
                return new SdpResult(SdpStatus.CANCELLED, iteration, best);
            }
            if (iteration == settings.mostIterations()) {
                return stopped(SdpStatus.OUT_OF_ITERATIONS, iteration, best);
            }
            if (iteration - lastProgress > settings.patience()) {
                return stopped(SdpStatus.NO_PROGRESS, iteration, best);
            }
            if (!newton.factor(point)) {
                return stopped(SdpStatus.NUMERICAL_FAILURE, iteration, best);
            }
            Iterate next = step(point);
            iteration++;
            if (!Double.isFinite(next.error())) {
                return stopped(SdpStatus.NUMERICAL_FAILURE, iteration, best);
            }
            double dualRayError = next.dualRayError();
            double rayError = Math.min(dualRayError, next.primalRayError());
            if (rayError <= settings.infeasibilityTolerance()) {
                boolean primal = dualRayError <= settings.infeasibilityTolerance();
                return new SdpResult(primal ? SdpStatus.PRIMAL_INFEASIBLE : SdpStatus.DUAL_INFEASIBLE, iteration, next);
            }
            boolean gapFell = Vectors.dot(next.x, next.z) < 0.9 * Vectors.dot(point.x, point.z);
            if (next.error() < best.error() || rayError < leastRayError / 2 || (gapFell && best.error() > 0.1)) {
                lastProgress = iteration;
            }
            leastRayError = Math.min(leastRayError, rayError);
            best = next.error() < best.error() ? next : best;
            point = next;
        }
        return new SdpResult(SdpStatus.SOLVED, iteration, best);
    }

    private SdpResult stopped(SdpStatus cause, int iteration, Iterate best) {
        return new SdpResult(
                best.error() <= settings.looseTolerance() ? SdpStatus.NEARLY_SOLVED : cause, iteration, best);
    }

    private Iterate step(Iterate point) {
        Direction predictor = newton.predictor(point);
        double primalStep = Math.min(1, newton.primalRoom(predictor));
        double dualStep = Math.min(1, newton.dualRoom(predictor));
        double gap = Vectors.dot(point.x, point.z);
        double predictedGap = gap
                + primalStep * Vectors.dot(predictor.dx, point.z)
                + dualStep * Vectors.dot(point.x, predictor.dz)
                + primalStep * dualStep * Vectors.dot(predictor.dx, predictor.dz);

        // A short predictor step means that the point is near the boundary. So aim closer to the central path, and keep
        // further from the boundary.
        double shorter = Math.min(primalStep, dualStep);
        double centring = StrictMath.pow(Math.max(0, predictedGap / gap), Math.max(1, 3 * shorter * shorter));
        double fraction = settings.stepFraction() * (0.9 + 0.1 * shorter);

        Direction direction = newton.corrector(point, predictor, Math.min(1, centring) * gap / order);
        primalStep = Math.min(1, fraction * newton.primalRoom(direction));
        dualStep = Math.min(1, fraction * newton.dualRoom(direction));
        return new Iterate(
                problem,
                Vectors.sum(point.x, primalStep, direction.dx),
                Vectors.sum(point.y, dualStep, direction.dy),
                Vectors.sum(point.z, dualStep, direction.dz));
    }

    /**
     * Starts from the problem's guess at y, with X = Z⁻¹, if that is inside the cones. Otherwise X and Z start as large
     * multiples of I.
     */
    private Iterate start() {
        double[] spread = new double[problem.costs.length];
        problem.byCell.multiply(problem.dualGuess, spread);
        double[] z = Vectors.sum(problem.costs, -1, spread);
        Optional<double[]> x = Vectors.norm(problem.dualGuess) > 0 ? newton.inverse(z) : Optional.empty();
        return x.isPresent() ? new Iterate(problem, x.get(), problem.dualGuess, z) : distantStart();
    }

    private Iterate distantStart() {
        SparseLines lines = problem.byConstraint;
        double primalSize = 1;
        double dualSize = Math.max(order, Vectors.norm(problem.costs));
        for (int n = 0; n < lines.lineCount(); n++) {
            double norm = Vectors.norm(Arrays.copyOfRange(lines.value, lines.start[n], lines.start[n + 1]));
            primalSize = Math.max(primalSize, (1 + Math.abs(problem.rightSides[n])) / (1 + norm));
            dualSize = Math.max(dualSize, norm);
        }
        return new Iterate(
                problem, identity(10.0 * order * primalSize), new double[lines.lineCount()], identity(10 * dualSize));
    }

    private double[] identity(double multiple) {
        double[] cells = new double[problem.costs.length];
        for (Block block : problem.blocks()) {
            for (int n = 0; n < block.order(); n++) {
                cells[block.cell(n, n)] = multiple;
            }
        }
        return cells;
    }
}
