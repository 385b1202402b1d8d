package montecarlo.analysis.inversion;

/** Carries uniform numbers to draws, a block at a time. */
@FunctionalInterface
public interface Inverse {
    /** @param u strictly between 0 and 1; it may be the same array as x */
    void map(double[] u, double[] x, int count);

    default double at(double u) {
        double[] value = {u};
        map(value, value, 1);
        return value[0];
    }
}
