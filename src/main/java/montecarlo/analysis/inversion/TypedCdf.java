package montecarlo.analysis.inversion;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Program;

/**
 * Reads a formula as a cdf. A limit past which it goes on as a cdf cuts it, and it is rescaled. Any other limit says
 * where the formula holds: it must end at 1 there, and what it has at the lower limit is a jump.
 */
public final class TypedCdf {
    /** As much as constants typed to seven digits may leave. */
    private static final double ROUNDING = 1e-6;

    private static final double LEAST_SHARE = 1e-4;

    private final Expr formula;
    private final String text;
    private final String variable;
    private final Interval range;
    private final Scan scan;

    private TypedCdf(Target typed, String text, Interval range, Budget budget) {
        this.formula = typed.formula();
        this.text = text;
        this.variable = typed.variable();
        this.range = range;
        Scan all = Scan.of(
                formula,
                range,
                IntStream.range(-80, 1_993)
                        .mapToDouble(k -> Math.pow(2, k / 2.0))
                        .flatMap(x -> DoubleStream.of(-x, 0, x)),
                budget);
        scan = trimmed(all);
    }

    public static Inverted read(String text, Interval range, Budget budget) {
        Expr parsed = Formulas.parse(text);
        Target typed = new Target(
                Target.inX(parsed, text),
                range,
                Optional.empty(),
                parsed.variables().stream().findFirst().orElse(Target.NAME));
        for (Interval wider : new LinkedHashSet<>(List.of(
                Interval.LINE,
                new Interval(Double.NEGATIVE_INFINITY, range.upper()),
                new Interval(range.lower(), Double.POSITIVE_INFINITY)))) {
            Optional<TypedCdf> whole = Optional.of(wider)
                    .filter(other -> !other.equals(range))
                    .map(other -> new TypedCdf(typed, text, other, budget))
                    .filter(cdf -> cdf.fault().isEmpty());
            if (whole.isPresent()) {
                return whole.get().cutTo(range, budget);
            }
        }
        TypedCdf own = new TypedCdf(typed, text, range, budget);
        own.fault().ifPresent(fault -> {
            throw fault;
        });
        double start = own.scan.y()[0];
        boolean jumps = start > 1e-9 && Double.isFinite(range.lower());
        return own.invert(
                jumps ? 0 : start, own.scan.y()[own.scan.last()], range, "a cdf " + range + own.openingJump(), budget);
    }

    private String openingJump() {
        return scan.y()[0] > ROUNDING
                ? ", with a jump of " + Text.number(scan.y()[0], 4) + " at " + Text.number(range.lower())
                : "";
    }

    /** Leaves out the ends, past where the cdf is 0 or 1, at which overflow spoils the formula or it is undefined. */
    private static Scan trimmed(Scan all) {
        double[] x = all.x();
        double[] y = all.y();

        int first = IntStream.range(0, x.length)
                .filter(i -> x[i] < -1e30 && Math.abs(y[i]) < 1e-14)
                .max()
                .orElseGet(() -> IntStream.range(0, x.length).filter(i -> !Double.isNaN(y[i])).findFirst().stream()
                        .filter(i -> Math.abs(y[i]) < 1e-9)
                        .findFirst()
                        .orElse(0));
        int last = IntStream.range(first, x.length)
                .filter(i -> x[i] > 1e30 && Math.abs(y[i] - 1) < 1e-14)
                .min()
                .orElseGet(() -> IntStream.range(first, x.length).filter(i -> !Double.isNaN(y[i])).max().stream()
                        .filter(i -> Math.abs(y[i] - 1) < 1e-9)
                        .findFirst()
                        .orElse(all.last()));
        // A lone 0/0 between sound values does no harm.
        return all.only(i -> i >= first
                && i <= last
                && !(Double.isNaN(y[i]) && i > first && i < last && Arrays.binarySearch(all.cuts(), x[i]) >= 0));
    }

    private Optional<Refusal> fault() {
        double[] y = scan.y();
        String limits = " Set lower and upper to the range on which the formula holds.";
        if (y.length == 0) {
            return Optional.of(Refusal.of("The range lies beyond 1e300, which is the limit."));
        }
        OptionalInt undefined = scan.plainest(i -> Double.isNaN(y[i]) && Math.abs(scan.x()[i]) > 1e-3);
        if (DoubleStream.of(y).anyMatch(Double::isNaN)) {
            return Optional.of(Refusal.of("This is undefined at " + variable + " = "
                    + Text.number(
                            scan.x()[
                                    undefined.orElseGet(() -> scan.plainest(i -> Double.isNaN(y[i]))
                                            .orElseThrow())],
                            4)
                    + "." + limits));
        }
        for (double beyond : new double[] {0.5, 0.01, ROUNDING}) {
            OptionalInt outside = scan.plainest(i -> y[i] < -beyond || y[i] > 1 + beyond);
            if (outside.isPresent()) {
                return Optional.of(Refusal.of("A cdf stays between 0 and 1, but this is "
                        + scan.tell(outside.getAsInt(), variable) + "." + limits));
            }
        }
        return scan.fall(1e-11)
                .map(fall -> Refusal.of("A cdf never falls, but this falls from " + scan.tell(fall[0], variable)
                        + " to " + scan.tell(fall[1], variable) + "." + limits
                        + " If it is a density, choose that instead."))
                .or(this::unfinished);
    }

    private Optional<Refusal> unfinished() {
        double start = scan.y()[0];
        double end = scan.y()[scan.last()];
        boolean startsHigh = Double.isInfinite(range.lower()) && start > ROUNDING;
        if (!startsHigh && end >= 1 - ROUNDING) {
            return Optional.empty();
        }
        String rescaled = start > 1e-12
                ? "((" + text + ") - " + Text.exact(start) + ") / " + Text.exact(end - start)
                : "(" + text + ") / " + Text.exact(end);
        return Optional.of(Refusal.at(
                0,
                "A cdf rises from 0 to 1, but this goes from " + Text.number(start) + " to " + Text.number(end)
                        + " over the range. Change the limits, or rescale it.",
                end > start ? new String[] {rescaled} : new String[0]));
    }

    private Inverted cutTo(Interval cut, Budget budget) {
        DoubleUnaryOperator cdf = cdf(formula, range);
        double to = cdf.applyAsDouble(cut.upper());
        // Where the upper limit cuts, so does the lower.
        boolean jumps = to > 1 - ROUNDING && scan.y()[0] > 1e-9;
        double from = jumps ? 0 : Math.max(scan.y()[0], cdf.applyAsDouble(Math.nextDown(cut.lower())));
        if (to - from < LEAST_SHARE) {
            throw Refusal.of(
                    "The cdf rises by only " + Text.number(to - from, 2) + " " + cut
                            + ", too little to invert precisely. Change the limits, or give the density or the distribution's name.");
        }
        boolean whole = to - from > 1 - 2 * ROUNDING;
        String description = whole
                ? "a cdf"
                : "a cdf, cut to the range " + cut + ", which holds " + Text.percent(to - from) + " of it";
        return invert(
                from,
                Math.min(to, scan.y()[scan.last()]),
                cut,
                jumps ? description + openingJump() : description,
                budget);
    }

    /** Of the formula, stretched so that {@code from} becomes 0 and {@code to} becomes 1. */
    private Inverted invert(double from, double to, Interval cut, String description, Budget budget) {
        Expr shifted = Math.abs(from) < 1e-13 ? formula : formula.minus(Expr.of(from));
        Expr scaled = Math.abs(to - from - 1) < 1e-13 ? shifted : shifted.over(Expr.of(to - from));
        DoubleUnaryOperator cdf = cdf(scaled, cut);
        double[] cuts = DoubleStream.concat(DoubleStream.of(scan.cuts()), DoubleStream.of(cut.lower(), cut.upper()))
                .toArray();
        InverseTable table = Interpolation.invert(
                cdf, cuts, true, Program.compile(Target.NAME, scaled).cost() * 3 + 20, budget);
        return new Inverted(scaled, cdf, () -> table, table.kind(), cut, InverseTable.COST, description);
    }

    private DoubleUnaryOperator cdf(Expr scaled, Interval cut) {
        Program program = Program.compile(Target.NAME, scaled);
        Interval holds = cut.intersect(new Interval(scan.x()[0], scan.x()[scan.last()]));
        return x -> {
            if (x < holds.lower() || x >= holds.upper()) {
                return x < holds.lower() ? 0 : 1;
            }
            // A jump typed as (x > 2) belongs at 2, so at round numbers the value is taken from the right.
            boolean round = Math.abs(x) < 1e9 && Math.rint(x * 1e6) / 1e6 == x;
            double value = program.points().applyAsDouble(round ? Math.nextUp(x) : x);
            return Math.max(
                    0, Math.min(1, Double.isNaN(value) ? program.points().applyAsDouble(x + 4 * Math.ulp(x)) : value));
        };
    }
}
