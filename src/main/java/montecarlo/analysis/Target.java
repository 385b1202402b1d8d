package montecarlo.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.formula.Program;
import montecarlo.formula.Scope;
import montecarlo.formula.Trees;
import montecarlo.formula.UnknownNames;
import montecarlo.numeric.Integral;

/**
 * What is to be sampled or integrated: a distribution, or a formula on any scale, cut to a range without rescaling.
 *
 * @param formula its density or probability, in {@link #X}, before it is cut
 * @param range the typed range, narrowed to the distribution's support
 * @param variable the name that the user gave the variable
 */
public record Target(Expr formula, Interval range, Optional<Law> law, String variable) {
    /** The variable of every one-dimensional problem once it has been read. */
    public static final String NAME = "x";

    public static final Expr X = Expr.variable(NAME);

    public static Target read(String text, Interval range) {
        if (Formulas.meansLaw(text)) {
            return of(Formulas.parseLaw(text), range);
        }
        Expr formula = Formulas.parse(text);
        return new Target(
                inX(formula, text),
                range,
                Optional.empty(),
                formula.variables().stream().findFirst().orElse(NAME));
    }

    public static Target of(Law law, Interval range) {
        if (law.kind() == Distribution.Kind.MIXED) {
            throw Refusal.of(
                    "This mixes a discrete and a continuous distribution, so it has no density to work with here.");
        }
        return new Target(law.density(X), range.intersect(Interval.of(law.distribution())), Optional.of(law), NAME);
    }

    /** Renames a formula's lone variable to x, and refuses a second one. */
    public static Expr inX(Expr formula, String text) {
        List<String> names = List.copyOf(formula.variables());
        names.forEach(name -> UnknownNames.requireLoneVariable(name, text));
        if (names.size() > 1) {
            String odd = names.stream()
                    .filter(name -> !name.equals(NAME))
                    .max(Comparator.comparingInt(String::length).thenComparingInt(names::indexOf))
                    .orElseThrow();
            String hint = odd.matches("[xe]+")
                    ? " For a product, put * between the factors."
                    : odd.equals("dx") ? " Leave out the dx." : "";
            throw Refusal.at(
                    Formulas.positionOf(odd, text),
                    "One variable is allowed here, but this has "
                            + Text.list(names.stream().limit(6).toList()) + "." + hint);
        }
        Expr scalar = Scope.of(names).scalar(formula);
        return names.isEmpty() ? scalar : scalar.substitute(Map.of(names.get(0), X));
    }

    public boolean isDiscrete() {
        return law.filter(known -> known.kind() == Distribution.Kind.DISCRETE).isPresent();
    }

    /** The formula, and 0 outside the range. */
    public Expr density() {
        return range.restrict(formula, X);
    }

    /** Its log: −∞ outside the range, NaN where the formula is negative or undefined. */
    public Expr logDensity() {
        return Logs.of(density()).logOfNonNegative();
    }

    /** Refuses a formula that is negative or undefined on some stretch of the range. */
    public void requireDensity(Budget budget) {
        if (law.isPresent() || Trees.size(formula) > Integrals.MAX_SIZE) {
            return;
        }
        // The sign's own probe finds stretches below zero, however short.
        double[] cuts = Landmarks.of(Op.ABS.of(formula), NAME, range, budget).points();
        double[] x = Grids.inside(cuts, 7);
        double[] log = new double[x.length];
        double[] sign = new double[x.length];
        new FormulaCurve(formula, List.of(NAME), budget).evaluate(x, x.length, log, sign);
        double highest = DoubleStream.of(log).filter(Double::isFinite).max().orElse(0);
        for (int i = 0; i < x.length; i++) {
            boolean negative = sign[i] < 0 && log[i] > highest - 30;
            if (negative
                    || Double.isNaN(log[i] + sign[i]) && log[i] != Double.NEGATIVE_INFINITY && Math.abs(x[i]) < 100) {
                throw unusableAt(x[i]);
            }
        }
    }

    public Refusal unusableAt(double x) {
        double value = Program.compile(NAME, formula).points().applyAsDouble(x);
        String where = " at " + variable + " = " + Text.number(x, 4);
        return Refusal.of(
                (value < 0 ? "A density cannot be negative, but this is " + Text.number(value, 4) : "This is undefined")
                        + where
                        + ". Set lower and upper to the range on which it holds, or multiply it by a condition such as ("
                        + variable + " > 0).");
    }

    /** The integral, or for a discrete distribution the sum, of a formula in x over the range. */
    public Integral total(Expr integrand, Budget budget) {
        return isDiscrete()
                ? Integrals.sum(
                        range.restrict(integrand, X), NAME, law.orElseThrow().distribution(), budget)
                : Integrals.over(integrand, NAME, range, budget);
    }
}
