package montecarlo.method.bayes;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Histograms;
import montecarlo.summary.Estimate;
import montecarlo.summary.Sample;

/**
 * What a run says of one variable.
 *
 * @param draws some that are nearly independent and count equally, in the same order for every variable
 * @param terms gives independent values whose tails decide whether the error bar can be trusted
 */
record Marginal(
        String name,
        Estimate mean,
        double sd,
        DoubleUnaryOperator quantile,
        Supplier<Chart> histogram,
        double[] draws,
        Supplier<double[]> terms) {
    /** Of draws that count equally. */
    static Marginal of(String name, Estimate mean, Sample sample) {
        return new Marginal(
                name,
                mean,
                sample.moments().sd(),
                sample::quantile,
                () -> Histograms.of(name, sample),
                sample.first(),
                sample::first);
    }

    double quantile(double p) {
        return quantile.applyAsDouble(p);
    }

    boolean isWhole() {
        return DoubleStream.of(draws).allMatch(x -> x == Math.rint(x) && Math.abs(x) < 1e12);
    }
}
