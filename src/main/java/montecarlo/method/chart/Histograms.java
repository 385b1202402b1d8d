package montecarlo.method.chart;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.base.Text;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.summary.Sample;

/** Histograms of draws, alone or against what they should follow. Discrete values get a bar each. */
public final class Histograms {
    private Histograms() {}

    /** Add a curve with {@link Chart#with}, on the points of {@link #view}. */
    public static Chart of(String variable, Sample sample) {
        Optional<double[]> values = sample.fewValues();
        if (values.isPresent()) {
            double[] x = values.get();
            double gap = IntStream.range(1, x.length)
                    .mapToDouble(i -> x[i] - x[i - 1])
                    .min()
                    .orElse(1);
            return Chart.of(
                    "Draws of " + variable,
                    "The share of the " + Text.count(sample.count()) + " draws at each value.",
                    Scale.linear(variable, new Interval(x[0] - gap, x[x.length - 1] + gap)),
                    fromZero("Share of draws"),
                    List.of(Series.curve(
                            "Draws",
                            Mark.BARS,
                            Tone.MAIN,
                            x,
                            value -> sample.cdf(value) - sample.cdf(Math.nextDown(value)))));
        }
        Interval view = view(sample);
        double[] edges = edges(view, sample.count(), isWhole(sample));
        double[] heights = IntStream.range(1, edges.length)
                .mapToDouble(i -> (sample.cdf(edges[i]) - sample.cdf(i == 1 ? Math.nextDown(edges[0]) : edges[i - 1]))
                        / (edges[i] - edges[i - 1]))
                .toArray();
        double outside = 1 - sample.cdf(edges[edges.length - 1]) + sample.cdf(Math.nextDown(edges[0]));
        return binned(
                variable,
                "A histogram of the " + Text.count(sample.count()) + " draws." + Framing.outside(outside),
                edges,
                heights);
    }

    /** With the normalised density, or the probabilities, that the draws should follow. */
    public static Chart against(String variable, Sample sample, String label, DoubleUnaryOperator density) {
        return overlay(of(variable, sample), label, density);
    }

    /** Adds a normalised density, or probabilities, to a chart from this class. */
    public static Chart overlay(Chart histogram, String label, DoubleUnaryOperator density) {
        Series bars = histogram.series().get(0);
        if (bars.mark() == Mark.BARS) {
            return histogram.with(Series.curve(label, Mark.RINGS, Tone.INK, bars.x(), density));
        }
        double[] grid = new Interval(bars.x()[0], bars.x()[bars.x().length - 1]).grid(241);
        Series curve = Series.curve(label, Mark.LINE, Tone.INK, grid, density);
        double top = Math.max(
                Framing.heights(curve.y()).upper(),
                1.06 * DoubleStream.of(bars.y()).max().orElse(0));
        return new Chart(
                        histogram.title(),
                        histogram.caption(),
                        histogram.x(),
                        histogram.y().over(new Interval(0, top)),
                        histogram.series(),
                        false,
                        histogram.about())
                .with(curve);
    }

    /** Of draws that count by their weights, which may be on any scale. */
    public static Chart weighted(String variable, double[] draws, double[] weights, Interval view, boolean discrete) {
        double total = DoubleStream.of(weights).sum();
        String caption = "Each of " + Text.count(draws.length) + " draws counts by its weight.";
        TreeMap<Double, Double> shares = new TreeMap<>();
        for (int i = 0; i < draws.length && discrete; i++) {
            if (view.contains(draws[i])) {
                shares.merge(draws[i] + 0.0, weights[i] / total, Double::sum);
            }
        }
        if (discrete && shares.size() <= 120) {
            return Chart.of(
                    "Draws of " + variable,
                    caption,
                    Scale.linear(variable, new Interval(view.lower() - 1, view.upper() + 1)),
                    fromZero("Share of weight"),
                    List.of(Series.of(
                            "Draws",
                            Mark.BARS,
                            Tone.MAIN,
                            shares.keySet().stream().mapToDouble(x -> x).toArray(),
                            shares.values().stream().mapToDouble(x -> x).toArray())));
        }
        double[] edges = edges(view, draws.length / 2, discrete);
        double[] heights = new double[edges.length - 1];
        double width = edges[1] - edges[0];
        double outside = 0;
        for (int i = 0; i < draws.length; i++) {
            if (view.contains(draws[i])) {
                heights[Math.min(heights.length - 1, (int) ((draws[i] - edges[0]) / width))] +=
                        weights[i] / total / width;
            } else {
                outside += weights[i] / total;
            }
        }
        return binned(
                variable,
                caption
                        + (outside > 1e-6
                                ? " " + Text.percent(outside) + " of the weight lies outside this range."
                                : ""),
                edges,
                heights);
    }

    /** The range that a histogram of these draws shows. */
    public static Interval view(Sample sample) {
        return Framing.ofQuantiles(sample::quantile, sample.count() > sample.first().length ? 1e-4 : 0);
    }

    private static Chart binned(String variable, String caption, double[] edges, double[] heights) {
        return Chart.of(
                "Draws of " + variable,
                caption,
                Scale.linear(variable, new Interval(edges[0], edges[edges.length - 1])),
                fromZero("Density"),
                List.of(Series.of("Draws", Mark.BINS, Tone.MAIN, edges, heights)));
    }

    private static boolean isWhole(Sample sample) {
        return DoubleStream.of(sample.first()).limit(200).allMatch(x -> x == Math.rint(x) && Math.abs(x) < 1e12);
    }

    /** Bins of whole numbers each hold as many of them, or the histogram would ripple. */
    private static double[] edges(Interval view, long count, boolean whole) {
        int bins = (int) Math.max(6, Math.min(60, 2.2 * Math.cbrt((double) count)));
        if (!whole) {
            return view.grid(bins + 1);
        }
        double width = Math.ceil((view.width() + 1) / bins);
        double start = Math.floor(view.lower()) - 0.5;
        return IntStream.rangeClosed(0, (int) Math.ceil((view.upper() - start) / width))
                .mapToDouble(i -> start + i * width)
                .toArray();
    }

    private static Scale fromZero(String label) {
        return Scale.linear(label, new Interval(0, Double.POSITIVE_INFINITY));
    }
}
