package montecarlo.method.simulation;

import java.util.function.DoubleFunction;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.summary.Estimate;
import montecarlo.summary.Sample;

/** The headline of a simulation: the test of a claim if there is one, or else the last variable's mean. */
final class Answers {
    private Answers() {}

    static void fit(Report report, Variable last, Distribution claimed, double p) {
        String outcome = Double.isNaN(p) ? "Not tested" : report.warns(Warning.Code.POOR_FIT) ? "No" : "It fits";
        report.answer(
                "Does " + last.name() + " follow the claim?",
                outcome,
                Double.isNaN(p)
                        ? "There are too few draws, or too few values, for a test."
                        : "Test of fit on " + Text.count(last.sample().count()) + " draws: "
                                + (p < 1e-12 ? "p < 1e-12" : "p = " + Text.number(p, 2)),
                "Claimed to be " + claimed.description() + ".");
        if (!last.hasHeavyTail()) {
            report.fact("Mean of " + last.name(), withError(last.mean()));
        }
        spread(report, last);
    }

    static void mean(Report report, Variable variable) {
        Estimate mean = variable.mean();
        double half = mean.halfWidth(0.95);
        if (variable.hasNoMean()) {
            report.answer(
                    "Mean of " + variable.name(),
                    "Does not exist",
                    "The median of the draws is "
                            + Text.number(variable.sample().quantile(0.5), 3) + ".",
                    "");
        } else {
            report.answer(
                    "Mean of " + variable.name(),
                    withError(mean),
                    half > 0
                            ? "95% interval for the mean: " + Text.toError(mean.value() - half, half) + " to "
                                    + Text.toError(mean.value() + half, half)
                            : "",
                    Double.isNaN(variable.reference())
                            ? ""
                            : "Exact mean, worked out with no draws: " + Text.number(variable.reference()));
        }
        spread(report, variable);
    }

    private static String withError(Estimate mean) {
        double half = mean.halfWidth(0.95);
        return Text.toError(mean.value(), half) + (half > 0 ? " ± " + Text.toError(half, half) : "");
    }

    private static void spread(Report report, Variable variable) {
        Sample sample = variable.sample();
        if (variable.isBinary() || variable.isConstant()) {
            return;
        }
        if (!variable.hasHeavyTail()) {
            report.fact("Standard deviation", Text.number(sample.moments().sd(), 3));
        }
        double low = sample.quantile(0.025);
        double high = sample.quantile(0.975);
        boolean whole = low == Math.rint(low) && high == Math.rint(high);
        DoubleFunction<String> shown = x -> whole ? Text.number(x, 12) : Text.toError(x, (high - low) / 10);
        report.fact("Middle 95% of draws", shown.apply(low) + " to " + shown.apply(high));
    }
}
