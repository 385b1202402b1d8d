package montecarlo.numeric;

/** A function of one variable, given as sign · exp(log) so that no scale is out of reach. NaN means undefined. */
@FunctionalInterface
public interface Curve {
    void evaluate(double[] x, int count, double[] log, double[] sign);

    /** How many of these points come before the first at which rounding has swamped the value. */
    default int reliable(double[] x, int count) {
        return count;
    }
}
