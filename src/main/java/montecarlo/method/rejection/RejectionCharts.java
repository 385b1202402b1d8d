package montecarlo.method.rejection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Framing;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.method.univariate.Comparison;
import montecarlo.method.univariate.Problem;
import montecarlo.method.univariate.Viewport;
import montecarlo.sampling.rejection.Trial;

/** Pictures of the envelope, the target, and the points thrown between them. */
final class RejectionCharts {
    private static final int MOST_COLUMNS = 60;
    private static final double GOLDEN = 0.6180339887498949;

    private final Setup setup;
    private final String variable;
    private final double[] grid;
    private final Interval view;

    /** Half the width of a discrete value's column, or 0 where curves are drawn. */
    private final double half;

    /** Heights are shown over M where they would be too large or small to plot. */
    private final double logUnit;

    private final PointEvaluator envelope;

    RejectionCharts(Setup setup, Budget budget) {
        this.setup = setup;
        Problem problem = setup.problem();
        variable = problem.target().variable();
        Viewport viewport = Viewport.of(problem, budget);
        Interval bulk = viewport.range();
        grid = viewport.grid();
        boolean columns = problem.target().isDiscrete() && grid.length <= MOST_COLUMNS;
        half = columns
                ? 0.42
                        * IntStream.range(1, grid.length)
                                .mapToDouble(i -> grid[i] - grid[i - 1])
                                .min()
                                .orElse(1)
                : 0;
        view = new Interval(bulk.lower() - 1.5 * half, bulk.upper() + 1.5 * half);
        logUnit = Math.abs(setup.envelope().logBound()) > 60 ? setup.envelope().logBound() : 0;
        envelope = Program.compile(Target.NAME, height(setup.envelope().logHeight()))
                .points();
    }

    private Expr height(Expr log) {
        return Op.EXP.of(log.minus(Expr.of(logUnit)));
    }

    private double[] along(Expr formula) {
        return Program.compile(Target.NAME, formula).blocks().map(grid);
    }

    private Series outline(String label, Mark mark, Tone tone, double[] heights) {
        if (half == 0) {
            return Series.of(label, mark, tone, grid, heights);
        }
        Marks columns = new Marks();
        for (int i = 0; i < grid.length; i++) {
            columns.add(grid[i] - half, 0)
                    .add(grid[i] - half, heights[i])
                    .add(grid[i] + half, heights[i])
                    .add(grid[i] + half, 0)
                    .lift();
        }
        return columns.as(label, mark, tone);
    }

    /** The curves, with no points yet. */
    Chart backdrop(String caption) {
        Target target = setup.problem().target();
        double[] top = along(height(setup.envelope().logHeight()));
        double[] curve = along(height(target.logDensity()));
        List<Series> series = new ArrayList<>(List.of(
                outline("Target f", Mark.AREA, Tone.INK, curve),
                outline("Envelope M·g", Mark.DASHED, Tone.FOURTH, top)));
        setup.squeeze()
                .ifPresent(under -> series.add(outline(
                        "Squeeze s",
                        Mark.DOTTED,
                        Tone.INK,
                        along(height(Logs.of(target.range().restrict(under, Target.X))
                                .logOfNonNegative())))));
        boolean bounded = !setup.highest().isUnbounded()
                && Double.isFinite(DoubleStream.of(top).sum())
                && !hasPole(top);
        Interval heights = bounded
                ? new Interval(
                        0,
                        1.06
                                * DoubleStream.concat(DoubleStream.of(top), DoubleStream.of(curve))
                                        .filter(Double::isFinite)
                                        .max()
                                        .orElse(1))
                : Framing.heights(top, curve);
        return Chart.of(
                "Points under the envelope",
                caption,
                Scale.linear(variable, view),
                Scale.linear(logUnit == 0 ? "Height" : "Height ÷ M", heights),
                series);
    }

    private boolean hasPole(double[] top) {
        Distribution proposal = setup.envelope().proposal();
        return top.length > 0
                && DoubleStream.of(proposal.landmarks())
                        .anyMatch(x -> view.contains(x) && !(proposal.logDensity(x) < Double.POSITIVE_INFINITY));
    }

    /** Where the index-th trial is drawn. Those at one discrete value are spread across its column. */
    double across(Trial trial, int index) {
        return trial.x() + 1.8 * half * ((index * GOLDEN) % 1 - 0.5);
    }

    double envelopeAt(Trial trial) {
        return envelope.applyAsDouble(trial.x());
    }

    boolean shows(Trial trial) {
        return view.contains(trial.x());
    }

    /** The trials from one index up to another, as one series for each way in which they ended. */
    List<Series> points(List<Trial> trials, int from, int to) {
        Marks rejected = new Marks();
        Marks accepted = new Marks();
        Marks squeezed = new Marks();
        for (int i = from; i < to; i++) {
            Trial trial = trials.get(i);
            if (shows(trial)) {
                (trial.isSqueezed() ? squeezed : trial.isAccepted() ? accepted : rejected)
                        .add(across(trial, i), trial.u() * envelopeAt(trial));
            }
        }
        return Stream.of(
                        accepted.as("Accepted", Mark.POINTS, Tone.MAIN),
                        squeezed.as("Accepted by the squeeze", Mark.TRIANGLES, Tone.THIRD),
                        rejected.as("Rejected", Mark.CROSSES, Tone.SECOND))
                .filter(series -> series.x().length > 0)
                .toList();
    }

    Chart darts(List<Trial> trials) {
        long hidden = trials.stream().filter(trial -> !shows(trial)).count();
        String caption = "The first " + Text.count(trials.size())
                + " proposals, each at a uniform height under the envelope. Those under the target are kept."
                + (half > 0 ? " They are spread sideways within each value's column." : "")
                + (hidden > 0 ? " Not shown: " + hidden + " outside this range." : "");
        return backdrop(caption).with(points(trials, 0, trials.size()).toArray(Series[]::new));
    }

    Chart histogram(Comparison comparison) {
        Chart chart = comparison.histogram(variable);
        if (setup.isSound()
                || Double.isNaN(setup.expectedRate())
                || setup.problem().target().isDiscrete()) {
            return chart;
        }
        double[] edges = chart.series().get(0).x();
        PointEvaluator delivered = Program.compile(
                        Target.NAME, setup.acceptedDensity().over(Expr.of(setup.expectedRate())))
                .points();
        return chart.with(Series.curve(
                "What is really drawn",
                Mark.DASHED,
                Tone.ALERT,
                new Interval(edges[0], edges[edges.length - 1]).grid(241),
                delivered));
    }

    Chart chances() {
        double[] chance = along(Op.EXP.of(
                setup.problem().target().logDensity().minus(setup.envelope().logHeight())));
        double top =
                Math.min(3, DoubleStream.of(chance).filter(Double::isFinite).reduce(1, Math::max));
        return Chart.of(
                "Chance of acceptance",
                setup.isViolated()
                        ? "Where f/(M·g) passes 1, the envelope is under the target, and no proposal can be accepted often enough."
                        : "A proposal is accepted with probability f/(M·g). The best M brings its peak up to 1; the best proposal keeps it near 1.",
                Scale.linear(variable, view),
                Scale.linear("f/(M·g)", new Interval(0, 1.08 * top)),
                List.of(
                        half > 0
                                ? Series.of("f/(M·g)", Mark.BARS, Tone.MAIN, grid, chance)
                                : Series.of("f/(M·g)", Mark.LINE, Tone.MAIN, grid, chance),
                        Series.stroke("Always accepted", Mark.DASHED, Tone.INK, view.lower(), 1, view.upper(), 1)));
    }
}
