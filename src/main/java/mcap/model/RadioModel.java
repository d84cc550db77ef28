package mcap.model;

/** From distance to spectral efficiency: the IEEE 802.11ax breakpoint path loss and Shannon's formula. */
public record RadioModel(ParameterValues values) {
    private static final double FARTHEST_METRES = 4e9;

    /** The spectral efficiency in bit/s/Hz at this distance, whether or not that is in range. */
    public double efficiency(double metres) {
        double d = Math.max(1, metres);
        double breakpoint = values.get(Parameter.BREAKPOINT);
        double lossDb = 40.05
                + 20 * StrictMath.log10(values.get(Parameter.FREQUENCY) / 2.4)
                + 20 * StrictMath.log10(Math.min(d, breakpoint))
                + 10 * values.get(Parameter.EXPONENT) * StrictMath.log10(Math.max(1, d / breakpoint));
        double snr = StrictMath.pow(10, (values.get(Parameter.TX_POWER) - lossDb - values.get(Parameter.NOISE)) / 10);
        return Math.min(values.get(Parameter.MAX_EFFICIENCY), StrictMath.log1p(snr) / StrictMath.log(2));
    }

    public boolean isUsable(double efficiency) {
        return efficiency >= values.get(Parameter.MIN_EFFICIENCY);
    }

    /** The radio range, rounded up a little: no CAP is in range beyond this distance. */
    public double rangeMetres() {
        double near = 0;
        double far = FARTHEST_METRES;
        while (far - near > 1e-6 * (1 + near)) {
            double middle = (near + far) / 2;
            if (isUsable(efficiency(middle))) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return far;
    }
}
