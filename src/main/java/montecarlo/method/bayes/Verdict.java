package montecarlo.method.bayes;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.base.Text;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.verdict.SampleChecks;
import montecarlo.model.Statement;
import montecarlo.model.posterior.ExactPosterior;
import montecarlo.model.posterior.Posterior;
import montecarlo.model.posterior.Survey;
import montecarlo.summary.Extremes;
import montecarlo.summary.Moments;

/** The checks that hold for every sampler: against the exact posterior where there is one, and of each variable's tails. */
record Verdict(Report report, SetUp setUp, Warning.Mend mend) {
    private static final String ADVICE =
            "The sampler may have missed part of the posterior: try another, or more draws.";
    private static final double FEW = 10;

    static String whyNoReference(Posterior posterior) {
        return ExactPosterior.obstacle(posterior).orElse("quadrature could not pin it down");
    }

    void judge(Approach.Outcome outcome, Optional<ExactPosterior> exact) {
        List<Marginal> marginals = outcome.marginals();
        int comparisons = 1
                + (int) marginals.stream()
                        .filter(marginal ->
                                !Double.isNaN(BayesRun.known(exact, marginal).mean()))
                        .count();
        for (Marginal marginal : marginals) {
            ExactPosterior.Known known = BayesRun.known(exact, marginal);
            checkTails(marginal, known, marginals.size());
            checkHits(marginal, outcome.effective());
            // A whole number that hardly ever varies has an error bar of nearly 0, which a rare value can rightly
            // exceed.
            double slack = known.slack() + (marginal.isWhole() || marginal.sd() == 0 ? FEW / outcome.effective() : 0);
            if (!known.lacksVariance()) {
                SampleChecks.agreement(
                        report,
                        "The mean of " + marginal.name(),
                        marginal.mean(),
                        known.mean(),
                        slack,
                        comparisons,
                        ADVICE,
                        mend);
            }
        }
        exact.ifPresentOrElse(
                posterior -> outcome.logEvidence()
                        .filter(log -> outcome.effective() > 5 * FEW)
                        .ifPresent(log -> SampleChecks.agreement(
                                report,
                                "The log evidence",
                                log,
                                posterior.logEvidence(),
                                1e-4,
                                comparisons,
                                ADVICE,
                                mend)),
                () -> report.unchecked("There is no exact posterior to compare with: " + whyNoReference(setUp.posterior)
                        + ". A peak that neither the search nor the sampler found would go unnoticed."));
        Survey survey = setUp.inference.survey();
        if (survey.invalidShare() > 0.01) {
            report.unchecked(
                    "For about " + SamplerChoice.share(survey.invalidShare())
                            + " of the prior's draws, the data are impossible or a distribution's parameter is out of range. Those values get no posterior weight.");
        }
        report.unchecked(
                "Whether the model suits the data is not tested. Add a predictive variable, and compare its draws with what was observed.");
    }

    private void checkTails(Marginal marginal, ExactPosterior.Known known, int variables) {
        String advice = " Quote the median and the credible interval, which are sound.";
        if (known.lacksMean()) {
            report.warn(Warning.of(
                    Warning.Code.DIVERGENT,
                    "The posterior of " + marginal.name()
                            + " has so heavy a tail that its mean does not exist. The average of the draws will never settle."
                            + advice));
        } else if (known.lacksVariance()) {
            report.warn(Warning.of(
                    Warning.Code.HEAVY_TAIL,
                    "The posterior of " + marginal.name()
                            + " has no finite variance, so its standard deviation and the error of its mean say nothing."
                            + advice));
        } else if (Double.isNaN(known.sd())) {
            double[] terms = marginal.terms().get();
            double k = terms.length < 400 ? Double.NaN : Extremes.of(terms).paretoK();
            // The fit's standard error is about (1 + k)/√length.
            if (k > 0.5 + 1.5 / Math.sqrt(Extremes.tailLength(terms.length)) * (variables > 4 ? 2 : 1.5)
                    && standsOut(terms)) {
                report.warn(Warning.of(
                        Warning.Code.HEAVY_TAIL,
                        "The draws of " + marginal.name() + " have a very heavy tail (Pareto k = " + Text.number(k, 2)
                                + "; above 0.5 the variance is in doubt). Their mean, its error and the standard deviation may never settle."
                                + advice));
            }
        }
    }

    /** Whether one value holds a fair part of the sum of squares, as it does in a truly heavy tail and not in a bounded or lumpy one. */
    private static boolean standsOut(double[] terms) {
        Moments moments = Moments.of(terms);
        return DoubleStream.of(terms).anyMatch(term -> Math.abs(term - moments.mean()) > 0.1 * moments.spread());
    }

    /** A comparison's mean is a probability, and only the draws that meet it carry the estimate. */
    private void checkHits(Marginal marginal, double effective) {
        boolean isEvent = setUp.posterior.others().stream()
                .anyMatch(step -> step.name().equals(marginal.name())
                        && step instanceof Statement.Define define
                        && define.value().isCondition());
        double share = marginal.mean().value();
        double se = marginal.mean().se();
        if (isEvent && (share == 0 || share < 0.5 && share * share < FEW * se * se)) {
            report.warn(Warning.of(
                    Warning.Code.FEW_HITS,
                    (share == 0 ? "No draw meets" : "Only a handful of draws meet") + " the condition "
                            + marginal.name() + ", so all that can be said is that its probability is below about "
                            + Text.number(Math.min(1, share + 3 * se + 3 / effective), 1) + ". Take more draws.",
                    SampleChecks.moreDraws(setUp.n, 100)));
        } else if (isEvent && (1 - share) * effective < FEW) {
            report.unchecked("Hardly any draw fails the condition " + marginal.name()
                    + ", so its probability is known only to be above about "
                    + Text.toError(Math.max(0, 1 - 2 * FEW / effective), 10 * FEW / effective) + ".");
        }
    }
}
