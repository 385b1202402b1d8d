package montecarlo.method.verdict;

import java.util.Map;
import montecarlo.base.Text;
import montecarlo.method.Input;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.Warning.Code;
import montecarlo.summary.Estimate;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Checks of draws against what is known of them. */
public final class SampleChecks {
    private static final double LEAST_FIT = 1e-4;
    private static final double MOST_ERRORS = 4;

    private SampleChecks() {}

    /**
     * Reports a test of fit, as the figure fitP too.
     *
     * @param claimed what the draws should follow, such as "the target"
     * @param advice what to try if they do not
     */
    public static void fit(Report report, double p, String claimed, String advice, Warning.Mend... mends) {
        report.figure("fitP", p);
        String shown = p < 1e-12 ? "p < 1e-12" : "p = " + Text.number(p, 2);
        if (Double.isNaN(p)) {
            report.unchecked("The draws were not tested against " + claimed
                    + ": that takes some 40 draws, more than one possible value and a known cdf.");
        } else if (p < LEAST_FIT) {
            report.warn(Warning.of(
                    Code.POOR_FIT,
                    "The draws fail a test against " + claimed + " (" + shown
                            + "), so what you compute from them will be biased. " + advice,
                    mends));
        } else {
            report.checked("The draws pass a test of fit against " + claimed + " (" + shown + ").");
        }
    }

    /**
     * Compares an estimate with an independent answer, which is NaN if there is none.
     *
     * @param what such as "The estimate" or "The mean of theta"
     * @param slack how far apart rounding and the reference's own error may put them
     * @param comparisons how many such checks the page makes; the bar rises so that false alarms stay as rare
     */
    public static void agreement(
            Report report,
            String what,
            Estimate estimate,
            double reference,
            double slack,
            int comparisons,
            String advice,
            Warning.Mend... mends) {
        double gap = Math.abs(estimate.value() - reference);
        if (Double.isNaN(gap) || Double.isNaN(estimate.se())) {
            return;
        }
        double chance = 2 * NormalDistribution.of(0, 1).survivalProbability(MOST_ERRORS) / comparisons;
        // With few degrees of freedom, four standard errors are commoner than they are for a normal.
        double bar = Math.min(Estimate.critical(1 - chance, estimate.freedom()), comparisons > 1 ? 6 : 4.45);
        if (gap > bar * estimate.se() + slack + 1e-13 * Math.abs(reference)) {
            String distance = gap < 1e6 * estimate.se()
                    ? Text.number(gap / estimate.se(), 2) + " standard errors from"
                    : "far from";
            report.warn(Warning.of(
                    Code.DISAGREES_WITH_REFERENCE,
                    what + " is " + distance + " the independent answer, " + Text.number(reference)
                            + ". Chance alone hardly ever does that, so the error bar is too small. " + advice,
                    mends));
        } else if (comparisons == 1) {
            report.checked(what + " agrees with the independent answer"
                    + (gap > slack && estimate.se() > 0
                            ? ": they are " + Text.number(gap / estimate.se(), 2) + " standard errors apart."
                            : "."));
        } else {
            report.checked("The means were compared with their independent answers.");
        }
    }

    /** A rerun with more draws, if the limit leaves room for one. */
    public static Warning.Mend[] moreDraws(long n, double factor) {
        long more = (long) Math.pow(10, Math.ceil(Math.log10(n * Math.max(2, factor)) - 1e-9));
        return more > 0 && more <= Input.MAX_DRAWS
                ? new Warning.Mend[] {
                    new Warning.Mend("Run " + Text.count(more) + " draws", Map.of("n", Long.toString(more)))
                }
                : new Warning.Mend[0];
    }
}
