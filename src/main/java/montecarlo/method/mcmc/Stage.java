package montecarlo.method.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import montecarlo.analysis.Interval;
import montecarlo.base.Budget;
import montecarlo.method.Pair;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Framing;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;

/** The chart on which a walkthrough plays: under the target's curve in one variable, and in the plane of a pair in more. */
final class Stage {
    private static final double GOLDEN = 0.6180339887498949;

    private final Pair pair;
    private final boolean flat;
    private final DoubleUnaryOperator curve;
    private final Chart backdrop;
    private int scattered;

    /** @param visited enough of the chain's positions to show its range */
    Stage(Setup setup, Pair pair, List<double[]> visited, Budget budget) {
        this.pair = pair;
        List<String> names = setup.variables();
        flat = names.size() == 1;
        Interval across = range(visited, pair.across());
        Optional<Pictures> pictures = setup.problem().map(known -> new Pictures(known.target(), budget));
        if (!flat) {
            Interval up = range(visited, pair.up());
            curve = x -> Double.NaN;
            backdrop = Chart.of(
                    "The first chain, after warm-up",
                    "",
                    Scale.linear(names.get(pair.across()), across),
                    Scale.linear(names.get(pair.up()), up),
                    pictures.flatMap(own -> own.contours(pair, across, up)).stream()
                            .toList());
            return;
        }
        Interval view = setup.problem()
                .map(Problem::exact)
                .filter(Exact::hasQuantiles)
                .map(exact -> across.join(Framing.ofQuantiles(exact::quantile, 0.002)))
                .orElse(across);
        double logMass = setup.problem()
                .map(known -> known.exact().mass().isTrusted()
                        ? known.exact().mass().log()
                        : visited.stream()
                                .mapToDouble(known.target().logDensity())
                                .max()
                                .orElse(0))
                .orElse(0.0);
        curve = pictures.map(own -> own.curve(logMass)).orElse(x -> 1);
        boolean discrete =
                setup.problem().map(known -> known.target().isDiscrete(0)).orElse(false);
        double[] grid = discrete
                ? DoubleStream.concat(
                                DoubleStream.of(view.grid(241)).map(Math::rint),
                                visited.stream().limit(241).mapToDouble(point -> point[0]))
                        .sorted()
                        .distinct()
                        .toArray()
                : view.grid(241);
        Series target = Series.curve("Target", discrete ? Mark.RINGS : Mark.LINE, Tone.INK, grid, curve);
        backdrop = Chart.of(
                "The first chain, after warm-up",
                "",
                Scale.linear(names.get(0), view),
                Scale.linear("Target", Framing.heights(target.y())),
                List.of(target));
    }

    private static Interval range(List<double[]> visited, int axis) {
        return Framing.of(visited.stream().mapToDouble(point -> point[axis]).toArray())
                .padded(0.15);
    }

    Chart backdrop() {
        return backdrop;
    }

    /** @param share of the curve's height at the point; it counts for nothing in the plane */
    double height(double[] point, double share) {
        return flat ? share * curve.applyAsDouble(point[0]) : point[pair.up()];
    }

    Series mark(String label, Mark mark, Tone tone, double[] point, double height) {
        return Series.point(label, mark, tone, point[pair.across()], height);
    }

    Series mark(String label, Mark mark, Tone tone, double[] point) {
        return mark(label, mark, tone, point, height(point, 1));
    }

    Series line(String label, Mark mark, Tone tone, double[] from, double[] to) {
        return Series.stroke(label, mark, tone, from[pair.across()], height(from, 1), to[pair.across()], height(to, 1));
    }

    /** A bracket through a point along one axis. Along an axis that is not shown it has no length. */
    Series bracket(double[] point, int axis, Interval ends, double height) {
        boolean upright = !flat && axis == pair.up();
        Interval xs = axis == pair.across() ? ends : new Interval(point[pair.across()], point[pair.across()]);
        return Series.stroke(
                "Bracket",
                Mark.LINE,
                Tone.SECOND,
                xs.lower(),
                upright ? ends.lower() : height,
                xs.upper(),
                upright ? ends.upper() : height);
    }

    /** What a move leaves on the chart. Under a curve the draws are spread evenly in height, so that they fill it. */
    List<Series> trail(double[] from, double[] to, boolean recorded) {
        List<Series> trail = new ArrayList<>();
        if (!flat && !Arrays.equals(from, to)) {
            trail.add(line("Path", Mark.THIN, Tone.MAIN, from, to));
        }
        if (recorded) {
            trail.add(mark("Draws", Mark.POINTS, Tone.MAIN, to, height(to, ++scattered * GOLDEN % 1)));
        }
        return trail;
    }

    /** A slice's draw has a height of its own. */
    List<Series> trail(double[] from, double[] to, boolean recorded, double height) {
        return flat ? List.of(mark("Draws", Mark.POINTS, Tone.MAIN, to, height)) : trail(from, to, recorded);
    }
}
