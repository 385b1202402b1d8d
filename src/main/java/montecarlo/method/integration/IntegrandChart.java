package montecarlo.method.integration;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Cumulative;
import montecarlo.analysis.Grids;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.method.Walkthrough;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Framing;
import montecarlo.method.chart.Histograms;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.model.Statement;
import montecarlo.numeric.Quadrature;
import montecarlo.summary.Sample;

/** The integrand with a run's first draws: on its curve in one variable, and as darts in two. */
final class IntegrandChart {
    private static final int POINTS_ON_A_CURVE = 150;

    private record Look(String label, Mark mark, Tone tone) {}

    private final IntegrationProblem problem;
    private final Budget budget;
    private final double[][] draws;
    private final List<String> variables;
    private final int[] axes;
    private final double[] heights;
    private final boolean isIndicator;
    private final double median;

    /** @param draws the columns of {@link Integrator#columnNames} */
    IntegrandChart(IntegrationProblem problem, Budget budget, double[][] draws) {
        this.problem = problem;
        this.budget = budget;
        this.draws = draws;
        this.variables = problem.domain().variables();
        this.axes = problem.domain().dimensions().stream()
                .limit(3)
                .mapToInt(step -> variables.indexOf(step.name()))
                .toArray();
        PointEvaluator integrand =
                Program.compile(variables, List.of(problem.integrand())).points();
        this.heights = IntStream.range(0, count())
                .mapToDouble(row -> integrand.at(IntStream.range(0, variables.size())
                        .mapToDouble(v -> draws[v][row])
                        .toArray()))
                .toArray();
        this.isIndicator = DoubleStream.of(heights)
                        .filter(height -> height != 0)
                        .distinct()
                        .limit(2)
                        .count()
                < 2;
        this.median = DoubleStream.of(heights).sorted().toArray()[count() / 2];
    }

    int count() {
        return draws[0].length;
    }

    double column(int column, int row) {
        return draws[column][row];
    }

    double height(int row) {
        return heights[row];
    }

    /** The term that is averaged. */
    double term(int row) {
        return draws[variables.size()][row];
    }

    Chart withDraws() {
        if (axes.length > 2) {
            double[] terms = DoubleStream.of(draws[variables.size()])
                    .filter(Double::isFinite)
                    .toArray();
            Chart bins = Histograms.of("Value", Sample.of(terms.length > 0 ? terms : new double[1]));
            return Chart.of(
                    "The values that are averaged",
                    "In " + problem.domain().dimensions().size()
                            + " dimensions the integrand cannot be drawn, but the error depends only on how these values spread. "
                            + bins.caption(),
                    bins.x(),
                    bins.y(),
                    bins.series());
        }
        Map<Look, Marks> byLook = new TreeMap<>(Comparator.comparing(Look::tone));
        IntStream.range(0, axes.length == 1 ? Math.min(POINTS_ON_A_CURVE, count()) : count())
                .forEach(row ->
                        byLook.computeIfAbsent(look(row), look -> new Marks()).add(across(row), up(row)));
        return backdrop()
                .with(byLook.entrySet().stream()
                        .map(each -> each.getValue()
                                .as(
                                        each.getKey().label(),
                                        each.getKey().mark(),
                                        each.getKey().tone()))
                        .toArray(Series[]::new));
    }

    /** One draw, as the step-through adds it. */
    Series mark(int row) {
        return Series.point(look(row).label(), look(row).mark(), look(row).tone(), across(row), up(row));
    }

    double across(int row) {
        return axes.length > 2 ? row + 1 : draws[axes[0]][row];
    }

    double up(int row) {
        return axes.length == 1 ? heights[row] : axes.length == 2 ? draws[axes[1]][row] : term(row);
    }

    private Look look(int row) {
        if (axes.length != 2) {
            return new Look("Draws", Mark.POINTS, Tone.SECOND);
        }
        String middle = Text.number(median, 2);
        return (isIndicator ? heights[row] != 0 : heights[row] > median)
                ? new Look(isIndicator ? "Hit" : "Integrand above " + middle, Mark.POINTS, Tone.MAIN)
                : new Look(isIndicator ? "Miss" : "At or below " + middle, Mark.CROSSES, Tone.SECOND);
    }

    Chart backdrop() {
        if (axes.length > 2) {
            return Chart.of(
                    "The values that are averaged",
                    "",
                    Scale.linear("Draw", new Interval(0, Walkthrough.DRAWS + 1)),
                    Scale.linear("Value", Framing.of(draws[variables.size()]).padded(0.05)),
                    List.of());
        }
        return axes.length == 1 ? curve() : plane();
    }

    private Chart plane() {
        Interval across = Framing.of(draws[axes[0]]).padded(0.02);
        Interval up = Framing.of(draws[axes[1]]).padded(0.02);
        long outside = IntStream.range(0, count())
                .filter(row -> !across.contains(across(row)) || !up.contains(up(row)))
                .count();
        Chart chart = Chart.of(
                isIndicator ? "The darts" : "Where the draws fell",
                "The first " + Text.count(count()) + " draws." + Framing.outside(outside / (double) count()),
                Scale.linear(variables.get(axes[0]), across),
                Scale.linear(variables.get(axes[1]), up),
                List.of());
        return Math.abs(Math.log(across.width() / up.width())) < 1 ? chart.withEqualScales() : chart;
    }

    private Chart curve() {
        String variable = variables.get(axes[0]);
        Expr formula = problem.domain()
                .writtenOut(problem.integrand())
                .orElse(Expr.of(Double.NaN))
                .substitute(Map.of(variable, Target.X));
        boolean isRange = problem.domain().dimensions().get(0) instanceof Statement.Range;
        Interval view = problem.loneRange()
                .map(range -> view(formula, range))
                .orElseGet(() -> Framing.of(draws[axes[0]]).padded(0.1));
        double[] x = Grids.forDrawing(formula, view, budget);
        double[] y = Program.compile(Target.NAME, formula).blocks().map(x);
        int shown = Math.min(POINTS_ON_A_CURVE, count());
        long outside = IntStream.range(0, shown)
                .filter(row -> !view.contains(across(row)))
                .count();
        String idea = !isRange
                ? "The estimate is their average height."
                : problem.loneRange().filter(Interval::isFinite).isPresent()
                        ? "Their average height, times the width of the range, estimates the shaded area."
                        : "Where they fall thinly, each stands for more of the range and so counts for more.";
        return Chart.of(
                "The integrand and its draws",
                "The first " + shown + " draws. " + idea + Framing.outside(outside / (double) shown),
                Scale.linear(variable, view),
                Scale.linear("Integrand", Framing.heights(y)),
                List.of(Series.of("Integrand", isRange ? Mark.AREA : Mark.LINE, Tone.MAIN, x, y)));
    }

    /** All of a finite range; of an infinite one, the part that holds the mass and the bulk of the draws. */
    private Interval view(Expr formula, Interval range) {
        if (range.isFinite()) {
            return range.width() > 0 ? range : range.padded(0.1);
        }
        Quadrature quadrature = Integrals.quadrature(formula, Target.NAME, range, budget);
        Interval drawn = Framing.of(draws[axes[0]]);
        if (!quadrature.integral().isTrusted() || !Cumulative.hasMass(quadrature)) {
            return Framing.snapped(drawn, range);
        }
        Interval mass = Framing.ofQuantiles(new Cumulative(formula, Target.NAME, quadrature, budget)::quantile, 0.002)
                .padded(0.15)
                .intersect(range);
        double middle = Sample.of(draws[axes[0]]).quantile(0.5);
        boolean drawsAreNear = mass.padded(8).contains(middle);
        return Framing.snapped(drawsAreNear ? mass.join(new Interval(middle, middle)) : mass, range);
    }
}
