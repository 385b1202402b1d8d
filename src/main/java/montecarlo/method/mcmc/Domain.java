package montecarlo.method.mcmc;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.distribution.Parameter;
import montecarlo.formula.Expr;
import montecarlo.formula.Logs;
import montecarlo.formula.Lookup;
import montecarlo.formula.Op;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;

/** Where a formula can be a density at all, as far as its syntax tree shows. */
final class Domain {
    private final Map<String, Interval> bounds = new HashMap<>();
    private final Set<Expr> guards = new LinkedHashSet<>();

    /** The limits that one variable has whatever the others are. */
    Interval bounds(String variable) {
        return bounds.getOrDefault(variable, Interval.LINE);
    }

    /** The formula where it is defined, as far as bounds do not see to that, and another value elsewhere. */
    Expr guard(Expr formula, Expr elsewhere) {
        return guards.isEmpty() ? formula : Op.IF.of(Trees.join(Op.AND, List.copyOf(guards)), formula, elsewhere);
    }

    /** Takes in the terms of a log density that are −∞ on one side of a limit. */
    void excludeZeros(Expr log) {
        if (log.is(Op.ADD)) {
            log.children().forEach(this::excludeZeros);
        } else if (log.is(Op.SUBTRACT)) {
            excludeZeros(log.child(0));
        } else if (log.is(Op.IF) && log.child(2).is(Double.NEGATIVE_INFINITY)) {
            require(log.child(0));
            excludeZeros(log.child(1));
        } else if (log instanceof Expr.Chance chance
                && chance.lookup() == Lookup.LOG_DENSITY
                && chance.law().isConstant()) {
            Distribution known = chance.law().distribution();
            bound(chance.at().minus(Expr.of(known.lower())));
            bound(Expr.of(known.upper()).minus(chance.at()));
        }
    }

    private void require(Expr condition) {
        if (condition.is(Op.AND)) {
            condition.children().forEach(this::require);
        } else if (condition.is(Op.LESS) || condition.is(Op.LESS_OR_EQUAL)) {
            bound(condition.child(1).minus(condition.child(0)));
        }
    }

    /** Takes in the logs, roots and parameters of a formula, but for those in a branch that may not be taken. */
    void excludeUndefined(Expr formula) {
        Expr unconditional = Trees.rewrite(
                Simplifier.tidy(formula), node -> node.is(Op.IF) ? node.child(0).times(Expr.of(Double.NaN)) : node);
        for (Expr node : Trees.nodes(unconditional)) {
            boolean root = node.is(Op.SQRT)
                    || node.is(Op.POWER)
                            && !(node.child(1) instanceof Expr.Num power && power.value() == Math.rint(power.value()));
            if (root || node.is(Op.LOG) || node.is(Op.LOG2) || node.is(Op.LOG10)) {
                positive(node.child(0));
            } else if (node.is(Op.LOG1P)) {
                positive(node.child(0).plus(Expr.ONE));
            } else if (node instanceof Expr.Chance chance && chance.law().recipe() instanceof Family family) {
                IntStream.range(0, family.arity())
                        .forEach(p -> within(
                                family.parameters().get(p).domain(),
                                chance.law().parameters().get(p)));
            }
        }
    }

    private void within(Parameter.Domain domain, Expr parameter) {
        switch (domain) {
            case POSITIVE, MEAN_COUNT -> positive(parameter);
            case PROBABILITY, CHANCE ->
                List.of(parameter, Expr.ONE.minus(parameter)).forEach(this::positive);
            default -> {}
        }
    }

    private void positive(Expr margin) {
        boolean holdsBranch = Trees.nodes(margin).stream()
                .anyMatch(node -> node instanceof Expr.Num num && Double.isNaN(num.value()));
        if (!holdsBranch
                && !margin.variables().isEmpty()
                && !Logs.of(margin).sign().is(1)
                && !bound(margin)) {
            guards.add(Op.LESS_OR_EQUAL.of(Expr.ZERO, margin));
        }
    }

    /** Narrows a variable to where the margin is positive, if that is a straight line in it alone. */
    private boolean bound(Expr margin) {
        Set<String> names = margin.variables();
        if (names.size() != 1 || !isStraight(margin)) {
            return false;
        }
        String name = names.iterator().next();
        PointEvaluator line = Program.compile(name, margin).points();
        double atZero = line.applyAsDouble(0);
        double far = Math.scalb(1.0, Math.max(0, Math.getExponent(atZero)) + 60);
        double slope = (line.applyAsDouble(far) - atZero) / far;
        double edge = -atZero / slope + 0.0;
        if (Double.isFinite(edge)) {
            bounds.merge(
                    name,
                    slope > 0
                            ? new Interval(edge, Double.POSITIVE_INFINITY)
                            : new Interval(Double.NEGATIVE_INFINITY, edge),
                    Interval::intersect);
        }
        return Double.isFinite(edge);
    }

    private static boolean isStraight(Expr formula) {
        return Trees.nodes(Simplifier.tidy(formula)).stream()
                .allMatch(node -> node.children().isEmpty()
                        || node.is(Op.ADD)
                        || node.is(Op.SUBTRACT)
                        || node.is(Op.NEGATE)
                        || node.is(Op.MULTIPLY) && node.child(0) instanceof Expr.Num
                        || (node.is(Op.MULTIPLY) || node.is(Op.DIVIDE)) && node.child(1) instanceof Expr.Num);
    }
}
