package montecarlo.method.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Grids;
import montecarlo.analysis.Interval;
import montecarlo.base.Budget;
import montecarlo.method.Pair;
import montecarlo.method.chart.ChainCharts;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Framing;
import montecarlo.method.chart.Histograms;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.method.verdict.ChainChecks;
import montecarlo.sampling.chain.Chains;
import montecarlo.sampling.chain.Trace;

/** @param trusted the problem, if its mass is known, so that its density can be drawn to scale */
record McmcCharts(Setup setup, Chains.Outcome outcome, Optional<Problem> trusted, Budget budget) {
    private static final int MOST_VARIABLES = 10;
    private static final int PATH_STEPS = 60;
    private static final int CLOUD = 800;

    List<Chart> all(Pair pair) {
        List<Trace> traces = outcome.traces();
        List<Chart> charts = new ArrayList<>();
        if (setup.variables().size() > 1) {
            charts.add(path(pair));
        }
        int slowest = IntStream.range(0, traces.size())
                .boxed()
                .min(Comparator.comparingDouble(v -> ChainChecks.ess(traces.get(v))))
                .orElseThrow();
        IntStream.range(0, traces.size())
                .filter(v -> v < MOST_VARIABLES || v == slowest || v == pair.across() || v == pair.up())
                .forEach(v -> Stream.of(
                                Optional.of(histogram(v)),
                                Optional.of(ChainCharts.trace(traces.get(v), traces.size() > 2 ? 600 : 1_200)),
                                ChainCharts.autocorrelation(traces.get(v)),
                                warmUp(v))
                        .flatMap(Optional::stream)
                        .forEach(chart -> charts.add(
                                traces.size() > 1
                                        ? chart.concerning(traces.get(v).name())
                                        : chart)));
        if (traces.size() == 1) {
            charts.add(2, closeUp(traces.get(0)));
        }
        return charts;
    }

    private Chart histogram(int v) {
        Trace trace = outcome.traces().get(v);
        Chart draws = Histograms.of(trace.name(), trace.sample());
        if (trusted.isEmpty() || v >= setup.variables().size()) {
            return draws;
        }
        Joint target = trusted.get().target();
        Exact exact = trusted.get().exact();
        Pictures pictures = new Pictures(target, budget);
        DoubleUnaryOperator density = target.size() == 1
                ? pictures.curve(exact.mass().log())
                : pictures.marginal(
                        v, outcome.traces().get(1 - v).sample(), exact.mass().log());
        if (target.isDiscrete(v)) {
            return Histograms.overlay(
                    draws,
                    "Target",
                    draws.series().get(0).mark() == Mark.BARS ? density : x -> density.applyAsDouble(Math.rint(x)));
        }
        // A chain that hardly moves has few values, but its bars must still be a density to stand beside the target's.
        Interval own = Histograms.view(trace.sample());
        Interval view = !exact.hasQuantiles() ? own : own.join(Framing.ofQuantiles(exact::quantile, 0.002));
        Chart binned = draws.series().get(0).mark() == Mark.BINS && view.width() < 1.15 * own.width()
                ? draws
                : rebinned(trace, view);
        double[] edges = binned.series().get(0).x();
        Interval shown = new Interval(edges[0], edges[edges.length - 1]);
        double[] grid = target.size() == 1
                ? Grids.forDrawing(target.slice(0, new double[1]).formula(), shown, budget)
                : shown.grid(81);
        Series curve = Series.curve("Target", Mark.LINE, Tone.INK, grid, density);
        double top = Math.max(
                Framing.heights(curve.y()).upper(),
                1.06 * DoubleStream.of(binned.series().get(0).y()).max().orElse(0));
        return Chart.of(
                        "Draws of " + trace.name() + " against the target",
                        binned.caption(),
                        binned.x(),
                        binned.y().over(new Interval(0, top)),
                        binned.series())
                .with(curve);
    }

    private static Chart closeUp(Trace trace) {
        double[] draws = Arrays.copyOf(trace.first()[0], Math.min(PATH_STEPS, trace.first()[0].length));
        double[] steps = IntStream.rangeClosed(1, draws.length).asDoubleStream().toArray();
        return Chart.of(
                "The first steps, close up",
                "Each draw of the first chain. Where a proposal is rejected, the chain stays and its value counts again.",
                Scale.linear("Step after warm-up", new Interval(0, draws.length + 1)),
                Scale.linear(trace.name()),
                List.of(
                        Series.of("", Mark.THIN, Tone.MAIN, steps, draws),
                        Series.of("Draws", Mark.POINTS, Tone.MAIN, steps, draws)));
    }

    private static Chart rebinned(Trace trace, Interval view) {
        double[] draws = trace.sample().first();
        double[] equal = new double[draws.length];
        Arrays.fill(equal, 1);
        Chart chart = Histograms.weighted(trace.name(), draws, equal, view, false);
        double outside = DoubleStream.of(draws).filter(x -> !view.contains(x)).count() / (double) draws.length;
        return Chart.of(
                chart.title(),
                "A histogram of the draws, on a range wide enough to show the target." + Framing.outside(outside),
                chart.x(),
                chart.y(),
                chart.series());
    }

    private Chart path(Pair pair) {
        Trace x = outcome.traces().get(pair.across());
        Trace y = outcome.traces().get(pair.up());
        Interval across = view(pair.across());
        Interval up = view(pair.up());
        List<Series> series = new ArrayList<>(List.of(Series.of("Draws", Mark.POINTS, Tone.FAINT, cloud(x), cloud(y))));
        Optional<Series> contours =
                setup.problem().flatMap(known -> new Pictures(known.target(), budget).contours(pair, across, up));
        contours.ifPresent(series::add);
        boolean byAxis = setup instanceof GibbsSetup || setup instanceof SliceSetup;
        double[] xs = x.first()[0];
        double[] ys = y.first()[0];
        int steps = Math.min(byAxis ? PATH_STEPS / 2 : PATH_STEPS, xs.length);
        int acrossFirst = pair.across() < pair.up() ? 1 : 0;
        Marks path = new Marks().add(xs[0], ys[0]);
        for (int i = 1; i < steps; i++) {
            if (byAxis) {
                path.add(xs[i - 1 + acrossFirst], ys[i - acrossFirst]);
            }
            path.add(xs[i], ys[i]);
        }
        series.add(path.as("Chain 1", Mark.LINE, Tone.MAIN));
        series.add(Series.point("Its first draw", Mark.RINGS, Tone.SECOND, xs[0], ys[0]));
        return Chart.of(
                "The path through " + x.name() + " and " + y.name(),
                steps + " steps, over draws from the whole run."
                        + (contours.isPresent() ? " Contours enclose 50%, 80%, 95% and 99% of the mass in view." : ""),
                Scale.linear(x.name(), across),
                Scale.linear(y.name(), up),
                series);
    }

    private static double[] cloud(Trace trace) {
        double[] all = trace.sample().first();
        int count = Math.min(CLOUD, all.length);
        return IntStream.range(0, count)
                .mapToDouble(i -> all[(int) ((long) i * all.length / count)])
                .toArray();
    }

    /** The draws' range, and the bulk of the target if they have missed it. */
    private Interval view(int axis) {
        Interval own = Framing.ofQuantiles(outcome.traces().get(axis).sample()::quantile, 0.001);
        return trusted.filter(known -> known.exact().variance(axis).isTrusted())
                .map(known -> {
                    double mean = known.exact().mean(axis).value();
                    double reach = 2 * Math.sqrt(known.exact().variance(axis).value());
                    Interval bulk = new Interval(mean - reach, mean + reach)
                            .intersect(known.target().range(axis));
                    return own.join(bulk);
                })
                .orElse(own)
                .padded(0.06);
    }

    private Optional<Chart> warmUp(int v) {
        List<List<double[]>> paths = outcome.warmUpPaths();
        int length = paths.get(0).size();
        if (length < 2 || v >= setup.variables().size() || outcome.traces().size() > 4) {
            return Optional.empty();
        }
        double[] steps = IntStream.range(0, length)
                .mapToDouble(i -> (double) i * outcome.warmUpSpacing())
                .toArray();
        String name = setup.variables().get(v);
        return Optional.of(Chart.of(
                "Warm-up of " + name,
                "These steps were discarded. By their end, the chains should have forgotten where they started.",
                Scale.linear("Step of warm-up", new Interval(0, steps[length - 1])),
                Scale.linear(name),
                IntStream.range(0, Math.min(8, paths.size()))
                        .mapToObj(c -> Series.of(
                                "Chain " + (c + 1),
                                Mark.THIN,
                                ChainCharts.tone(c),
                                steps,
                                paths.get(c).stream()
                                        .mapToDouble(point -> point[v])
                                        .toArray()))
                        .toList()));
    }
}
