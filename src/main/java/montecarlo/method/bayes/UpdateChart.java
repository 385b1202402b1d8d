package montecarlo.method.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Program;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Framing;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.model.posterior.ExactPosterior;
import montecarlo.model.posterior.ModelParameter;
import montecarlo.model.posterior.ParameterDraws;
import montecarlo.model.posterior.Terrain;
import montecarlo.sampling.Streams;

/** The chart of a parameter's prior, likelihood and posterior. */
final class UpdateChart {
    private static final int MOST_BARS = 120;

    private final SetUp setUp;
    private final Optional<ExactPosterior> exact;

    /** The prior of a parameter with a prior of its own is averaged over these. */
    private final double[][] priorDraws;

    UpdateChart(SetUp setUp, Optional<ExactPosterior> exact) {
        this.setUp = setUp;
        this.exact = exact;
        priorDraws = ParameterDraws.fromPriors(setUp.posterior)
                .pass()
                .next(Streams.of(0).chunk(0));
    }

    Chart of(int index, Marginal marginal, double mle) {
        ModelParameter parameter = setUp.posterior.parameters().get(index);
        Chart histogram = marginal.histogram().get();
        Series bars = histogram.series().get(0);
        Interval view = view(index, new Interval(bars.x()[0], bars.x()[bars.x().length - 1]), mle);
        double[] grid = grid(parameter, view, bars);
        boolean separate = parameter.isDiscrete() && bars.mark() == Series.Mark.BARS;
        DoubleUnaryOperator prior = prior(parameter);
        Series priorCurve = Series.curve(
                "Prior", separate ? Series.Mark.TRIANGLES : Series.Mark.DOTTED, Series.Tone.THIRD, grid, prior);
        Optional<Series> exactCurve = exact.map(posterior -> Series.curve(
                "Exact posterior",
                separate ? Series.Mark.RINGS : Series.Mark.LINE,
                Series.Tone.INK,
                grid,
                posterior.marginal(index)));
        double height = exactCurve
                .map(curve -> Math.min(max(curve.y()), 2 * max(bars.y())))
                .filter(top -> top > 0)
                .orElse(max(bars.y()));
        List<Series> series = new ArrayList<>(List.of(
                new Series("Posterior draws", bars.mark(), bars.tone(), bars.x(), bars.y(), bars.top()), priorCurve));
        Optional<Series> likelihood = likelihood(index, grid, prior, bars).filter(curve -> max(curve.y()) > 0);
        likelihood.ifPresent(curve -> series.add(Series.of(
                "Likelihood (scaled)",
                separate ? Series.Mark.CROSSES : Series.Mark.DASHED,
                Series.Tone.SECOND,
                curve.x(),
                DoubleStream.of(curve.y()).map(y -> y * height / max(curve.y())).toArray())));
        exactCurve.ifPresent(series::add);
        String caption = "The posterior is the prior times the likelihood, rescaled."
                + (likelihood.isEmpty() || setUp.inference.size() == 1
                        ? ""
                        : " Here the likelihood is averaged over the other parameters.")
                + (max(priorCurve.y()) < 0.03 * height
                        ? " The prior is so much wider that it lies along the axis."
                        : "");
        double top = 1.08 * Math.max(Math.max(height, max(bars.y())), Math.min(2 * height, max(priorCurve.y())));
        return Chart.of(
                "Prior, likelihood and posterior of " + parameter.name(),
                caption,
                Scale.linear(parameter.name(), separate ? view.padded(0.5 / Math.max(1, grid.length - 1)) : view),
                Scale.linear(parameter.isDiscrete() ? "Probability" : "Density", new Interval(0, top)),
                series);
    }

    private static double max(double[] values) {
        return DoubleStream.of(values).filter(Double::isFinite).max().orElse(0);
    }

    /** The posterior, and as much of the prior and the likelihood as leaves it easy to see. */
    private Interval view(int index, Interval posterior, double mle) {
        Interval wanted = posterior.join(Framing.of(priorDraws[index]));
        wanted = Double.isNaN(mle)
                ? wanted
                : wanted.join(new Interval(mle - posterior.width() / 2, mle + posterior.width() / 2));
        return wanted.intersect(posterior.padded(Double.isNaN(mle) || posterior.contains(mle) ? 0.5 : 1.5))
                .intersect(setUp.posterior.parameters().get(index).range().join(posterior));
    }

    private static double[] grid(ModelParameter parameter, Interval view, Series bars) {
        if (!parameter.isDiscrete()) {
            // Twice as dense where the posterior is.
            return DoubleStream.concat(
                            DoubleStream.of(view.grid(71)),
                            DoubleStream.of(new Interval(bars.x()[0], bars.x()[bars.x().length - 1]).grid(70)))
                    .sorted()
                    .toArray();
        }
        Interval free = new Interval(parameter.free(view.lower()), parameter.free(view.upper()));
        double step = Math.max(1, Math.ceil(free.width() / MOST_BARS));
        return DoubleStream.iterate(Math.ceil(free.lower()), x -> x <= free.upper(), x -> x + step)
                .limit(2 * MOST_BARS)
                .map(parameter::value)
                .filter(Double::isFinite)
                .toArray();
    }

    private DoubleUnaryOperator prior(ModelParameter parameter) {
        Law law = parameter.prior();
        if (law.isConstant()) {
            return law.distribution()::density;
        }
        Program program = Program.compile(
                Stream.concat(setUp.posterior.names().stream(), Stream.of("#at"))
                        .toList(),
                List.of(law.density(Expr.variable("#at"))));
        BlockEvaluator density = program.blocks();
        double[][] columns = Arrays.copyOf(priorDraws, priorDraws.length + 1);
        columns[priorDraws.length] = new double[Program.BLOCK];
        return x -> {
            Arrays.fill(columns[priorDraws.length], x);
            setUp.budget.spend(program.cost() * Program.BLOCK);
            return DoubleStream.of(density.run(Program.BLOCK, columns))
                            .filter(Double::isFinite)
                            .sum()
                    / Program.BLOCK;
        };
    }

    /** With other parameters, it is the posterior over the prior: exactly if possible, or else where the histogram is tall enough to tell. */
    private Optional<Series> likelihood(int index, double[] grid, DoubleUnaryOperator prior, Series bars) {
        if (setUp.inference.size() == 1) {
            Terrain terrain = new Terrain(setUp.posterior, setUp.budget);
            double[] logs = DoubleStream.of(grid)
                    .map(x -> terrain.logLikelihood(new double[] {x}))
                    .toArray();
            double highest = DoubleStream.of(logs).max().orElse(0);
            return Optional.of(Series.of(
                    "",
                    bars.mark(),
                    bars.tone(),
                    grid,
                    DoubleStream.of(logs).map(log -> Math.exp(log - highest)).toArray()));
        }
        if (!setUp.posterior.parameters().get(index).prior().isConstant()) {
            return Optional.empty();
        }
        if (exact.isPresent()) {
            DoubleUnaryOperator posterior = exact.get().marginal(index);
            return Optional.of(Series.curve(
                    "", bars.mark(), bars.tone(), grid, x -> posterior.applyAsDouble(x) / prior.applyAsDouble(x)));
        }
        return Optional.of(overPrior(bars, prior));
    }

    /** Neighbouring bins are pooled, since one bin's noise would show as a jagged line. */
    private static Series overPrior(Series bars, DoubleUnaryOperator prior) {
        boolean separate = bars.mark() == Series.Mark.BARS;
        double[] heights = bars.y();
        double[] x = IntStream.range(0, heights.length)
                .mapToDouble(i -> separate ? bars.x()[i] : bars.x()[i] / 2 + bars.x()[i + 1] / 2)
                .toArray();
        double[] priors = DoubleStream.of(x).map(prior).toArray();
        int reach = separate ? 0 : 4;
        Marks ratio = new Marks();
        for (int i = 0; i < x.length; i++) {
            double seen = 0;
            double expected = 0;
            for (int j = Math.max(0, i - reach); j <= Math.min(x.length - 1, i + reach); j++) {
                int weight = reach + 1 - Math.abs(i - j);
                seen += weight * heights[j];
                expected += weight * priors[j];
            }
            if (heights[i] > 0.02 * max(heights)) {
                ratio.add(x[i], seen / expected);
            }
        }
        return ratio.as("", bars.mark(), bars.tone());
    }
}
