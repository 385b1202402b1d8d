package montecarlo.method.integration;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import montecarlo.analysis.Cumulative;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.method.Inputs;
import montecarlo.method.Warning;
import montecarlo.method.verdict.Theory;
import montecarlo.numeric.Quadrature;
import montecarlo.sampling.Averaging;

/** Reruns that should cure an integral whose draws miss its mass. */
final class IntegrationMends {
    /** Narrowed limits leave out this share on each side, far below any error bar. */
    private static final double LEFT_OUT = 1e-10;

    private IntegrationMends() {}

    static List<Warning.Mend> of(
            IntegrationProblem problem, Inputs inputs, Averaging.Outcome outcome, Theory theory, Budget budget) {
        Optional<Interval> range = problem.loneRange();
        double reference = theory.answer().value();
        // Looking for the mass takes another quadrature, which a sound run need not wait for.
        boolean looksSound = Math.abs(outcome.estimate().value() - reference)
                        < 3 * outcome.estimate().se()
                && outcome.estimate().se() < 0.1 * Math.abs(reference);
        if (range.isEmpty()
                || inputs.has("over")
                || !theory.answer().isTrusted()
                || theory.variance().diverges()
                || looksSound) {
            return List.of();
        }
        String variable = problem.domain().variables().get(0);
        Quadrature quadrature = Integrals.quadrature(problem.integrand(), variable, range.get(), budget);
        if (!Cumulative.hasMass(quadrature)) {
            return List.of();
        }
        Cumulative mass = new Cumulative(problem.integrand(), variable, quadrature, budget);
        Interval bulk = new Interval(mass.quantile(LEFT_OUT), mass.quantile(1 - LEFT_OUT))
                .padded(0.1)
                .intersect(range.get());
        if (!(bulk.width() > 0
                && bulk.width() < 0.2 * range.get().width()
                && bulk.width() < 100 * (mass.quantile(0.9) - mass.quantile(0.1)))) {
            return List.of();
        }
        String low = bulk.lower() == range.get().lower()
                ? Text.exact(bulk.lower())
                : Text.toError(bulk.lower(), bulk.width() / 10);
        String high = bulk.upper() == range.get().upper()
                ? Text.exact(bulk.upper())
                : Text.toError(bulk.upper(), bulk.width() / 10);
        boolean reversed =
                inputs.number("lower", Double.NEGATIVE_INFINITY) > range.get().lower();
        Map<String, String> limits =
                new TreeMap<>(Map.of("lower", reversed ? high : low, "upper", reversed ? low : high));
        return List.of(new Warning.Mend(
                "Integrate from " + limits.get("lower") + " to " + limits.get("upper") + ", where the mass is",
                limits));
    }
}
