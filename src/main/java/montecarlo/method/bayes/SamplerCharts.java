package montecarlo.method.bayes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Framing;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.numeric.LogSpace;
import montecarlo.sampling.bayes.PriorRejection;

/** Charts of how rejection and weighting went. */
final class SamplerCharts {
    private SamplerCharts() {}

    /** @param alone whether this is the only parameter, so that the likelihood is a curve over it */
    static Chart trials(String name, PriorRejection.Trials trials, boolean alone) {
        double[] x = trials.firstParameter();
        Marks kept = new Marks();
        Marks rejected = new Marks();
        Marks curve = new Marks();
        IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> x[i]))
                .forEachOrdered(i -> {
                    (trials.uniform()[i] < trials.likelihood()[i] ? kept : rejected).add(x[i], trials.uniform()[i]);
                    curve.add(x[i], trials.likelihood()[i]);
                });
        Chart chart = Chart.of(
                "Which draws of the prior are kept",
                "The first " + x.length
                        + " proposals, each with its uniform number u. One is kept if u is below its likelihood, as a share of the maximum.",
                Scale.linear(name, Framing.of(x)),
                Scale.linear("u", new Interval(0, 1)),
                List.of(
                        rejected.as("Rejected", Series.Mark.CROSSES, Series.Tone.FAINT),
                        kept.as("Kept", Series.Mark.POINTS, Series.Tone.MAIN)));
        return alone ? chart.with(curve.as("Likelihood ÷ maximum", Series.Mark.DASHED, Series.Tone.SECOND)) : chart;
    }

    static Chart weights(String name, double[] draws, double[] logWeights) {
        double logMean =
                DoubleStream.of(logWeights).reduce(Double.NEGATIVE_INFINITY, LogSpace::add) - Math.log(draws.length);
        double[] weights =
                DoubleStream.of(logWeights).map(log -> Math.exp(log - logMean)).toArray();
        double[] weighty = IntStream.range(0, draws.length)
                .filter(i -> weights[i] > 1e-3)
                .mapToDouble(i -> draws[i])
                .toArray();
        Interval span = DoubleStream.of(weighty)
                .mapToObj(x -> new Interval(x, x))
                .reduce(Interval::join)
                .orElse(new Interval(0, 1));
        Interval view = span.padded(0.5).intersect(Framing.of(draws).join(span));
        return Chart.of(
                "The proposal's draws and their weights",
                "The first " + draws.length + " draws. The more even the weights, the more each draw is worth."
                        + Framing.outside(DoubleStream.of(draws)
                                        .filter(x -> !view.contains(x))
                                        .count()
                                / (double) draws.length),
                Scale.linear(name, view.width() > 0 ? view : span.padded(0.5)),
                Scale.linear("Weight ÷ mean weight", new Interval(0, Double.POSITIVE_INFINITY)),
                List.of(Series.of("Draws", Series.Mark.POINTS, Series.Tone.MAIN, draws, weights)));
    }
}
