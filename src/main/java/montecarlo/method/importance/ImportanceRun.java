package montecarlo.method.importance;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Law;
import montecarlo.method.Compute;
import montecarlo.method.Draws;
import montecarlo.method.Inputs;
import montecarlo.method.Report;
import montecarlo.method.Run;
import montecarlo.method.Walkthrough;
import montecarlo.method.Warning;
import montecarlo.method.estimate.Comparison;
import montecarlo.method.estimate.EstimateReport;
import montecarlo.method.estimate.Replicates;
import montecarlo.numeric.Integral;
import montecarlo.sampling.Averaging;
import montecarlo.sampling.Proposals;
import montecarlo.sampling.estimate.ImportanceSampler;
import montecarlo.script.Language;

final class ImportanceRun implements Run {
    private static final int DRAWS_SHOWN = 10_000;
    private static final int MOST_ALTERNATIVES = 5;

    /** Plain Monte Carlo is run only for its band. Its variance comes from quadrature. */
    private static final long LONGEST_PLAIN_RUN = 100_000;

    private final ImportanceProblem problem;
    private final Inputs inputs;
    private final Compute compute;
    private final Law proposal;
    private final Map<String, Law> alternatives = new LinkedHashMap<>();
    private final ImportanceSampler sampler;
    private final Averaging averaging;
    private final double level;

    ImportanceRun(ImportanceProblem problem, Inputs inputs, Compute compute) {
        this.problem = problem;
        this.inputs = inputs;
        this.compute = compute;
        this.level = inputs.level();
        this.proposal = inputs.read("proposal", text -> Proposals.read(text, problem.target(), compute.budget()));
        if (inputs.has("alternatives")) {
            alternatives.putAll(inputs.read("alternatives", this::readAlternatives));
        }
        this.sampler = problem.sampler(proposal);
        this.averaging = averaging(sampler);
        int replicates = Replicates.count(inputs);
        compute.budget()
                .plan(
                        (double) inputs.n() * (1 + (replicates > 1 ? replicates : 0) + alternatives.size()),
                        sampler.cost());
    }

    private Map<String, Law> readAlternatives(String text) {
        List<String> lines = text.lines()
                .flatMap(line -> Stream.of(line.split(";", -1)))
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        if (lines.size() > MOST_ALTERNATIVES) {
            throw Refusal.of("Up to " + MOST_ALTERNATIVES + " other proposals can be compared, and here are "
                    + lines.size() + ".");
        }
        Map<String, Law> laws = new LinkedHashMap<>();
        for (String line : lines) {
            try {
                laws.put(line, Proposals.read(line, problem.target(), compute.budget()));
            } catch (Refusal refusal) {
                throw Refusal.at(
                        text.indexOf(line)
                                + requireNonNullElse(refusal.faults().get(0).position(), 0),
                        refusal.getMessage());
            }
        }
        return laws;
    }

    private Averaging averaging(ImportanceSampler estimator) {
        return new Averaging(estimator, compute.engine(), compute.budget());
    }

    private Trial trial(Law law, Supplier<List<Warning.Mend>> mends) {
        Averaging.Outcome outcome = averaging(problem.sampler(law)).run(inputs.streams(), inputs.n());
        return new Trial(problem, law, outcome, compute.budget(), mends);
    }

    @Override
    public void report(Report report) {
        Trial trial = trial(proposal, () -> BetterProposal.of(problem, compute.budget()));
        if (Double.isInfinite(trial.outcome().estimate().value())
                && !problem.answer().diverges()) {
            throw Refusal.of(
                    "target",
                    "The integral is past 1e308, too large to hold. Divide the target by a large constant, or self-normalise.");
        }
        trial.judge(report);

        PlainMonteCarlo plain = PlainMonteCarlo.of(problem, inputs.text("target"), compute.budget());
        Averaging.Outcome plainRun = averaging(problem.sampler(plain.law()))
                .run(inputs.streams().branch("plain", 0), Math.min(inputs.n(), LONGEST_PLAIN_RUN));
        Integral plainVariance = problem.variance(plain.law(), Interval.LINE, compute.budget());
        double plainSd = plainVariance.isTrusted() || plainVariance.diverges()
                ? Math.exp(plainVariance.log() / 2)
                : Math.sqrt(plainRun.estimate().variance());

        EstimateReport estimate = EstimateReport.of(trial.checks(), level);
        estimate.addAnswer(report, trial.checks().paretoK(), plainSd);
        double meanWeight = sampler.weight(trial.outcome().moments().second().mean());
        report.figure("ess", trial.effectiveSize());
        report.figure(
                "targetMass",
                problem.mass().isTrusted() || problem.mass().diverges()
                        ? problem.mass().value()
                        : meanWeight);
        report.figure("meanWeight", meanWeight);
        report.fact(
                "Variance against plain Monte Carlo",
                plainVariance.diverges() ? "plain has none that is finite" : estimate.ratioInWords(plainSd));
        report.fact(
                "Effective sample size",
                Text.count(Math.round(trial.effectiveSize()))
                        + (trial.effectiveSize() < 0.05 * inputs.n()
                                        && !report.hasWarnings()
                                        && !problem.normalised()
                                        && !problem.h().is(1)
                                ? ", but h needs only part of f"
                                : ""));
        if (!Double.isNaN(trial.checks().paretoK())) {
            report.fact("Pareto k", Text.number(trial.checks().paretoK(), 2));
        }

        if (!alternatives.isEmpty()) {
            compare(trial, plainSd).addTo(report, "The proposals at equal cost", "Proposal");
        }
        Replicates.run(averaging, inputs, problem.answer().value()).ifPresent(replicates -> replicates.addTo(report));
        ImportanceCharts charts = charts();
        report.chart(charts.densities());
        report.chart(ImportanceCharts.bands(
                trial.outcome().path(),
                plainRun.path(),
                plain.source(),
                level,
                problem.answer().value()));
        report.chart(charts.weights());
        charts.weightedHistogram().ifPresent(report::chart);
        estimate.addTable(report, EstimateReport.milestones(trial.outcome().path()), "");
    }

    private Comparison compare(Trial own, double plainSd) {
        Map<String, Trial> trials =
                new LinkedHashMap<>(Map.of(inputs.text("proposal").strip(), own));
        alternatives.forEach((text, law) -> trials.computeIfAbsent(text, key -> trial(law, List::of)));
        Comparison comparison = new Comparison();
        trials.forEach((text, trial) -> comparison.add(
                text, trial.checks(), trial::judge, trial.outcome().path(), level, plainSd));
        return comparison;
    }

    private ImportanceCharts charts() {
        return new ImportanceCharts(
                problem,
                proposal,
                sampler,
                averaging.firstDraws(inputs.streams(), inputs.n(), DRAWS_SHOWN),
                compute.budget());
    }

    @Override
    public Draws draws(long most) {
        List<String> columns = List.of(problem.target().variable(), "weight", "value", "logWeight");
        return new Draws(
                columns,
                rows -> averaging.replay(inputs.streams(), inputs.n(), most, (block, count) -> {
                    for (int i = 0; i < count; i++) {
                        rows.accept(List.of(
                                block[0][i],
                                sampler.weight(block[1][i]),
                                sampler.term(block[2][i], block[1][i]),
                                sampler.logWeight(block[1][i])));
                    }
                }));
    }

    @Override
    public Optional<Walkthrough> walkthrough() {
        double[][] draws = averaging.firstDraws(inputs.streams(), inputs.n(), Walkthrough.DRAWS);
        return Optional.of(ImportanceSteps.of(problem, proposal, sampler, draws, charts().densities()));
    }

    @Override
    public Optional<String> script(Language language) {
        return Optional.of(ImportanceScript.write(problem, proposal, inputs, language));
    }
}
