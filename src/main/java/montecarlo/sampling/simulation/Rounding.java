package montecarlo.sampling.simulation;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.model.Simulation;
import montecarlo.sampling.Streams;

/**
 * Undoes floating-point noise in a discrete variable. 0.8 − 0.5 and 0.79 − 0.49 differ in their last bit, and would
 * otherwise count as two values in bars and tests.
 */
public final class Rounding {
    private static final double NOISE = 1e-13;
    private static final double LEAST_REAL_GAP = 1e-6;
    private static final int DIGITS_KEPT = 11;

    /** For each variable, the power of ten by which to scale it for rounding, or 0 to leave it alone. */
    private final double[] scales;

    /** Looks at a trial block, from a fixed stream so that the seed plays no part. */
    public Rounding(Simulation simulation) {
        Simulation.Pass trial = simulation.pass();
        trial.run(Streams.of(0).chunk(0));
        scales = Stream.of(trial.columns()).mapToDouble(Rounding::scale).toArray();
    }

    /** A variable is rounded only if its values form clusters, with noise within and clear gaps between. */
    private static double scale(double[] column) {
        double[] sorted =
                DoubleStream.of(column).filter(Double::isFinite).sorted().toArray();
        double size = DoubleStream.of(sorted).map(Math::abs).max().orElse(0);
        boolean noisy = false;
        for (int i = 1; i < sorted.length; i++) {
            double gap = sorted[i] - sorted[i - 1];
            if (gap > NOISE * size && gap < LEAST_REAL_GAP * size) {
                return 0;
            }
            noisy |= gap > 0 && gap <= NOISE * Math.abs(sorted[i]);
        }
        double places = DIGITS_KEPT - Math.floor(Math.log10(size));
        return noisy && places >= 0 && places <= 22 ? Math.pow(10, places) : 0;
    }

    void apply(int variable, double[] column, int count) {
        double scale = scales[variable];
        for (int i = 0; i < count && scale > 0; i++) {
            double scaled = column[i] * scale;
            column[i] = Math.abs(scaled) < 1e15 ? Math.rint(scaled) / scale + 0.0 : column[i];
        }
    }
}
