package montecarlo.method.univariate;

import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.analysis.inversion.TypedDensity;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Table;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Program;
import montecarlo.numeric.Integral;
import montecarlo.numeric.LogSpace;
import montecarlo.numeric.Quadrature;

/**
 * What is known of a target without sampling it.
 *
 * @param mass its area, or the sum of its probabilities, on the scale typed
 * @param normalised empty if the mass is infinite or could not be found
 */
public record Reference(Integral mass, Optional<Distribution> normalised) {
    static Reference of(Target target, Budget budget) {
        Optional<Reference> named = target.law().flatMap(law -> ofLaw(law, target.range()));
        if (named.isPresent()) {
            return named.get();
        }
        if (target.isDiscrete()) {
            throw empty(target);
        }
        Quadrature quadrature = Integrals.quadrature(target.formula(), Target.NAME, target.range(), budget);
        Integral mass = quadrature.integral();
        if (mass.isTrusted() && mass.scaled() == 0) {
            throw empty(target);
        }
        if (mass.status() == Integral.Status.UNDEFINED && Double.isFinite(mass.where())) {
            throw target.unusableAt(mass.where());
        }
        return TypedDensity.ifUsable(target, quadrature, budget)
                .map(typed -> known(typed.logMass(), typed))
                .orElse(new Reference(mass, Optional.empty()));
    }

    private static Optional<Reference> ofLaw(Law law, Interval range) {
        Distribution whole = law.distribution();
        if (range.equals(Interval.of(whole))) {
            return Optional.of(known(0, whole));
        }
        try {
            Distribution cut = law.truncated(Expr.of(range.lower()), Expr.of(range.upper()))
                    .distribution();
            double inside = cut.quantile(0.4142);
            return Optional.of(known(whole.logDensity(inside) - cut.logDensity(inside), cut));
        } catch (Refusal tooFarOut) {
            return Optional.empty();
        }
    }

    /** Of a formula that gives a weight to each of a discrete distribution's values. */
    static Reference onValues(Target target, Distribution values) {
        double[] x = DoubleStream.of(values.atoms(1e-300)
                        .or(() -> values.atoms(1e-18))
                        .orElseThrow(() -> Refusal.of(
                                "proposal",
                                "A formula can weigh at most " + Text.count(Distribution.MAX_ATOMS)
                                        + " values, and this proposal has more.")))
                .filter(target.range()::contains)
                .toArray();
        double[] log =
                Program.compile(Target.NAME, target.logDensity()).blocks().map(x);
        for (int i = 0; i < x.length; i++) {
            if (!(log[i] < Double.POSITIVE_INFINITY)) {
                throw target.unusableAt(x[i]);
            }
        }
        double logMass = DoubleStream.of(log).reduce(Double.NEGATIVE_INFINITY, LogSpace::add);
        if (logMass == Double.NEGATIVE_INFINITY) {
            throw empty(target);
        }
        return known(
                logMass,
                Table.of(
                        x,
                        DoubleStream.of(log)
                                .map(each -> Math.exp(each - logMass))
                                .toArray()));
    }

    private static Reference known(double logMass, Distribution normalised) {
        return new Reference(new Integral(Integral.Status.TRUSTED, 1, 0, logMass, Double.NaN), Optional.of(normalised));
    }

    private static Refusal empty(Target target) {
        return Refusal.of("The target has no mass " + target.range()
                + ", so there is nothing to draw. Change it, or the limits.");
    }
}
