package montecarlo.method.mcmc;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Refusal;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Logs;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.sampling.chain.Coordinate;
import montecarlo.sampling.chain.Density;

/** The target, in one variable or several. Its formulas hold within the coordinates' bounds. */
final class Joint implements Density {
    private final String field;
    private final List<Coordinate> coordinates;
    private final Expr formula;
    private final Expr log;
    private final Optional<Law> law;
    private final Program program;
    private final Program sign;

    /**
     * @param field the input that it came from
     * @param law the distribution, if it was typed as one
     */
    Joint(String field, List<Coordinate> coordinates, Expr formula, Optional<Law> law) {
        this.field = field;
        this.coordinates = coordinates;
        this.formula = formula;
        this.law = law;
        Logs logs = Logs.of(formula);
        log = logs.log();
        sign = Program.compile(names(), List.of(logs.sign()));
        program = Program.compile(names(), List.of(log));
    }

    String field() {
        return field;
    }

    Expr formula() {
        return formula;
    }

    /** The log of the formula's absolute value. Chains wander onto negative ground, so that it comes to light. */
    Expr log() {
        return log;
    }

    Optional<Law> law() {
        return law;
    }

    List<String> names() {
        return coordinates.stream().map(Coordinate::name).toList();
    }

    int size() {
        return coordinates.size();
    }

    Interval range(int axis) {
        return new Interval(coordinates.get(axis).lower(), coordinates.get(axis).upper());
    }

    boolean isDiscrete(int axis) {
        return coordinates.get(axis).discrete();
    }

    void requireNotNegative(List<double[]> points) {
        PointEvaluator signs = sign.points();
        for (double[] point : points) {
            if (signs.at(point) < 0) {
                throw Refusal.of(
                        field,
                        "A density cannot be negative, but this one is at " + new Values(names()).describe(point)
                                + ". Set lower and upper to the range on which it holds. If it is the log of the target, move it to that field.");
            }
        }
    }

    /** The target along one axis, with the other variables held at a point's values. */
    Target slice(int axis, double[] point) {
        return new Target(
                formula.substitute(holding(names(), axis, point)),
                range(axis),
                law,
                coordinates.get(axis).name());
    }

    /** Turns one variable into x, and the others into a point's values. */
    static Map<String, Expr> holding(List<String> names, int axis, double[] point) {
        return IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.toMap(names::get, i -> i == axis ? Target.X : Expr.of(point[i])));
    }

    @Override
    public List<Coordinate> coordinates() {
        return coordinates;
    }

    @Override
    public ToDoubleFunction<double[]> logDensity() {
        return program.points()::at;
    }

    /** One point at a time, an operation costs about twice what it does in a block. */
    @Override
    public double cost() {
        return 2 * program.cost();
    }
}
