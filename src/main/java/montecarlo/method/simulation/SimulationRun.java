package montecarlo.method.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.method.Compute;
import montecarlo.method.Draws;
import montecarlo.method.Report;
import montecarlo.method.Run;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.Streams;
import montecarlo.sampling.simulation.KeepRate;
import montecarlo.sampling.simulation.ModelSampler;
import montecarlo.sampling.simulation.Rounding;
import montecarlo.script.Language;
import montecarlo.script.Script;
import montecarlo.summary.Sample;

/** One run of a model. */
final class SimulationRun implements Run {
    private static final double SUMMARY_COST = 25;

    /** The work that exact means may take, the headline's and then the others', which keeps a small run quick. */
    private static final double HEADLINE_WORK = 1.5e8;

    private static final double OTHERS_WORK = 2e7;

    private final Problem problem;
    private final long n;
    private final long seed;
    private final Streams streams;
    private final Compute compute;
    private final double keepRate;
    private final Rounding rounding;

    SimulationRun(Problem problem, long n, long seed, Compute compute) {
        this.problem = problem;
        this.n = n;
        this.seed = seed;
        this.streams = Streams.of(seed);
        this.compute = compute;
        this.keepRate = Refusal.blaming("model", () -> KeepRate.of(problem.model(), streams, compute.budget()));
        this.rounding = Refusal.blaming("model", () -> new Rounding(problem.simulation()));
        double drawCost = ModelSampler.attemptCost(problem.simulation()) / keepRate
                + SUMMARY_COST * problem.summarised().size();
        compute.budget().plan((double) n, drawCost);
    }

    private Sampling sampling(List<String> variables) {
        return new Sampling(
                () -> new ModelSampler(problem.model(), problem.simulation(), rounding, variables),
                streams,
                compute.budget());
    }

    @Override
    public void report(Report report) {
        List<String> names = problem.summarised();
        ExtremeDraws extremes = ExtremeDraws.of(names.size(), n);
        Sampling.Outcome outcome =
                Refusal.blaming("model", () -> sampling(names).run(compute.engine(), n, extremes));
        List<String> charted = problem.charted();
        List<Variable> variables = variables(outcome.samples(), extremes, charted);
        Variable headline = variables.get(names.indexOf(problem.last()));

        Verdict verdict = new Verdict(problem, report);
        verdict.summarise(variables, headline);
        report.figure("fitP", Double.NaN);
        problem.claim()
                .ifPresentOrElse(
                        claim -> Answers.fit(
                                report, headline, claim.distribution(), verdict.test(headline, claim.distribution())),
                        () -> Answers.mean(report, headline));
        attempts(report, outcome.counters()[ModelSampler.ATTEMPTS]);
        if (names.size() < problem.simulation().variables().size()) {
            report.unchecked("Of each array, only the first and last elements are summarised. The CSV has them all.");
        }
        new SimulationCharts(problem, new Scatter(problem, variables, headline, streams).chart())
                .of(charted.stream()
                        .map(name -> variables.get(names.indexOf(name)))
                        .toList())
                .forEach(report::chart);
    }

    /** The charted ones get their exact means first, in case the allowance runs out. */
    private List<Variable> variables(List<Sample> samples, ExtremeDraws extremes, List<String> charted) {
        List<String> names = problem.summarised();
        Map<String, Expr> point = firstDraw();
        ExactMeans ofHeadline = new ExactMeans(problem.model(), HEADLINE_WORK);
        ExactMeans ofOthers = new ExactMeans(problem.model(), OTHERS_WORK);
        SortedMap<Integer, Variable> variables = new TreeMap<>();
        Stream.concat(charted.stream(), names.stream()).distinct().forEach(name -> {
            int v = names.indexOf(name);
            ExactMeans exact = variables.isEmpty() ? ofHeadline : ofOthers;
            variables.put(
                    v,
                    new Variable(name, samples.get(v), extremes.ofVariables().get(v), k -> exact.of(name, k, point)));
        });
        compute.budget().spend((double) (ofHeadline.spent() + ofOthers.spent()));
        return List.copyOf(variables.values());
    }

    private Map<String, Expr> firstDraw() {
        List<String> all = problem.simulation().variables();
        Map<String, Expr> point = new HashMap<>();
        sampling(all).replay(1, (columns, count) -> {
            for (int v = 0; v < all.size() && count > 0; v++) {
                point.put(all.get(v), Expr.of(columns[v][0]));
            }
        });
        return point;
    }

    private void attempts(Report report, long attempts) {
        report.figure("acceptanceRate", (double) n / attempts);
        if (problem.hasKeep()) {
            report.fact("Kept", Text.percent((double) n / attempts) + " of " + Text.count(attempts) + " attempts");
        }
    }

    @Override
    public Draws draws(long most) {
        List<String> all = problem.simulation().variables();
        return Draws.ofBlocks(
                all, sink -> Refusal.blaming("model", () -> sampling(all).replay(Math.min(n, most), sink)));
    }

    @Override
    public Optional<String> script(Language language) {
        return Optional.of(SimulationScript.write(
                problem, (long) Math.ceil(n / keepRate), new Script(language, "Simulation of a model", seed)));
    }
}
