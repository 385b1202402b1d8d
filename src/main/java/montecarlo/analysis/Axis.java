package montecarlo.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Op;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.formula.Simplifier;
import montecarlo.numeric.Integral;

/** One variable of an integral: either it runs over a range, or it follows a distribution. */
public sealed interface Axis {
    /** Where an axis runs once everything that it depends on is known. */
    record Span(Interval range, boolean reversed, Optional<Distribution> atoms) {
        Integral signed(Integral integral) {
            return reversed ? integral.negated() : integral;
        }
    }

    String variable();

    /** The formulas that say where it runs. */
    List<Expr> parameters();

    /** A formula times this axis's density. */
    Expr weigh(Expr formula);

    /** The span for each value of the one variable that the axis may depend on. */
    DoubleFunction<Span> spans(String outer);

    /** A few typical values of the variable, as formulas. */
    List<Expr> slices();

    Axis map(UnaryOperator<Expr> change);

    default Set<String> dependencies() {
        return parameters().stream()
                .flatMap(parameter -> parameter.variables().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    record Ranged(String variable, Expr from, Expr to) implements Axis {
        @Override
        public List<Expr> parameters() {
            return List.of(from, to);
        }

        @Override
        public Expr weigh(Expr formula) {
            return formula;
        }

        @Override
        public DoubleFunction<Span> spans(String outer) {
            PointEvaluator ends = Program.compile(outer, from, to).points();
            return x -> {
                double start = ends.applyAsDouble(x);
                double end = ends.output(1);
                return new Span(
                        new Interval(Math.min(start, end), Math.max(start, end)), start > end, Optional.empty());
            };
        }

        @Override
        public List<Expr> slices() {
            List<Expr> ends = parameters().stream()
                    .map(Simplifier::tidy)
                    .filter(end -> !(end instanceof Expr.Num num && Double.isInfinite(num.value())))
                    .toList();
            // Not the midpoint, where symmetry tends to hide things.
            Expr inside = ends.size() == 2 ? from.plus(to.minus(from).times(Expr.of(0.4142))) : Expr.of(0.4142);
            return ends.size() == 1
                    ? ends
                    : List.of(
                            inside,
                            ends.size() == 2
                                    ? Op.ABS
                                            .of(to.minus(from))
                                            .times(Expr.of(1e-3))
                                            .plus(Op.MIN.of(from, to))
                                    : Expr.ZERO);
        }

        @Override
        public Axis map(UnaryOperator<Expr> change) {
            return new Ranged(variable, change.apply(from), change.apply(to));
        }
    }

    /** The law must be continuous or discrete, not mixed. */
    record Drawn(String variable, Law law) implements Axis {
        @Override
        public List<Expr> parameters() {
            return law.parameters();
        }

        @Override
        public Expr weigh(Expr formula) {
            return formula.times(law.density(Expr.variable(variable)));
        }

        @Override
        public DoubleFunction<Span> spans(String outer) {
            PointEvaluator values = Program.compile(
                            List.of(outer),
                            Stream.concat(Stream.of(Expr.ZERO), parameters().stream())
                                    .toList())
                    .points();
            return x -> {
                values.applyAsDouble(x);
                try {
                    Distribution made = law.recipe()
                            .make(IntStream.rangeClosed(1, parameters().size())
                                    .mapToDouble(values::output)
                                    .toArray());
                    return new Span(
                            Interval.of(made),
                            false,
                            Optional.of(made).filter(d -> d.kind() == Distribution.Kind.DISCRETE));
                } catch (Refusal outOfRange) {
                    return new Span(new Interval(Double.NaN, Double.NaN), false, Optional.empty());
                }
            };
        }

        @Override
        public List<Expr> slices() {
            return List.of(law.isConstant() ? Expr.of(law.distribution().quantile(0.4142)) : Expr.ONE);
        }

        @Override
        public Axis map(UnaryOperator<Expr> change) {
            return new Drawn(variable, law.map(change));
        }
    }
}
