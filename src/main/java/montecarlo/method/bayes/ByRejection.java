package montecarlo.method.bayes;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.method.Draws;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.chart.RunningCharts;
import montecarlo.method.verdict.SampleChecks;
import montecarlo.model.posterior.ParameterDraws;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.bayes.Completion;
import montecarlo.sampling.bayes.PriorRejection;
import montecarlo.summary.Estimate;

/** Rejection, with the prior as the envelope under the maximised likelihood. */
final class ByRejection implements Approach {
    private static final double SUMMARY_COST = 25;

    private final SetUp setUp;
    private final SamplerChoice choice;
    private final Supplier<PriorRejection> samplers;

    ByRejection(SetUp setUp, SamplerChoice choice) {
        this.setUp = setUp;
        this.choice = choice;
        ParameterDraws priors = ParameterDraws.fromPriors(setUp.posterior);
        Completion completion = new Completion(setUp.posterior);
        double logBound = setUp.logBound();
        samplers = () -> new PriorRejection(setUp.inference, priors, completion, logBound);
        double cost = PriorRejection.proposalCost(setUp.inference, priors) / setUp.acceptance()
                + completion.cost()
                + SUMMARY_COST * setUp.posterior.variables().size();
        if (setUp.acceptance() < 0.01 && !setUp.budget.affords(setUp.n * cost)) {
            throw Refusal.at(
                            0,
                            "Rejection would keep " + SamplerChoice.share(setUp.acceptance())
                                    + " of the prior's draws, since the likelihood's peak is so narrow beside the prior. "
                                    + "Collecting " + Text.count(setUp.n)
                                    + " would pass the work limit. Use another sampler.",
                            choice.sampler())
                    .in("sampler");
        }
        setUp.budget.plan((double) setUp.n, cost);
    }

    private Sampling sampling() {
        return new Sampling(samplers, setUp.streams(), setUp.budget);
    }

    @Override
    public Outcome run(Report report) {
        long n = setUp.n;
        Sampling.Outcome outcome = sampling().run(setUp.inference.engine(), n);
        long proposals = outcome.counters()[PriorRejection.PROPOSALS];
        double rate = (double) n / proposals;
        report.figure("acceptanceRate", rate);
        report.figure("ess", (double) n);
        report.count("proposals", proposals);
        report.fact("Sampler", "Rejection");
        report.fact("Kept", Text.percent(rate) + " of " + Text.count(proposals) + " prior draws");
        checkEnvelope(report, outcome.counters()[PriorRejection.VIOLATIONS]);
        if (n < 50) {
            report.warn(Warning.of(
                    Warning.Code.LOW_ESS,
                    "With fewer than 50 draws, the error bars and the credible intervals are themselves unreliable. Take more draws.",
                    SampleChecks.moreDraws(n, 1_000.0 / n)));
        }
        List<String> names = setUp.posterior.variables();
        return new Outcome(
                IntStream.range(0, names.size())
                        .mapToObj(v -> Marginal.of(
                                names.get(v),
                                Estimate.ofMean(outcome.samples().get(v).moments()),
                                outcome.samples().get(v)))
                        .toList(),
                (double) n,
                Optional.of(new Estimate(
                        proposals, setUp.logBound() + Math.log(rate), Math.sqrt((1 - rate + 1.0 / n) / n), n - 1.0)),
                List.of(
                        SamplerCharts.trials(
                                names.get(0),
                                samplers.get().firstTrials(setUp.streams().chunk(0)),
                                setUp.inference.size() == 1),
                        RunningCharts.mean(names.get(0), outcome.samples().get(0), Double.NaN)));
    }

    private void checkEnvelope(Report report, long violations) {
        if (violations == 0) {
            report.checked("No proposal had a likelihood above the maximum that was found, so the envelope held.");
        } else {
            report.warn(Warning.of(
                    Warning.Code.ENVELOPE_VIOLATED,
                    Text.count(violations)
                            + " of the kept draws had a likelihood above the highest that the search had found, so the likelihood has another peak or no maximum. "
                            + "The posterior there gets too few draws. Use a sampler that needs no envelope.",
                    mend()));
        }
    }

    @Override
    public Draws draws(long most) {
        return Draws.ofBlocks(setUp.posterior.variables(), sink -> sampling().replay(Math.min(setUp.n, most), sink));
    }

    @Override
    public boolean write(SamplerScript script) {
        script.rejection();
        return false;
    }

    @Override
    public Warning.Mend mend() {
        return choice.instead(SamplerChoice.REJECTION);
    }
}
