package montecarlo.method.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Program;
import montecarlo.method.Draws;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.sampling.bayes.Completion;
import montecarlo.sampling.bayes.Proposal;
import montecarlo.sampling.bayes.WeightedDraws;
import montecarlo.sampling.resampling.Resample;
import montecarlo.sampling.resampling.Resampler;
import montecarlo.sampling.resampling.Scheme;
import montecarlo.sampling.resampling.Weights;
import montecarlo.summary.Estimate;
import montecarlo.summary.Sample;
import org.apache.commons.rng.UniformRandomProvider;

/** Sampling importance resampling. Derived and predictive variables are made for the picks alone. */
final class ByResampling implements Approach {
    /** The picks are all in memory, so their number times that of the variables is limited. */
    static final int MOST_VALUES = 1_000_000;

    private final SetUp setUp;
    private final Weighing weighing;
    private final Resampler resampler;
    private final Completion completion;
    private final int size;

    ByResampling(Weighing weighing, OptionalLong typedSize) {
        this.weighing = weighing;
        setUp = weighing.setUp();
        int width = setUp.posterior.variables().size();
        int most = MOST_VALUES / width;
        size = (int) typedSize.orElse(Math.min(most, Math.max(Math.min(setUp.n, 100), setUp.n / 10)));
        if (size > most) {
            throw Refusal.of(
                    "size", "With " + width + " variables, at most " + Text.count(most) + " draws can be resampled.");
        }
        Proposal proposal = weighing.proposal();
        completion = new Completion(setUp.posterior);
        resampler = new Resampler(
                () -> new WeightedDraws(setUp.inference, proposal, null),
                setUp.streams(),
                setUp.inference.engine(),
                setUp.budget);
        setUp.budget.plan(
                (double) setUp.n,
                2 * resampler.samplers().get().blockCost() / Program.BLOCK + completion.cost() * size / setUp.n);
    }

    private Resample pick(Weights weights) {
        if (!weights.anyPositive()) {
            throw weighing.weightless();
        }
        return resampler.pick(weights, size, Scheme.MULTINOMIAL);
    }

    private double[][] completed(Resample resample) {
        double[][] all = new double[setUp.posterior.variables().size()][size];
        Completion.Pass pass = completion.pass();
        UniformRandomProvider random = setUp.streams().branch("predictive", 0).chunk(0);
        for (int start = 0; start < size; start += Program.BLOCK) {
            int from = start;
            int count = Math.min(Program.BLOCK, size - start);
            double[][] block = pass.complete(
                    Stream.of(resample.columns())
                            .map(column -> Arrays.copyOfRange(column, from, from + Program.BLOCK))
                            .toArray(double[][]::new),
                    row -> row < count,
                    random);
            IntStream.range(0, all.length).forEach(v -> System.arraycopy(block[v], 0, all[v], from, count));
            setUp.budget.spend(completion.cost() * Program.BLOCK);
        }
        return all;
    }

    @Override
    public Outcome run(Report report) {
        Weights weights = resampler.weigh(setUp.n);
        Resample resample = pick(weights);
        double[][] columns = completed(resample);
        report.fact("Sampler", "Importance resampling");
        Estimate logEvidence = weighing.judge(
                report, weights.logMean(), weights.effectiveSize(), weights.largestShare(), weights.paretoK());
        report.count("distinct", resample.distinct());
        report.fact("Resampled", Text.count(size) + ", of which " + Text.count(resample.distinct()) + " differ");
        if (size < 50) {
            report.warn(Warning.of(
                    Warning.Code.LOW_ESS,
                    "With fewer than 50 resampled draws, the error bars and the credible intervals are themselves unreliable. Resample more.",
                    new Warning.Mend("Resample 1,000", Map.of("size", "1000"))));
        }
        return new Outcome(
                IntStream.range(0, columns.length)
                        .mapToObj(v -> Marginal.of(
                                setUp.posterior.variables().get(v), resample.mean(columns[v]), Sample.of(columns[v])))
                        .toList(),
                1 / (1 / weights.effectiveSize() + 1.0 / size),
                Optional.of(logEvidence),
                List.of(weighing.chart()));
    }

    @Override
    public Draws draws(long most) {
        return Draws.ofBlocks(
                setUp.posterior.variables(),
                sink -> sink.accept(completed(pick(resampler.weigh(setUp.n))), (int) Math.min(size, most)));
    }

    @Override
    public boolean write(SamplerScript script) {
        script.importance();
        script.resample(size);
        return false;
    }

    @Override
    public Warning.Mend mend() {
        return weighing.mend();
    }
}
