package montecarlo.method.importance;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Cumulative;
import montecarlo.analysis.Grids;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Framing;
import montecarlo.method.chart.Histograms;
import montecarlo.method.chart.RunningCharts;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.numeric.Integral;
import montecarlo.numeric.Quadrature;
import montecarlo.sampling.estimate.ImportanceSampler;
import montecarlo.summary.Estimate;

/** The pictures of an importance sampling run, from its first draws. */
final class ImportanceCharts {
    private static final int WEIGHTS_SHOWN = 600;

    private final ImportanceProblem problem;
    private final Target target;
    private final Distribution proposal;
    private final ImportanceSampler sampler;
    private final double[][] draws;
    private final Budget budget;
    private final Interval view;

    ImportanceCharts(
            ImportanceProblem problem, Law proposal, ImportanceSampler sampler, double[][] draws, Budget budget) {
        this.problem = problem;
        this.target = problem.target();
        this.proposal = proposal.distribution();
        this.sampler = sampler;
        this.draws = draws;
        this.budget = budget;
        this.view = Stream.of(
                        Optional.of(Framing.of(this.proposal)),
                        bulk(target.formula()),
                        problem.h().variables().isEmpty() ? Optional.<Interval>empty() : bulk(problem.integrand()))
                .flatMap(Optional::stream)
                .reduce(Interval::join)
                .orElseThrow()
                .padded(0.03);
    }

    private Optional<Interval> bulk(Expr formula) {
        if (target.isDiscrete()) {
            return target.law()
                    .map(law -> Framing.of(law.distribution()).intersect(target.range()))
                    .filter(range -> range.width() >= 0);
        }
        Quadrature quadrature = Integrals.quadrature(formula, Target.NAME, target.range(), budget);
        return quadrature.integral().isTrusted() && Cumulative.hasMass(quadrature)
                ? Optional.of(
                        Framing.ofQuantiles(new Cumulative(formula, Target.NAME, quadrature, budget)::quantile, 0.002))
                : Optional.empty();
    }

    /** Self-normalised, the best proposal follows the distance of h from its mean. */
    private Expr ideal() {
        boolean centre = problem.normalised()
                && problem.answer().isTrusted()
                && !problem.h().variables().isEmpty();
        return Op.ABS
                .of(centre ? problem.h().minus(Expr.of(problem.answer().value())) : problem.h())
                .times(target.formula());
    }

    Chart densities() {
        Expr ideal = ideal();
        double[] x = target.isDiscrete()
                ? atoms()
                : Grids.forDrawing(target.range().restrict(ideal, Target.X), view, budget);
        Series proposed = Series.curve(
                "Proposal g", target.isDiscrete() ? Mark.BARS : Mark.LINE, Tone.SECOND, x, proposal::density);
        Series wanted = Series.of(
                "Target f",
                target.isDiscrete() ? Mark.BARS : Mark.AREA,
                Tone.MAIN,
                x,
                scaled(target.formula(), problem.mass(), x));
        Series best = Series.of(
                problem.normalised() ? "Ideal proposal, |h − mean|·f" : "Ideal proposal, |h|·f",
                target.isDiscrete() ? Mark.RINGS : Mark.DASHED,
                Tone.INK,
                x,
                scaled(ideal, target.total(ideal, budget), x));
        return Chart.of(
                "Target, proposal and the ideal proposal",
                "Each is scaled to a total of 1. The closer the proposal is to the ideal, the smaller the variance.",
                Scale.linear(target.variable(), view),
                Scale.linear(
                        target.isDiscrete() ? "Probability" : "Density",
                        Framing.heights(wanted.y(), proposed.y(), best.y())),
                List.of(wanted, proposed, best));
    }

    private double[] atoms() {
        double[] all = Stream.of(proposal, target.law().orElseThrow().distribution())
                .flatMapToDouble(each -> DoubleStream.of(each.atoms(1e-6)
                        .orElseGet(() ->
                                DoubleStream.of(view.grid(200)).map(Math::rint).toArray())))
                .filter(view::contains)
                .sorted()
                .distinct()
                .toArray();
        int stride = 1 + all.length / 200;
        return IntStream.range(0, all.length)
                .filter(i -> i % stride == 0)
                .mapToDouble(i -> all[i])
                .toArray();
    }

    /** Divided by its total or, where it has none, brought to the proposal's height. */
    private double[] scaled(Expr formula, Integral total, double[] x) {
        double[] logs = Program.compile(
                        Target.NAME,
                        Logs.of(target.range().restrict(formula, Target.X)).log())
                .blocks()
                .map(x);
        double unit = Double.isFinite(total.log())
                ? total.log()
                : DoubleStream.of(logs).filter(Double::isFinite).max().orElse(0)
                        - proposal.logDensity(proposal.quantile(0.5));
        return DoubleStream.of(logs).map(log -> Math.exp(log - unit)).toArray();
    }

    Chart weights() {
        int shown = Math.min(WEIGHTS_SHOWN, draws[0].length);
        double mean = DoubleStream.of(draws[1]).average().orElse(0);
        double[] x = Arrays.copyOf(draws[0], shown);
        double[] relative = DoubleStream.of(draws[1])
                .limit(shown)
                .map(weight -> weight > 1e-12 * mean ? weight / mean : Double.NaN)
                .toArray();
        Interval across = Framing.of(x).padded(0.03);
        long hidden = IntStream.range(0, shown)
                .filter(i -> Double.isNaN(relative[i]) || !across.contains(x[i]))
                .count();
        DoubleSummaryStatistics seen =
                DoubleStream.of(relative).filter(Double::isFinite).summaryStatistics();
        return Chart.of(
                "The weights",
                "The first " + shown
                        + " draws. Weights that climb towards an edge, where h is not 0, mean that the proposal's tail is too light."
                        + (hidden > 0 ? " Not shown: " + hidden + " that are far out or weigh next to nothing." : ""),
                Scale.linear(target.variable(), across),
                Scale.logarithmic("Weight ÷ mean weight")
                        .over(new Interval(Math.min(0.5, seen.getMin() / 1.3), Math.max(2, seen.getMax() * 1.3))),
                List.of(
                        Series.stroke("Equal weights", Mark.DASHED, Tone.INK, across.lower(), 1, across.upper(), 1),
                        weighed("Draws", Mark.POINTS, Tone.MAIN, x, relative, true),
                        weighed("h is 0", Mark.CROSSES, Tone.SECOND, x, relative, false)));
    }

    private Series weighed(String label, Mark mark, Tone tone, double[] x, double[] weights, boolean counting) {
        int[] rows = IntStream.range(0, x.length)
                .filter(i -> sampler.term(draws[2][i], draws[1][i]) != 0 == counting && !Double.isNaN(weights[i]))
                .toArray();
        return Series.of(
                rows.length == 0 ? "" : label,
                mark,
                tone,
                IntStream.of(rows).mapToDouble(i -> x[i]).toArray(),
                IntStream.of(rows).mapToDouble(i -> weights[i]).toArray());
    }

    Optional<Chart> weightedHistogram() {
        double total = DoubleStream.of(draws[1]).sum();
        if (!(total > 0 && Double.isFinite(total))) {
            return Optional.empty();
        }
        Interval range = target.isDiscrete() ? view : view.intersect(target.range());
        Chart bins = Histograms.weighted(
                target.variable(), draws[0], draws[1], range.width() > 0 ? range : view, target.isDiscrete());
        PointEvaluator logTarget =
                Program.compile(Target.NAME, target.logDensity()).points();
        // Unless the run self-normalises, the weights keep their own scale, so that mass which no draw reached shows as
        // missing.
        double seen = problem.normalised()
                ? 1
                : Math.exp(sampler.logWeight(total / draws[1].length)
                        - problem.mass().log());
        Series bars = bins.series().get(0);
        Series rescaled = Series.of(
                bars.label(),
                bars.mark(),
                bars.tone(),
                bars.x(),
                DoubleStream.of(bars.y()).map(y -> y * seen).toArray());
        Chart chart = problem.mass().isTrusted()
                ? Histograms.overlay(
                        Chart.of("", bins.caption(), bins.x(), bins.y(), List.of(rescaled)),
                        "Target f",
                        x -> Math.exp(
                                logTarget.applyAsDouble(x) - problem.mass().log()))
                : bins;
        return Optional.of(Chart.of(
                "The weighted draws",
                chart.caption() + " So weighed, they follow the target as far as the proposal reaches.",
                chart.x(),
                chart.y(),
                chart.series()));
    }

    static Chart bands(
            List<Estimate> path, List<Estimate> plainPath, String plainSource, double level, double reference) {
        Chart own = RunningCharts.band("", "Importance sampling", path, level, reference);
        List<Series> series = new ArrayList<>(RunningCharts.lineAndBand(
                "Plain Monte Carlo", "", Mark.DOTTED, Tone.SECOND, RunningCharts.settled(plainPath), level));
        Interval ours = new Interval(
                requireNonNullElse(own.y().min(), 0.0),
                requireNonNullElse(own.y().max(), 1.0));
        Interval theirs = Framing.of(DoubleStream.concat(
                        DoubleStream.of(series.get(0).y()),
                        DoubleStream.of(series.get(0).top()))
                .toArray());
        series.addAll(own.series());
        return Chart.of(
                "The estimate as the draws add up",
                "Each band is the interval that you would have reported after that many draws. Plain Monte Carlo draws from "
                        + plainSource + ", up to "
                        + Text.count(plainPath.get(plainPath.size() - 1).draws())
                        + " times, and may run off the chart.",
                own.x(),
                Scale.linear("Estimate", ours.join(theirs.padded(0.03).intersect(ours.padded(3)))),
                series);
    }
}
