package montecarlo.method.integration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import montecarlo.analysis.ManyIntegrals;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.method.verdict.Theory;
import montecarlo.numeric.Integral;
import montecarlo.sampling.estimate.Domain;
import montecarlo.sampling.estimate.Integrator;

/** What quadrature can say of an integral and of the variance of its estimates. */
final class IntegrationTheory {
    /** With tails lighter than this, a second quadrature in several variables is not worth its time. */
    private static final double LIGHT_TAIL = 0.2;

    private final Domain domain;
    private final Optional<ManyIntegrals> integrals;

    IntegrationTheory(Domain domain, Budget budget) {
        this.domain = domain;
        this.integrals = domain.axes().map(axes -> new ManyIntegrals(axes, budget));
    }

    Integral integral(Expr formula) {
        return integrals.flatMap(all -> domain.writtenOut(formula).map(all::of)).orElse(Integral.UNKNOWN);
    }

    /** The integral of this is the mean square of one draw's contribution. */
    Expr square(Expr formula) {
        return domain.weigh(formula.isCondition() ? formula : Op.POWER.of(formula, Expr.of(2)));
    }

    /** @param points a few of the run's points, through which to look along lines where the whole is out of reach */
    Theory of(Expr integrand, Integral answer, double paretoK, Supplier<List<Map<String, Expr>>> points) {
        boolean isLine = domain.dimensions().size() == 1;
        Integral whole = orAlongLines(answer, integrand, points);
        boolean isLight = !isLine && answer.isTrusted() && !(paretoK > LIGHT_TAIL);
        Integral meanSquare = whole.diverges() || isLight
                ? Integral.UNKNOWN
                : orAlongLines(integral(square(integrand)), square(integrand), points);
        return new Theory(
                whole,
                Theory.variance(whole, meanSquare),
                isLine ? domain.dimensions().get(0).name() : "");
    }

    private Integral orAlongLines(Integral known, Expr formula, Supplier<List<Map<String, Expr>>> points) {
        if (known.status() != Integral.Status.UNSURE || domain.dimensions().size() == 1) {
            return known;
        }
        boolean diverges = integrals
                .flatMap(all -> domain.writtenOut(formula).flatMap(whole -> all.divergentLine(whole, points.get())))
                .isPresent();
        return diverges ? Integral.failed(Integral.Status.DIVERGENT, Double.NaN) : known;
    }

    /** A control variate, which needs a known integral and a finite variance. */
    Integrator.Control control(Expr formula) {
        Integral integral = integral(formula);
        if (!integral.isTrusted() || !Double.isFinite(integral.value())) {
            throw Refusal.of(
                    switch (integral.status()) {
                        case DIVERGENT ->
                            "The integral of this diverges, so it cannot serve as a control. Use one that dies away where the range is infinite.";
                        case UNDEFINED -> "This is undefined on part of the range.";
                        default ->
                            "A control needs a known integral, and quadrature cannot pin this one down. Use a sum or product of formulas in one or two variables each.";
                    });
        }
        if (integral(square(formula)).diverges()) {
            throw Refusal.of(
                    "This has no finite variance here, so it would add more noise than it removes. Use a tamer formula.");
        }
        return new Integrator.Control(formula, integral.value());
    }
}
