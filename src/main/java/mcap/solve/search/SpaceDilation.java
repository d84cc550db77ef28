package mcap.solve.search;

import static mcap.sdp.Vectors.add;
import static mcap.sdp.Vectors.dot;

import mcap.solve.Progress;

/**
 * Shor's r-algorithm, which maximises a function that is not smooth. It steps along subgradients. After each step it
 * shrinks the space in the direction in which the subgradient changed. It suits the search, which has many small duals
 * and can stop at any point, since every point gives a valid bound.
 */
final class SpaceDilation {
    private static final double SHRINKAGE = 0.3;
    private static final int MOST_STEPS_PER_DIMENSION = 40;
    private static final int MOST_STEPS_PER_LINE = 60;

    /** It stops when the next step is expected to gain less than this fraction of the distance to the goal. */
    private static final double PRECISION = 0.03;

    /** A function that also writes a subgradient. */
    interface Objective {
        double evaluate(double[] x, double[] gradient);
    }

    private final Objective objective;
    private final double[] x;
    private final double[][] basis;
    private double[] gradient;
    private double[] best;
    private double bestValue;
    private double stepLength;

    private SpaceDilation(Objective objective, double[] start, double firstStep) {
        this.objective = objective;
        x = start.clone();
        basis = new double[x.length][x.length];
        for (int n = 0; n < x.length; n++) {
            basis[n][n] = 1;
        }
        gradient = new double[x.length];
        best = start;
        bestValue = objective.evaluate(x, gradient);
        stepLength = firstStep;
    }

    /** The best point found. It stops as soon as the value reaches the goal. */
    static double[] maximise(Objective objective, double[] start, double firstStep, double goal, Progress progress) {
        SpaceDilation climb = new SpaceDilation(objective, start, firstStep);
        double[] slope = climb.gradient.clone();
        for (int step = 0; step < MOST_STEPS_PER_DIMENSION * start.length && climb.bestValue < goal; step++) {
            double steepness = Math.sqrt(dot(slope, slope));
            if (!(steepness * climb.stepLength > PRECISION * (goal - climb.bestValue)) && step > start.length) {
                break;
            }
            if (!(steepness > 0) || (step % 16 == 15 && progress.isCancelled())) {
                break;
            }
            climb.followLine(climb.fromBasis(slope, 1 / steepness), goal);
            slope = climb.shrink(slope);
        }
        return climb.best;
    }

    /** Takes steps in one direction until the function stops rising. */
    private void followLine(double[] direction, double goal) {
        int steps = 0;
        do {
            for (int n = 0; n < x.length; n++) {
                x[n] += stepLength * direction[n];
            }
            double value = objective.evaluate(x, gradient);
            if (value > bestValue) {
                bestValue = value;
                best = x.clone();
            }
            steps++;
            stepLength *= steps > 2 ? 1.5 : 1;
        } while (dot(direction, gradient) > 0 && bestValue < goal && steps < MOST_STEPS_PER_LINE);
        stepLength *= steps == 1 ? 0.9 : 1;
    }

    /** Shrinks the basis along the change of slope, and returns the new slope in the new basis. */
    private double[] shrink(double[] oldSlope) {
        double[] slope = new double[x.length];
        for (int row = 0; row < x.length; row++) {
            add(slope, gradient[row], basis[row]);
        }
        double[] change = slope.clone();
        add(change, -1, oldSlope);
        double squaredLength = dot(change, change);
        if (squaredLength > 0) {
            double factor = (SHRINKAGE - 1) / squaredLength;
            for (double[] row : basis) {
                add(row, factor * dot(row, change), change);
            }
            add(slope, factor * dot(slope, change), change);
        }
        return slope;
    }

    private double[] fromBasis(double[] coordinates, double factor) {
        double[] vector = new double[x.length];
        for (int row = 0; row < x.length; row++) {
            vector[row] = factor * dot(basis[row], coordinates);
        }
        return vector;
    }
}
