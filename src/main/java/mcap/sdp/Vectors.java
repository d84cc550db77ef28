package mcap.sdp;

/** The few operations on plain arrays that the solver repeats. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int n = 0; n < first.length; n++) {
            sum += first[n] * second[n];
        }
        return sum;
    }

    static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    /** target += factor × vector. */
    public static void add(double[] target, double factor, double[] vector) {
        for (int n = 0; n < target.length; n++) {
            target[n] += factor * vector[n];
        }
    }

    /** start + factor × vector, as a new array. */
    static double[] sum(double[] start, double factor, double[] vector) {
        double[] sum = start.clone();
        add(sum, factor, vector);
        return sum;
    }
}
