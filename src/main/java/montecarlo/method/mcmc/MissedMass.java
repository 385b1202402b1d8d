package montecarlo.method.mcmc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Landmarks;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.formula.Trees;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.Warning.Code;
import montecarlo.method.Warning.Mend;
import montecarlo.method.verdict.ChainChecks;
import montecarlo.sampling.Streams;
import montecarlo.sampling.chain.Coordinate;
import montecarlo.sampling.chain.Landscape;
import montecarlo.sampling.chain.Trace;
import montecarlo.sampling.mcmc.Scout;
import org.apache.commons.rng.UniformRandomProvider;

/** Looks for parts of the target that no chain visited, which the chains cannot show by themselves. */
record MissedMass(Problem problem, List<Trace> state, Budget budget) {
    private static final int MOST_DRAWS = 2_000;
    private static final int SCOUTS = 16;
    private static final int NEIGHBOURS = 8;

    /** In the log density: how deep a valley sets a mode apart, and how much lighter a mode may be and still matter. */
    private static final double VALLEY = 4;

    private static final double LIGHTER = Math.log(100);

    /** Points spread over all the chains. */
    static List<double[]> someDraws(List<Trace> state) {
        double[][] chains = state.get(0).spaced();
        int length = chains[chains.length - 1].length;
        int gap = 1 + length * chains.length / MOST_DRAWS;
        return IntStream.range(0, chains.length)
                .boxed()
                .flatMap(c -> IntStream.iterate(0, i -> i < length, i -> i + gap)
                        .mapToObj(i -> state.stream()
                                .mapToDouble(trace -> trace.spaced()[c][i])
                                .toArray()))
                .toList();
    }

    /**
     * In one variable, finds the stretch without a draw that holds the most mass.
     *
     * @param crawling whether the steps are plainly at fault, which the check of mixing says better
     */
    void beyondTheDraws(Report report, boolean crawling, Mend... mends) {
        Exact exact = problem.exact();
        Trace trace = state.get(0);
        double[] sorted = trace.sample().sorted();
        double ess = Math.min(sorted.length, ChainChecks.ess(trace));
        List<Interval> empty = new ArrayList<>(List.of(
                new Interval(Double.NEGATIVE_INFINITY, sorted[0]),
                new Interval(sorted[sorted.length - 1], Double.POSITIVE_INFINITY)));
        IntStream.range(1, sorted.length)
                .reduce((a, b) -> sorted[b] - sorted[b - 1] > sorted[a] - sorted[a - 1] ? b : a)
                .ifPresent(widest -> empty.add(new Interval(sorted[widest - 1], sorted[widest])));
        Interval worst = Collections.max(empty, Comparator.comparingDouble(this::massWithin));
        double missed = massWithin(worst);
        // Independent draws leave out a share s with chance exp(−ess·s).
        if (!crawling && missed * ess > 20 && missed > 1e-3) {
            double where = exact.quantile(cdf(worst.lower()) + missed / 2);
            report.warn(Warning.of(
                    Code.NOT_CONVERGED,
                    "No chain went near " + trace.name() + " = " + Text.number(where, 3) + ", and so all of them miss "
                            + Text.percent(
                                    empty.stream().mapToDouble(this::massWithin).sum())
                            + " of the target. They may agree with each other and still be wrong. Take steps long enough to get there,"
                            + " or use an independence sampler whose proposal covers every mode.",
                    Stream.concat(
                                    leap(Math.abs(where - trace.moments().mean())),
                                    Stream.of(mends)
                                            .filter(mend -> mend.inputs().containsKey("start")))
                            .toArray(Mend[]::new)));
        }
    }

    private static Stream<Mend> leap(double distance) {
        String step = Text.number(distance, 2).replace(",", "");
        return distance > 0 && distance < 1e150
                ? Stream.of(new Mend(
                        "Take steps of " + step + ", for 1,000,000 draws",
                        Map.of("sampler", "random-walk", "step", step, "n", "1000000")))
                : Stream.empty();
    }

    private double massWithin(Interval open) {
        double margin = problem.target().isDiscrete(0) ? 1e-7 * Math.max(1, Math.abs(open.upper())) : 0;
        return (Double.isFinite(open.upper()) ? cdf(open.upper() - margin) : 1) - cdf(open.lower());
    }

    private double cdf(double x) {
        return Double.isFinite(x) ? problem.exact().cdf(x) : 0;
    }

    /** Lets short chains settle from far and wide, and warns if one finds a mode of weight that is cut off from every draw. */
    boolean byScouts(Report report, Streams streams) {
        Joint target = problem.target();
        Landscape landscape = new Landscape(target, budget);
        List<double[]> draws = someDraws(state).stream()
                .filter(draw -> landscape.at(draw) > Double.NEGATIVE_INFINITY)
                .toList();
        if (draws.isEmpty() || target.coordinates().stream().anyMatch(Coordinate::discrete)) {
            return false;
        }
        double[] home = draws.get(draws.size() - 1);
        List<double[]> marks = IntStream.range(0, home.length)
                .mapToObj(axis -> landmarks(axis, home))
                .toList();
        double homeMass =
                Scout.from(target, home, streams.chunk(SCOUTS), budget).logMass();
        for (int k = 0; k < SCOUTS; k++) {
            UniformRandomProvider random = streams.chunk(k);
            PrimitiveIterator.OfInt plans =
                    IntStream.iterate(k, plan -> plan + SCOUTS + 1).iterator();
            Optional<Scout> stray = landscape
                    .findStart(() -> outpost(plans.nextInt(), home, marks, random))
                    .map(start -> Scout.from(target, start, random, budget))
                    .filter(scout ->
                            scout.logMass() > homeMass - LIGHTER && isCutOff(scout.position(), draws, landscape));
            if (stray.isPresent()) {
                report.warn(
                        Warning.of(
                                Code.NOT_CONVERGED,
                                "The target has another mode near "
                                        + new Values(target.names())
                                                .describe(rounded(stray.get().centre()))
                                        + ", and no chain went there. The result leaves it out, even if the chains agree. Take steps long"
                                        + " enough to cross, use an independence sampler whose proposal covers every mode, or set limits around one mode."));
                return true;
            }
        }
        report.checked("Short chains from " + SCOUTS + " far-flung starts found no mode that the run had missed.");
        return false;
    }

    private static double[] rounded(double[] point) {
        return DoubleStream.of(point)
                .map(x -> new BigDecimal(x).round(new MathContext(2)).doubleValue())
                .toArray();
    }

    /** Where the formula's own terms peak along one axis. A far mode's term peaks at its place whatever the other variables are. */
    private double[] landmarks(int axis, double[] home) {
        Target slice = problem.target().slice(axis, home);
        double[] points = Trees.size(slice.formula()) > Integrals.MAX_SIZE
                ? new double[0]
                : Landmarks.of(slice.formula(), Target.NAME, slice.range(), budget)
                        .points();
        return DoubleStream.concat(DoubleStream.of(home[axis]), DoubleStream.of(points))
                .filter(x -> Math.abs(x) < 1e12 || x == home[axis])
                .sorted()
                .toArray();
    }

    /** The lowest landmarks, the highest, the farthest, the mirror image, and then chance picks and scatter. */
    private double[] outpost(int plan, double[] home, List<double[]> marks, UniformRandomProvider random) {
        double reach = Math.pow(10, random.nextDouble(0.5, 2.5));
        double[] point = new double[home.length];
        Arrays.setAll(point, i -> {
            double[] own = marks.get(i);
            double low = own[0];
            double high = own[own.length - 1];
            double x = switch (plan) {
                case 0 -> low;
                case 1 -> high;
                case 2 -> high - home[i] > home[i] - low ? high : low;
                case 3 -> -home[i];
                default ->
                    plan % 2 == 0
                            ? own[random.nextInt(own.length)]
                            : home[i] + reach * spread(i) * random.nextDouble(-1, 1);
            };
            Interval range = problem.target().range(i);
            return x > range.lower() && x < range.upper() ? x : home[i];
        });
        return point;
    }

    private double spread(int axis) {
        double sd = state.get(axis).moments().sd();
        return sd > 0 ? sd : 1;
    }

    private boolean isCutOff(double[] point, List<double[]> draws, Landscape landscape) {
        double[] spreads =
                IntStream.range(0, point.length).mapToDouble(this::spread).toArray();
        double[] distances = new double[draws.size()];
        for (int k = 0; k < distances.length; k++) {
            for (int i = 0; i < point.length; i++) {
                distances[k] += Math.abs(draws.get(k)[i] - point[i]) / spreads[i];
            }
        }
        double near = DoubleStream.of(distances).sorted().toArray()[Math.min(NEIGHBOURS, distances.length) - 1];
        return IntStream.range(0, distances.length)
                .filter(k -> distances[k] <= near)
                .allMatch(k -> hasValley(point, draws.get(k), landscape));
    }

    private static boolean hasValley(double[] from, double[] to, Landscape landscape) {
        double rim = Math.min(landscape.at(from), landscape.at(to));
        double[] between = new double[from.length];
        return DoubleStream.of(new Interval(0, 1).grid(33)).anyMatch(share -> {
            Arrays.setAll(between, i -> from[i] + share * (to[i] - from[i]));
            return landscape.at(between) < rim - VALLEY;
        });
    }
}
