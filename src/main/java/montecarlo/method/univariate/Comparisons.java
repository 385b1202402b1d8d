package montecarlo.method.univariate;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import montecarlo.analysis.Target;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.method.Report;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.FitCharts;
import montecarlo.method.chart.Histograms;
import montecarlo.summary.Sample;

/** Sets draws beside the distribution that they should follow. */
public final class Comparisons {
    private static final double[] SHARES = {0.01, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99};

    private Comparisons() {}

    /**
     * Reports the quantity x, and a table of its quantiles beside the exact ones.
     *
     * @param se the standard error of the draws' mean, if there is a variance
     */
    public static void summarise(Report report, Sample sample, double se, Optional<Distribution> claimed) {
        report.quantity(Target.NAME, sample);
        report.quantity(Target.NAME, "se", se);
        claimed.ifPresent(exact -> {
            double shape = tailShape(exact);
            if (shape > 0.499) {
                report.quantity(Target.NAME, "se", Double.NaN);
                report.unchecked("The tail is so heavy that the distribution has no "
                        + (shape > 0.999 ? "mean. The draws' mean and sd" : "variance. The draws' sd")
                        + " will never settle, so no standard error is given; use the quantiles.");
            }
            report.table(
                    "Quantiles",
                    List.of("Share below", "Draws", "Exact"),
                    DoubleStream.of(SHARES)
                            .mapToObj(p -> List.of(
                                    Text.percent(p),
                                    rounded(sample.quantile(p), sample),
                                    rounded(exact.quantile(p), sample)))
                            .toList(),
                    "The exact column comes from the distribution itself, with no sampling.");
        });
    }

    /** Heads the page with the draws' median, which unlike a mean always exists. */
    public static void answerWithMedian(Report report, Sample sample, Optional<Distribution> claimed) {
        report.answer(
                "Median of the " + Text.count(sample.count()) + " draws",
                rounded(sample.quantile(0.5), sample),
                "95% of them lie from " + rounded(sample.quantile(0.025), sample) + " to "
                        + rounded(sample.quantile(0.975), sample),
                claimed.map(exact -> "Exact: " + rounded(exact.quantile(0.5), sample) + ", with 95% from "
                                + rounded(exact.quantile(0.025), sample) + " to "
                                + rounded(exact.quantile(0.975), sample))
                        .orElse("The target's area could not be found, so there is no exact answer."));
    }

    /** To about a thousandth of the draws' spread, or to three digits near a pole at 0. */
    private static String rounded(double x, Sample sample) {
        double spread = sample.quantile(0.75) - sample.quantile(0.25);
        if (x == Math.rint(x) || !(spread > 0)) {
            return Text.number(x, 10);
        }
        boolean roundedZero = Math.abs(x) < 1e-7 * spread && sample.quantile(0.01) < 0;
        return roundedZero
                ? "0"
                : Text.number(x, (int) Math.max(
                        Math.abs(x) < spread ? 3 : 4,
                        Math.min(16, 4 + Math.log10(Math.abs(sample.quantile(0.5)) / spread))));
    }

    /** The k of the heavier tail, if its quantiles grow steadily like p^−k. Moments of order 1/k and above do not exist. */
    private static double tailShape(Distribution exact) {
        return Math.max(
                Double.isFinite(exact.upper()) ? 0 : shape(exact::upperQuantile),
                Double.isFinite(exact.lower()) ? 0 : shape(exact::quantile));
    }

    private static double shape(DoubleUnaryOperator quantile) {
        double[] x = DoubleStream.of(1e-4, 1e-5, 1e-6, 1e-7).map(quantile).toArray();
        double nearer = Math.log10((x[2] - x[1]) / (x[1] - x[0]));
        double farther = Math.log10((x[3] - x[2]) / (x[2] - x[1]));
        // A lognormal's k keeps falling, and all its moments exist.
        return farther > 0.98 * nearer ? Math.rint(farther * 200) / 200 : 0;
    }

    /** The histogram, against the target where that is known. */
    public static Chart histogram(String variable, Sample sample, Optional<Distribution> claimed) {
        return claimed.map(exact -> FitCharts.histogram(variable, sample, "Target", exact))
                .orElseGet(() -> Histograms.of(variable, sample));
    }
}
