package montecarlo.method.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Program;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.chart.Chart;
import montecarlo.method.verdict.WeightChecks;
import montecarlo.sampling.bayes.Pilot;
import montecarlo.sampling.bayes.Proposal;
import montecarlo.sampling.bayes.WeightedDraws;
import montecarlo.summary.Estimate;

/** What importance sampling and resampling share: the proposal, and the checks of its weights. */
record Weighing(SetUp setUp, SamplerChoice choice) {
    private static final double HEAVY = 0.55;

    Proposal proposal() {
        return setUp.typedProposal
                .<Proposal>map(typed -> new Proposal.Typed(setUp.posterior, typed))
                .orElseGet(() -> setUp.pilot().proposal());
    }

    Warning.Mend mend() {
        return setUp.typedProposal.isPresent()
                ? new Warning.Mend("Let the lab choose", Map.of("proposal", "", "sampler", ""))
                : choice.instead(SamplerChoice.IMPORTANCE);
    }

    Refusal weightless() {
        return setUp.typedProposal.isPresent()
                ? Refusal.at(
                                0,
                                "None of this proposal's draws landed where the prior and the likelihood are both positive. Move it, or leave it blank to have one fitted.",
                                "")
                        .in("proposal")
                : Refusal.of(
                        "n",
                        "None of the draws landed where the prior and the likelihood are both positive. Take more draws, or use MCMC.");
    }

    /** Reports the weights' figures and checks, and returns the log evidence. */
    Estimate judge(Report report, double logMean, double ess, double largestShare, double paretoK) {
        long n = setUp.n;
        report.figure("ess", ess);
        report.figure("paretoK", paretoK);
        report.fact(
                "Proposal",
                setUp.typedProposal.isPresent()
                        ? "As typed"
                        : "Fitted t, with " + SamplerChoice.share(setUp.pilot().priorShare()) + " from the prior");
        report.fact("Effective sample size", Text.count(Math.round(ess)) + " of " + Text.count(n));
        setUp.typedProposal.ifPresent(typed -> checkReach(report, setUp.pilot().gaps(typed, n), ess));
        // Bounded weights can have a large k too, but then no single one stands out in the sum of their squares.
        if (paretoK > HEAVY && largestShare * largestShare * ess > Math.max(0.01, 3 / ess)) {
            report.warn(Warning.of(
                    Warning.Code.HEAVY_TAIL,
                    "A few weights are far larger than the rest (Pareto k = " + Text.number(paretoK, 2)
                            + "; above 0.5 their variance is in doubt), so the Monte Carlo errors are likely too small. Use a proposal with heavier tails than the posterior.",
                    mend()));
        } else if (!Double.isNaN(paretoK)) {
            report.checked("The largest weights show no heavy tail"
                    + (paretoK > HEAVY ? "." : " (Pareto k = " + Text.number(paretoK, 2) + ")."));
        }
        WeightChecks.effectiveSize(report, ess, n, mend());
        return new Estimate(n, logMean, Math.sqrt(Math.max(0, 1 / ess - 1.0 / n)), Math.max(1, ess - 1));
    }

    private void checkReach(Report report, Pilot.Gaps gaps, double ess) {
        if (gaps.missed() > 0.01 / setUp.n) {
            List<String> names = setUp.posterior.names();
            String where = IntStream.range(0, Math.min(4, names.size()))
                    .mapToObj(p -> names.get(p) + " = " + Text.number(gaps.where()[p], 3))
                    .collect(Collectors.joining(", "));
            report.warn(Warning.of(
                    Warning.Code.SUPPORT_NOT_COVERED,
                    "The proposal never draws near " + where + ", and so misses "
                            + (gaps.missed() < 1e-6 ? "" : "about ") + SamplerChoice.share(gaps.missed())
                            + " of the posterior. The result leaves that out, however many draws you take. Use a proposal that is positive wherever the prior is.",
                    mend()));
        } else if (gaps.starved() > 0.15 / Math.sqrt(ess)) {
            report.warn(Warning.of(
                    Warning.Code.HEAVY_TAIL,
                    "About " + SamplerChoice.share(gaps.starved())
                            + " of the posterior lies where this proposal hardly ever draws. The huge weights that belong there "
                            + "are missing from a run of this length, so the result is biased and its errors are too small. Widen the proposal, or move it.",
                    mend()));
        } else {
            report.checked("The proposal reaches all of the posterior that a separate pilot run found.");
        }
    }

    /** The weights of the run's first draws. */
    Chart chart() {
        WeightedDraws sampler = new WeightedDraws(setUp.inference, proposal(), null);
        int count = sampler.next(setUp.streams().chunk(0), (int) Math.min(setUp.n, Program.BLOCK), new long[0]);
        double[][] block = sampler.columns();
        return SamplerCharts.weights(
                setUp.posterior.names().get(0),
                Arrays.copyOf(block[0], count),
                Arrays.copyOf(block[block.length - 1], count));
    }
}
