package montecarlo.method.integration;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Op;
import montecarlo.formula.Trees;
import montecarlo.method.Compute;
import montecarlo.method.Draws;
import montecarlo.method.Inputs;
import montecarlo.method.Report;
import montecarlo.method.Run;
import montecarlo.method.Walkthrough;
import montecarlo.method.chart.RunningCharts;
import montecarlo.method.estimate.Comparison;
import montecarlo.method.estimate.EstimateReport;
import montecarlo.method.estimate.Replicates;
import montecarlo.method.verdict.MeanChecks;
import montecarlo.method.verdict.Tails;
import montecarlo.method.verdict.Theory;
import montecarlo.numeric.Integral;
import montecarlo.sampling.Averaging;
import montecarlo.sampling.estimate.Integrator;
import montecarlo.sampling.estimate.Technique;
import montecarlo.script.Language;
import montecarlo.summary.Estimate;
import org.jspecify.annotations.Nullable;

final class IntegrationRun implements Run {
    private static final int POINTS_SHOWN = 1_500;

    /** A batched technique's error at a smaller n takes a run of its own. Those stop here. */
    private static final long LONGEST_SIDE_RUN = 100_000;

    private final IntegrationProblem problem;
    private final Inputs inputs;
    private final Compute compute;
    private final IntegrationTheory theory;
    private final Integrator.@Nullable Control control;
    private final Integrator integrator;
    private final Averaging averaging;
    private final double level;

    IntegrationRun(IntegrationProblem problem, Inputs inputs, Compute compute) {
        this.problem = problem;
        this.inputs = inputs;
        this.compute = compute;
        this.level = inputs.level();
        Technique technique = Technique.valueOf(inputs.text("technique").toUpperCase(Locale.ROOT));
        if (!fits(technique)) {
            throw Refusal.of(
                    "technique",
                    "Sobol points go up to " + Text.count(technique.mostDimensions())
                            + " dimensions. Choose another technique.");
        }
        this.theory = new IntegrationTheory(problem.domain(), compute.budget());
        this.control = technique == Technique.CONTROL
                ? inputs.read(
                        "control",
                        text -> theory.control(problem.scope()
                                .scalar(Formulas.parse(text, problem.scope().names()))))
                : null;
        this.integrator = integrator(technique, control);
        this.averaging = averaging(integrator);
        int replicates = Replicates.count(inputs);
        compute.budget()
                .plan(
                        (double) integrator.termCount(inputs.n())
                                * ((replicates > 1 ? replicates : 0) + (compares() ? 6 : 1)),
                        integrator.cost());
    }

    private boolean fits(Technique technique) {
        return problem.domain().dimensions().size() <= technique.mostDimensions();
    }

    private boolean compares() {
        return inputs.text("compare").equals("yes");
    }

    private Integrator integrator(Technique technique, Integrator.@Nullable Control with) {
        return Refusal.blaming(
                "integrand", () -> new Integrator(problem.domain(), problem.integrand(), technique, with));
    }

    private Averaging averaging(Integrator estimator) {
        return new Averaging(estimator, compute.engine(), compute.budget());
    }

    private double[][] firstDraws(int most) {
        return averaging.firstDraws(
                inputs.streams(),
                inputs.n(),
                Math.max(
                        2, Math.min(most, 200_000 / problem.domain().variables().size())));
    }

    @Override
    public void report(Report report) {
        double[][] first = firstDraws(POINTS_SHOWN);
        Integral answer = theory.integral(problem.integrand());
        if (answer.status() == Integral.Status.UNDEFINED) {
            throw Refusal.of(
                    "integrand",
                    "This is undefined on part of the range"
                            + (first.length == 2 && Double.isFinite(answer.where())
                                    ? ", near " + problem.domain().variables().get(0) + " = "
                                            + Text.number(answer.where(), 4)
                                    : "")
                            + ". Narrow the range, or multiply by a condition such as (x > 0) to count it as 0 there.");
        }
        Theory.requireHoldable(answer, "integrand");
        Averaging.Outcome outcome = averaging.run(inputs.streams(), inputs.n());
        Tails tails = new Tails(outcome.moments().first(), outcome.values());
        Theory known = theory.of(problem.integrand(), answer, tails.paretoK(), () -> points(first));
        if (!Double.isFinite(outcome.estimate().value()) && !known.answer().diverges()) {
            throw Refusal.of(
                    "integrand",
                    "This is infinite, or past 1e308, at some of the draws. Divide it by a large constant, or narrow the range.");
        }
        MeanChecks checks = checks(integrator, outcome, tails, known);
        checks.judge(report, inputs.n());

        EstimateReport estimate = EstimateReport.of(checks, level);
        estimate.addAnswer(report, tails.paretoK(), checks.drawSd());
        addFacts(report, outcome, estimate, checks.drawSd());
        List<Estimate> path = errorPath(integrator, outcome);
        if (compares()) {
            compare(known).addTo(report, "The techniques at equal cost", "Technique");
        }
        Replicates.run(averaging, inputs, known.answer().value()).ifPresent(replicates -> replicates.addTo(report));
        report.chart(new IntegrandChart(problem, compute.budget(), first).withDraws());
        List<Estimate> running = outcome.path()
                .subList(
                        integrator.technique().isBatched()
                                ? Math.min(3, outcome.path().size() - 1)
                                : 0,
                        outcome.path().size());
        report.chart(RunningCharts.band(
                "The estimate as the draws add up",
                "Estimate",
                running,
                level,
                known.answer().value()));
        report.chart(estimate.errorChart(path, checks.drawSd()));
        estimate.addTable(
                report,
                integrator.technique().isBatched() ? path : EstimateReport.milestones(path),
                integrator.technique().isBatched()
                        ? "Each row is a run of its own, since the points are laid out for their number."
                        : "");
    }

    private List<Map<String, Expr>> points(double[][] first) {
        List<String> variables = problem.domain().variables();
        return IntStream.range(0, Math.min(2, first[0].length))
                .mapToObj(row -> IntStream.range(0, variables.size())
                        .boxed()
                        .collect(Collectors.toMap(variables::get, v -> Expr.of(first[v][row]))))
                .toList();
    }

    private MeanChecks checks(Integrator by, Averaging.Outcome outcome, Tails tails, Theory known) {
        return new MeanChecks(
                outcome.estimate(),
                by.plainMoments(outcome.moments()).sd(),
                tails,
                tails.paretoK(),
                known,
                "Draw more often where the integrand is large: narrow the range, change variables, or use importance sampling.",
                IntegrationMends.of(problem, inputs, outcome, known, compute.budget()));
    }

    private void addFacts(Report report, Averaging.Outcome outcome, EstimateReport estimate, double plainSd) {
        Technique technique = integrator.technique();
        if (technique != Technique.PLAIN) {
            report.fact("Variance against plain Monte Carlo", estimate.ratioInWords(plainSd));
        }
        if (technique.isBatched()) {
            report.fact("Independent batches", Integer.toString(outcome.path().size()));
        }
        if (outcome.estimate().draws() != inputs.n()) {
            report.fact(
                    "Draws used",
                    Text.count(outcome.estimate().draws())
                            + (technique.isBatched() ? ", in whole batches" : ", in whole pairs"));
        }
        if (control != null) {
            report.fact(
                    "Correlation with the control",
                    Text.number(outcome.moments().correlation(), 4));
            report.fact("Its integral", Text.number(control.integral()));
        }
    }

    /** The estimates for a range of n, ending with the run's own. */
    private List<Estimate> errorPath(Integrator by, Averaging.Outcome outcome) {
        if (!by.technique().isBatched()) {
            return outcome.path();
        }
        Stream<Estimate> shorter = LongStream.iterate(
                        10, n -> 2 * n <= inputs.n() && n <= LONGEST_SIDE_RUN, n -> 10 * n)
                .mapToObj(n -> averaging(by)
                        .run(inputs.streams().branch("shorter", n), n)
                        .estimate());
        return Stream.concat(shorter, Stream.of(outcome.estimate())).toList();
    }

    private Comparison compare(Theory known) {
        Comparison comparison = new Comparison();
        double plainSd = Double.NaN;
        for (Technique technique : Technique.values()) {
            Integrator.Control with =
                    technique != Technique.CONTROL ? null : control != null ? control : simpleControl();
            if (!fits(technique) || technique == Technique.CONTROL && with == null) {
                comparison.skip(
                        technique.label(),
                        fits(technique) ? "Choose this technique, and type a control" : "Too many dimensions");
                continue;
            }
            Integrator by = integrator(technique, with);
            Averaging.Outcome outcome = averaging(by).run(inputs.streams(), inputs.n());
            MeanChecks checks = checks(by, outcome, new Tails(outcome.moments().first(), outcome.values()), known);
            plainSd = technique == Technique.PLAIN ? checks.drawSd() : plainSd;
            String label = technique.label()
                    + (with == null || control != null
                            ? ""
                            : problem.domain().dimensions().size() > 1
                                    ? " (sum of the variables)"
                                    : " (the variable itself)");
            comparison.add(label, checks, own -> checks.judge(own, inputs.n()), errorPath(by, outcome), level, plainSd);
        }
        return comparison;
    }

    /** The sum of the variables, if that can serve. */
    private Integrator.@Nullable Control simpleControl() {
        Expr sum = Trees.join(
                Op.ADD,
                problem.domain().dimensions().stream()
                        .map(step -> Expr.variable(step.name()))
                        .toList());
        Integral integral = theory.integral(sum);
        return integral.isTrusted() && !theory.integral(theory.square(sum)).diverges()
                ? new Integrator.Control(sum, integral.value())
                : null;
    }

    @Override
    public Draws draws(long most) {
        return Draws.ofBlocks(
                integrator.columnNames(), sink -> averaging.replay(inputs.streams(), inputs.n(), most, sink));
    }

    @Override
    public Optional<Walkthrough> walkthrough() {
        IntegrandChart chart = new IntegrandChart(problem, compute.budget(), firstDraws(POINTS_SHOWN));
        return Optional.of(IntegrationSteps.of(problem.domain(), integrator.technique(), chart));
    }

    @Override
    public Optional<String> script(Language language) {
        return Optional.of(new IntegrationScript(problem, inputs, language).write(integrator.technique(), control));
    }
}
