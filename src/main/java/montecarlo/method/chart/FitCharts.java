package montecarlo.method.chart;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.distribution.Distribution;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.summary.Sample;

/** Charts of draws against the distribution that they should follow, be it continuous, discrete or mixed. */
public final class FitCharts {
    private static final int QUANTILES = 99;

    private FitCharts() {}

    public static Chart histogram(String variable, Sample sample, String label, Distribution claimed) {
        Chart histogram = Histograms.of(variable, sample);
        Series bars = histogram.series().get(0);
        double[] x = bars.x();
        if (bars.mark() == Mark.BARS) {
            // A continuous claim is shown by the probability that rounds to each value.
            double half = IntStream.range(1, x.length)
                            .mapToDouble(i -> x[i] - x[i - 1])
                            .min()
                            .orElse(1)
                    / 2;
            return Histograms.overlay(
                    histogram,
                    label,
                    value -> claimed.kind() == Distribution.Kind.CONTINUOUS
                            ? claimed.cdf(value + half) - claimed.cdf(value - half)
                            : claimed.mass(claimed.snap(value)));
        }
        if (claimed.kind() == Distribution.Kind.CONTINUOUS) {
            return Histograms.overlay(histogram, label, claimed::density);
        }
        // Atoms have no density, so each bin is given the height that it should have.
        double[] middles = IntStream.range(1, x.length)
                .mapToDouble(i -> x[i - 1] / 2 + x[i] / 2)
                .toArray();
        double[] heights = IntStream.range(1, x.length)
                .mapToDouble(i ->
                        (claimed.cdf(x[i]) - claimed.cdf(i == 1 ? Math.nextDown(x[0]) : x[i - 1])) / (x[i] - x[i - 1]))
                .toArray();
        return histogram.with(Series.of(label, Mark.RINGS, Tone.INK, middles, heights));
    }

    /** A Q–Q plot, with its points closer together in the tails. */
    public static Chart quantiles(String variable, Sample sample, String label, DoubleUnaryOperator quantile) {
        int points = (int) Math.min(QUANTILES, sample.count());
        double least = Math.max(0.5 / sample.count(), 5e-4);
        double[] shares = IntStream.range(0, points)
                .mapToDouble(i -> points < QUANTILES
                        ? (i + 0.5) / points
                        : least + (1 - 2 * least) * (1 - Math.cos(Math.PI * i / (points - 1))) / 2)
                .toArray();
        Series drawn = Series.of(
                "Quantiles",
                Mark.POINTS,
                Tone.MAIN,
                DoubleStream.of(shares).map(quantile).toArray(),
                DoubleStream.of(shares).map(sample::quantile).toArray());
        Interval view = Framing.of(drawn.x()).join(Framing.of(drawn.y())).padded(0.04);
        boolean cut = !DoubleStream.concat(DoubleStream.of(drawn.x()), DoubleStream.of(drawn.y()))
                .allMatch(view::contains);
        return Chart.of(
                "Q–Q plot of " + variable,
                "Draws that follow the distribution lie along the line, straying a little at its ends."
                        + (cut ? " The farthest quantiles lie outside this range." : ""),
                Scale.linear("Quantile of " + label, view),
                Scale.linear("Quantile of the draws", view),
                List.of(
                        Series.stroke(
                                "Perfect fit",
                                Mark.DASHED,
                                Tone.INK,
                                view.lower(),
                                view.lower(),
                                view.upper(),
                                view.upper()),
                        drawn));
    }
}
