package montecarlo.analysis.inversion;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Op;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.numeric.Search;

/** Reads a formula as a quantile function, which needs no inverting. */
public final class TypedQuantile {
    private static final double EDGE = 1e-12;
    private static final double LEAST_SHARE = 1e-6;
    private static final double[] EVEN =
            IntStream.range(0, 1_000).mapToDouble(i -> (i + 0.4142) / 1_000).toArray();

    private TypedQuantile() {}

    public static Inverted read(String text, Interval range, Budget budget) {
        Expr parsed = Formulas.parse(text);
        String variable = parsed.variables().stream().findFirst().orElse("u");
        Expr typed = Target.inX(parsed, text);
        boolean falls = requireMonotone(typed, variable, budget);
        Expr rising = falls ? over(typed, Expr.ONE.minus(Target.X)) : typed;
        PointEvaluator ends = Program.compile(Target.NAME, rising).points();
        if (!Double.isFinite(ends.applyAsDouble(0x1p-53) + ends.applyAsDouble(1 - 0x1p-53))) {
            // Rounding can turn the last few values of u into an infinity.
            rising = over(rising, Op.MIN.of(Op.MAX.of(Target.X, Expr.of(EDGE)), Expr.of(1 - EDGE)));
        }
        DoubleUnaryOperator uncut = cdf(Program.compile(Target.NAME, rising));
        double from = uncut.applyAsDouble(Math.nextDown(range.lower()));
        double share = uncut.applyAsDouble(range.upper()) - from;
        if (share < LEAST_SHARE) {
            throw Refusal.of(
                    "Less than one in a million of this function's values lie " + range + ". Change the limits.");
        }
        boolean whole = share > 1 - 1e-15;
        Expr formula = whole
                ? rising
                : Op.MIN.of(
                        Op.MAX.of(
                                over(rising, Expr.of(from).plus(Expr.of(share).times(Target.X))),
                                Expr.of(range.lower())),
                        Expr.of(range.upper()));
        Program program = Program.compile(Target.NAME, formula);
        String description = "a quantile function"
                + (falls
                        ? " that falls, so 1 − " + variable + ", which is just as uniform, stands in for " + variable
                        : "")
                + (whole ? "" : ", cut to the range " + range + ", which holds " + Text.percent(share) + " of it");
        return new Inverted(
                formula,
                cdf(program),
                () -> inverse(program, variable),
                kind(program),
                range,
                program.cost() + 6,
                description);
    }

    private static Expr over(Expr formula, Expr argument) {
        return formula.substitute(Map.of(Target.NAME, argument));
    }

    /** Returns whether it falls throughout, as −log(u) does. */
    private static boolean requireMonotone(Expr formula, String variable, Budget budget) {
        Scan all = Scan.of(formula, new Interval(0, 1), DoubleStream.of(EVEN), budget);
        Scan scan = all.only(i -> all.x()[i] >= EDGE
                && all.x()[i] <= 1 - EDGE
                && !(Double.isNaN(all.y()[i]) && Arrays.binarySearch(all.cuts(), all.x()[i]) >= 0));
        int[] unusable = IntStream.range(0, scan.x().length)
                .filter(i -> !Double.isFinite(scan.y()[i]))
                .toArray();
        if (unusable.length > 0) {
            int i = unusable[unusable.length / 2];
            throw noValue(scan.y()[i], variable, scan.x()[i]);
        }
        double[] sorted = DoubleStream.of(
                        Program.compile(Target.NAME, formula).blocks().map(EVEN))
                .sorted()
                .toArray();
        double slack = 1e-9 * (sorted[900] - sorted[100]);
        Optional<int[]> fall = scan.fall(slack);
        if (fall.isPresent()
                && new Scan(
                                scan.cuts(),
                                scan.x(),
                                DoubleStream.of(scan.y()).map(y -> -y).toArray())
                        .fall(slack)
                        .isPresent()) {
            throw Refusal.of("A quantile function goes one way only, but this rises in places and falls from "
                    + scan.tell(fall.get()[0], variable) + " to " + scan.tell(fall.get()[1], variable)
                    + ". To draw any other function of a uniform, use the simulation page.");
        }
        return fall.isPresent();
    }

    private static Refusal noValue(double value, String variable, double u) {
        return Refusal.of("This is " + (Double.isNaN(value) ? "undefined" : "infinite") + " at " + variable + " = "
                + Text.number(u, u > 0.999 ? 13 : 4) + ", but a quantile function needs a value for every " + variable
                + " between 0 and 1.");
    }

    private static DoubleUnaryOperator cdf(Program quantile) {
        return x -> {
            PointEvaluator points = quantile.points();
            return points.applyAsDouble(0x1p-53) > x ? 0 : Search.first(u -> points.applyAsDouble(u) > x, 0x1p-53, 1);
        };
    }

    private static Inverse inverse(Program program, String variable) {
        BlockEvaluator blocks = program.blocks();
        return (u, x, count) -> {
            for (int from = 0; from < count; from += Program.BLOCK) {
                int length = Math.min(Program.BLOCK, count - from);
                double[] values = blocks.run(length, from == 0 ? u : Arrays.copyOfRange(u, from, from + length));
                for (int i = 0; i < length; i++) {
                    if (!Double.isFinite(values[i])) {
                        throw noValue(values[i], variable, u[from + i]).in("quantile");
                    }
                    x[from + i] = values[i];
                }
            }
        };
    }

    private static Distribution.Kind kind(Program quantile) {
        double[] at = quantile.blocks().map(EVEN);
        double[] beside =
                quantile.blocks().map(DoubleStream.of(EVEN).map(u -> u + 1e-9).toArray());
        if (IntStream.range(1, at.length).noneMatch(i -> at[i] == at[i - 1])) {
            return Distribution.Kind.CONTINUOUS;
        }
        return Arrays.equals(at, beside) ? Distribution.Kind.DISCRETE : Distribution.Kind.MIXED;
    }
}
