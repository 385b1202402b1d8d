package montecarlo.method.rejection;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.Warning.Code;
import montecarlo.method.Warning.Mend;
import montecarlo.method.univariate.Problem;
import montecarlo.method.verdict.SampleChecks;
import montecarlo.sampling.rejection.RejectionSampler;
import montecarlo.summary.Estimate;
import montecarlo.summary.FitTest;
import montecarlo.summary.Sample;

/** The verdict on a run of rejection sampling. */
record RejectionChecks(Setup setup, Report report, Budget budget) {
    /** With fewer accepted or rejected proposals, the rate is too skewed for a bar in standard errors. */
    private static final int ENOUGH_FOR_A_RATE = 400;

    void check(Sample sample, long[] counters) {
        envelope(counters[RejectionSampler.OVERSHOOTS]);
        squeeze();
        setup.problem().checkSupport(report, budget, RejectionChecks::withBoundFound);
        rate(sample.count(), counters[RejectionSampler.PROPOSALS]);
        if (counters[RejectionSampler.UNDEFINED] > 0) {
            report.unchecked("The target had no value at " + Text.count(counters[RejectionSampler.UNDEFINED])
                    + " of the proposals, and was taken to be 0 there.");
        }
        boolean explained = !setup.isSound() || report.warns(Code.SUPPORT_NOT_COVERED);
        SampleChecks.fit(
                report,
                setup.problem()
                        .reference()
                        .normalised()
                        .map(exact -> FitTest.pValue(sample.cells(), exact::cdf))
                        .orElse(Double.NaN),
                "the target",
                explained
                        ? "The warning above gives the cause."
                        : "Try a new seed: if it fails again, the envelope is too low somewhere, so type a larger M.");
    }

    private static Mend withBoundFound(Mend mend) {
        Map<String, String> inputs = new LinkedHashMap<>(mend.inputs());
        inputs.put("bound", "");
        return new Mend(mend.label(), inputs);
    }

    private void envelope(long overshoots) {
        Problem problem = setup.problem();
        String damage = " Where the target pokes through the envelope it is cut off, so too few draws land there. ";
        if (setup.highest().isUnbounded()) {
            report.warn(Warning.of(
                    Code.ENVELOPE_VIOLATED,
                    "Target ÷ proposal grows without bound "
                            + problem.place(setup.highest().where()) + ", so no M is large enough." + damage
                            + "Use a proposal with more weight there.",
                    Stream.of(problem.betterProposal(budget))
                            .map(RejectionChecks::withBoundFound)
                            .toArray(Mend[]::new)));
        } else if (setup.isViolated()) {
            report.warn(Warning.of(
                    Code.ENVELOPE_VIOLATED,
                    "M is " + setup.boundText() + ", but target ÷ proposal reaches " + setup.leastBoundText() + " "
                            + problem.place(setup.highest().where()) + "." + damage + "Raise M, or leave it blank.",
                    new Mend("Use M = " + setup.leastBoundText(), Map.of("bound", ""))));
        } else if (overshoots > 0) {
            report.warn(Warning.of(
                    Code.ENVELOPE_VIOLATED,
                    "The target was above the envelope at " + Text.count(overshoots)
                            + " of the proposals, at a peak that the search for M had missed." + damage
                            + "Type a larger M."));
        } else {
            report.checked(
                    "The envelope covers the target, in a search of the range and at every proposal. They are closest "
                            + problem.place(setup.highest().where()) + ".");
        }
    }

    private void squeeze() {
        setup.squeezeFault()
                .ifPresentOrElse(
                        fault -> report.warn(Warning.of(
                                Code.SQUEEZE_VIOLATED,
                                "The squeeze is above the target "
                                        + setup.problem().place(fault.where())
                                        + ". Points between the two are accepted without a look at the target, so too many draws land there. Lower the squeeze, or do without it.",
                                new Mend("Run without the squeeze", Map.of("squeeze", "")))),
                        () -> setup.squeeze()
                                .ifPresent(under -> report.checked(
                                        "A search of the range finds the squeeze nowhere above the target.")));
    }

    private void rate(long n, long proposals) {
        double expected = setup.expectedRate();
        if (Math.min((double) n, n * (1 / expected - 1)) >= ENOUGH_FOR_A_RATE) {
            // The number of proposals is negative binomial, and nearer to normal than its reciprocal is.
            Estimate perDraw = new Estimate(
                    n, (double) proposals / n, Math.sqrt((1 - expected) / n) / expected, Double.POSITIVE_INFINITY);
            SampleChecks.agreement(
                    report,
                    "The number of proposals per draw",
                    perDraw,
                    1 / expected,
                    1e-6 / expected,
                    1,
                    "Try a new seed: if it happens again, the target has mass that the search missed, so narrow the range around it.");
        }
    }
}
