package montecarlo.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Logs;
import montecarlo.formula.Lookup;
import montecarlo.formula.Op;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;

/** Picks out the parts of a formula whose zeros and extremes are where the whole peaks, jumps, bends or blows up. */
final class Probes {
    /** @param jumps whether the formula can jump at this probe's zeros, so that missing one would lose mass */
    record Probe(Expr formula, boolean jumps) {}

    private static final Expr PI = Expr.of(Math.PI);

    private final String variable;
    private final Set<Probe> found = new LinkedHashSet<>();

    private Probes(String variable) {
        this.variable = variable;
    }

    /** Inner parts come first, so that their landmarks are known when the outer ones are searched. */
    static List<Probe> of(Expr formula, String variable) {
        Probes probes = new Probes(variable);
        Expr tidy = Simplifier.tidy(formula);
        for (Expr node : Trees.nodes(tidy)) {
            if (node instanceof Expr.Chance chance) {
                probes.ofChance(chance);
            } else if (node instanceof Expr.Apply apply) {
                probes.ofOperation(apply);
            }
        }
        probes.ofTerm(tidy);
        return List.copyOf(probes.found);
    }

    private void add(Expr formula, boolean jumps) {
        if (formula.variables().contains(variable)) {
            found.add(new Probe(formula, jumps));
        }
    }

    private void ofOperation(Expr.Apply node) {
        Expr a = node.child(0);
        Expr b = node.child(node.op().arity() - 1);
        switch (node.op()) {
            case LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL -> add(a.minus(b), true);
            case MIN, MAX -> add(a.minus(b), false);
            case SIGN, ATAN2 -> add(a, true);
            case ABS, SQRT, CBRT, LOG, LOG2, LOG10, POWER, EXP, TANH, ATAN, ERF, ERFC, COSH -> add(a, false);
            case GAMMA, LGAMMA, DIGAMMA, TRIGAMMA, FACTORIAL ->
                add(Op.SIN.of(PI.times(Op.MIN.of(a, Expr.of(0.25)))), false);
            // Roots that lie close together are plain to see in the factors.
            case MULTIPLY ->
                node.children().stream()
                        .filter(factor -> (factor.is(Op.ADD) || factor.is(Op.SUBTRACT))
                                && a.variables().contains(variable)
                                && b.variables().contains(variable))
                        .forEach(factor -> add(factor, false));
            case DIVIDE -> add(b, false);
            case LOG1P -> add(a.plus(Expr.ONE), false);
            case TAN -> add(Op.COS.of(a), false);
            case ASIN, ACOS, ATANH, ACOSH -> add(Op.ABS.of(a).minus(Expr.ONE), false);
            case FLOOR, CEILING, TRUNC -> add(Op.SIN.of(PI.times(a)), true);
            case ROUND -> add(Op.COS.of(PI.times(a)), true);
            case MOD -> add(Op.SIN.of(PI.times(a.over(b))), true);
            case ADD, SUBTRACT -> node.children().forEach(this::ofTerm);
            case IF -> node.children().subList(1, 3).forEach(this::ofTerm);
            default -> {}
        }
    }

    /** A product's narrow peak is a broad hill in logs, which any grid finds. */
    private void ofTerm(Expr term) {
        if ((term.is(Op.MULTIPLY) || term.is(Op.DIVIDE))
                && term.children().stream().allMatch(side -> side.variables().contains(variable))) {
            // Offset, because only its extremes matter and not where it crosses 0.
            add(Logs.of(term).log().minus(Expr.of(1e3)), false);
        } else if (term.is(Op.MULTIPLY) || term.is(Op.DIVIDE) || term.is(Op.NEGATE)) {
            term.children().forEach(this::ofTerm);
        }
    }

    /** A slice through a formula can put a parameter out of range, and the formula is then merely undefined. */
    private static double[] landmarks(Law law) {
        try {
            return law.distribution().landmarks();
        } catch (Refusal outOfRange) {
            return new double[0];
        }
    }

    private void ofChance(Expr.Chance chance) {
        Expr at = chance.at();
        Law law = chance.law();
        if (chance.lookup().isQuantile()) {
            add(at.times(Expr.ONE.minus(at)), false);
            return;
        }
        if (law.kind() == Distribution.Kind.DISCRETE
                && (chance.lookup() == Lookup.CDF || chance.lookup() == Lookup.SURVIVAL)) {
            add(Op.SIN.of(PI.times(at)), true);
        }
        if (law.isConstant()) {
            DoubleStream.of(landmarks(law)).limit(60).forEach(mark -> add(at.minus(Expr.of(mark)), true));
        } else {
            add(at, true);
            law.parameters().forEach(parameter -> add(at.minus(parameter), true));
            add(law.logDensity(at).minus(Expr.of(1e3)), false);
        }
    }
}
