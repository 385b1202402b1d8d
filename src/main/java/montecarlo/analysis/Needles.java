package montecarlo.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.numeric.Curve;

/** Tells a row of narrow spikes, which adaptive quadrature may step over, from a wave, which it will notice. */
final class Needles {
    private static final int TRIED = 40;

    private Needles() {}

    /** Whether, at any of the first few points, the curve changes much faster than it does a little way off. */
    static boolean standAt(List<Double> points, Curve curve) {
        double[] sorted =
                points.stream().mapToDouble(x -> x).sorted().distinct().toArray();
        int step = Math.max(1, sorted.length / TRIED) | 1;
        double[] log = new double[5];
        double[] sign = new double[5];
        for (int i = 1; i + 1 < sorted.length; i += step) {
            double at = sorted[i];
            double h = 0.15 * Math.min(at - sorted[i - 1], sorted[i + 1] - at);
            curve.evaluate(new double[] {at - 2 * h, at - h, at, at + h, at + 2 * h}, 5, log, sign);
            double scale = DoubleStream.of(log).filter(Double::isFinite).max().orElse(0);
            double[] y = IntStream.range(0, 5)
                    .mapToDouble(k -> sign[k] * Math.exp(log[k] - scale))
                    .toArray();
            double inner = Math.abs(2 * y[2] - y[1] - y[3]);
            if (inner > 1e-9 && inner > 4 * (Math.abs(y[1] - y[0]) + Math.abs(y[3] - y[4]))) {
                return true;
            }
        }
        return false;
    }
}
