package montecarlo.method.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Program;
import montecarlo.method.Compute;
import montecarlo.method.Draws;
import montecarlo.method.Inputs;
import montecarlo.method.Pair;
import montecarlo.method.Report;
import montecarlo.method.Run;
import montecarlo.method.Walkthrough;
import montecarlo.method.verdict.ChainChecks;
import montecarlo.numeric.Integral;
import montecarlo.sampling.chain.Chains;
import montecarlo.sampling.chain.Trace;
import montecarlo.sampling.mcmc.Narrated;
import montecarlo.script.Language;
import montecarlo.summary.Estimate;
import org.apache.commons.rng.UniformRandomProvider;

/** A problem whose chains are ready to run. */
final class McmcRun implements Run {
    private final Setup setup;
    private final Inputs inputs;
    private final Compute compute;
    private final Chains chains;
    private final Pair pair;

    McmcRun(Setup setup, Inputs inputs, Compute compute) {
        this.setup = setup;
        this.inputs = inputs;
        this.compute = compute;
        List<String> names = Stream.concat(setup.variables().stream(), setup.derived().keySet().stream())
                .toList();
        pair = inputs.has("pair") ? inputs.read("pair", text -> Pair.read(text, setup.variables())) : new Pair(0, 1);
        if (pair.across() == pair.up()) {
            throw Refusal.of("pair", "Name two different variables.");
        }
        Optional<Program> derived = setup.derived().isEmpty()
                ? Optional.empty()
                : Optional.of(Program.compile(
                        setup.variables(), List.copyOf(setup.derived().values())));
        chains = new Chains(
                (chain, random) -> setup.kernel(setup.starts().get(chain), random),
                names,
                () -> derived.map(this::withDerived).orElse(Chains.Outputs.POSITIONS),
                setup.starts().size(),
                (int) inputs.count("warmup"),
                inputs.streams(),
                compute.budget());
        if (inputs.n() < chains.count()) {
            throw Refusal.of(
                    "n",
                    "Each of the " + chains.count()
                            + " chains needs at least one draw. Ask for more draws, or fewer chains.");
        }
        double warming = setup.warmUpCost() * chains.count() * chains.warmUp();
        if (!compute.budget().affords(warming)) {
            throw Refusal.of("warmup", "This warm-up alone is over the work limit. Shorten it, or run fewer chains.");
        }
        double each = setup.cost()
                + Chains.RECORDING_COST * names.size()
                + derived.map(Program::cost).orElse(0.0);
        compute.budget().plan(inputs.n() + warming / each, each);
    }

    private Chains.Outputs withDerived(Program program) {
        BlockEvaluator evaluator = program.blocks();
        List<String> names = List.copyOf(setup.derived().keySet());
        return (positions, random) -> {
            evaluator.run(Program.BLOCK, positions);
            compute.budget().spend(Program.BLOCK * program.cost());
            double[][] columns = Arrays.copyOf(positions, positions.length + names.size());
            for (int i = 0; i < names.size(); i++) {
                columns[positions.length + i] = evaluator.output(i);
                if (!DoubleStream.of(evaluator.output(i)).allMatch(Double::isFinite)) {
                    throw Refusal.of(names.get(i) + " is undefined or infinite for some draws.");
                }
            }
            return columns;
        };
    }

    /** A draw that fails in mid-run is the fault of the lines that it was drawn from. */
    private <T> T sampling(Supplier<T> work) {
        return Refusal.blaming(inputs.has("conditionals") ? "conditionals" : "proposal", work);
    }

    @Override
    public void report(Report report) {
        Chains.Outcome outcome = sampling(() -> chains.run(compute.engine(), inputs.n()));
        List<Trace> state = outcome.traces().subList(0, setup.variables().size());
        for (Trace trace : outcome.traces()) {
            ChainChecks.quantity(report, trace);
            report.quantity(trace.name(), "reference", Double.NaN);
        }
        report.figure("acceptanceRate", outcome.acceptanceRate());
        setup.report(report, outcome);
        Judgement judgement = new Judgement(report, setup, outcome, inputs, compute.budget());
        judgement.judge();
        headline(report, state, judgement);
        new McmcCharts(setup, outcome, judgement.trusted(), compute.budget())
                .all(pair)
                .forEach(report::chart);
    }

    private static void headline(Report report, List<Trace> state, Judgement judgement) {
        Trace first = state.get(0);
        Estimate mean = first.mean();
        double half = mean.halfWidth(0.95);
        Integral exact = judgement.trusted().map(known -> known.exact().mean(0)).orElse(Integral.UNKNOWN);
        String label = "Mean of " + first.name();
        if (judgement.lacksMean(0)) {
            report.answer(
                    label,
                    "Does not exist",
                    "The median of the draws is " + Text.number(first.sample().quantile(0.5), 3) + ".",
                    "");
        } else {
            report.answer(
                    label,
                    half > 0
                            ? Text.toError(mean.value(), half) + " ± " + Text.toError(half, half)
                            : Text.number(mean.value()),
                    half > 0
                            ? "95% interval for the mean: " + Text.toError(mean.value() - half, half) + " to "
                                    + Text.toError(mean.value() + half, half)
                            : "The draws are too few, or too much alike, for an error bar.",
                    exact.isTrusted() ? "Exact mean: " + Text.number(exact.value()) : "");
        }
        boolean several = state.size() > 1;
        double rhat = state.stream()
                .mapToDouble(trace -> trace.diagnostics().rhat())
                .filter(r -> r > 0)
                .max()
                .orElse(Double.NaN);
        double ess = state.stream()
                .mapToDouble(trace -> trace.diagnostics().bulkEss())
                .filter(e -> e > 0)
                .min()
                .orElse(Double.NaN);
        report.fact(several ? "Largest R-hat" : "R-hat", ChainChecks.shown(rhat));
        report.fact(
                several ? "Fewest effective draws" : "Effective draws",
                ess > 0 ? Text.count(Math.round(ess)) : "not available");
    }

    @Override
    public Draws draws(long most) {
        return Draws.ofBlocks(
                chains.columnNames(),
                sink -> sampling(() -> {
                    chains.replay(inputs.n(), most, sink);
                    return sink;
                }));
    }

    @Override
    public Optional<Walkthrough> walkthrough() {
        UniformRandomProvider random = chains.streams().chunk(0);
        return Optional.of(sampling(
                () -> Story.tell(setup, (Narrated) chains.firstKernel(random), random, pair, compute.budget())));
    }

    @Override
    public Optional<String> script(Language language) {
        ChainScript script = new ChainScript(language, setup, inputs);
        setup.script(script, sampling(() -> chains.firstKernel(chains.streams().chunk(0))));
        return Optional.of(script.finish());
    }
}
