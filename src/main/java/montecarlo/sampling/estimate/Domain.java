package montecarlo.sampling.estimate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import montecarlo.analysis.Axis;
import montecarlo.analysis.Integrals;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.formula.Lookup;
import montecarlo.formula.Op;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;
import montecarlo.model.Simulation;
import montecarlo.model.Statement;

/** What an integral runs over, as steps that turn random numbers into points. */
public record Domain(List<Statement> steps) {
    public Domain {
        for (Statement step : steps) {
            if (step instanceof Statement.Keep) {
                throw Refusal.at(
                        step.position(),
                        "“keep” belongs to simulation. To leave out part of the region, multiply the integrand by the condition.");
            }
        }
        if (steps.stream().allMatch(Statement.Define.class::isInstance)) {
            throw Refusal.of("Nothing here is random. Add a line such as “x from 0 to 1” or “x ~ normal(0, 1)”.");
        }
    }

    /** Every variable, defined ones too. */
    public List<String> variables() {
        return steps.stream().map(Statement::name).toList();
    }

    /** The steps that each take a random number. */
    public List<Statement> dimensions() {
        return steps.stream()
                .filter(step -> !(step instanceof Statement.Define))
                .toList();
    }

    /** What a value of the integrand is multiplied by to make it an estimate of the whole integral. */
    public Expr weight() {
        List<Expr> weights = steps.stream()
                .filter(Statement.Range.class::isInstance)
                .map(range -> Stretch.of((Statement.Range) range, Expr.ZERO).weight())
                .filter(weight -> !weight.is(1))
                .toList();
        return weights.isEmpty() ? Expr.ONE : Simplifier.tidy(Trees.join(Op.MULTIPLY, weights));
    }

    /** One draw's contribution to the estimate. */
    public Expr weigh(Expr integrand) {
        return Stretch.product(integrand, weight());
    }

    /**
     * The steps that make the points. The uniform numbers are its first columns.
     *
     * @param byInversion whether a distribution is drawn from by its quantile function, so that it takes a uniform too
     */
    Simulation simulation(boolean byInversion) {
        List<String> uniforms = new ArrayList<>();
        List<Statement> lowered = new ArrayList<>();
        for (Statement step : steps) {
            String name = "uniform " + uniforms.size();
            Expr u = Expr.variable(name);
            if (step instanceof Statement.Range range) {
                lowered.add(new Statement.Define(
                        step.name(), 0, Stretch.of(range, u).point(), step.position()));
                uniforms.add(name);
            } else if (step instanceof Statement.Draw draw && byInversion) {
                lowered.add(
                        new Statement.Define(step.name(), 0, draw.law().lookUp(Lookup.QUANTILE, u), step.position()));
                uniforms.add(name);
            } else {
                lowered.add(step);
            }
        }
        return new Simulation(uniforms, lowered);
    }

    /** The formula with every defined variable written out, unless that makes it too large for quadrature. */
    public Optional<Expr> writtenOut(Expr formula) {
        Map<String, Expr> definitions = new HashMap<>();
        for (Statement step : steps) {
            if (step instanceof Statement.Define define) {
                Expr value = define.value().substitute(definitions);
                if (isTooLarge(value)) {
                    return Optional.empty();
                }
                definitions.put(define.name(), value);
            }
        }
        return Optional.of(formula.substitute(definitions)).filter(whole -> !isTooLarge(whole));
    }

    private static boolean isTooLarge(Expr formula) {
        return Trees.size(formula) > 5 * Integrals.MAX_SIZE || Trees.depth(formula) > Formulas.MAX_CHAIN;
    }

    /** The dimensions as quadrature sees them, unless one has both atoms and a density or is too large. */
    public Optional<List<Axis>> axes() {
        List<Axis> axes = new ArrayList<>();
        for (Statement step : dimensions()) {
            List<Expr> formulas = step.formulas().stream()
                    .flatMap(formula ->
                            formula.variables().isEmpty() ? Stream.of(formula) : writtenOut(formula).stream())
                    .map(Simplifier::tidy)
                    .toList();
            if (formulas.size() < step.formulas().size()
                    || step instanceof Statement.Draw draw && draw.law().kind() == Distribution.Kind.MIXED) {
                return Optional.empty();
            }
            axes.add(
                    step instanceof Statement.Draw draw
                            ? new Axis.Drawn(step.name(), new Law(draw.law().recipe(), formulas))
                            : new Axis.Ranged(step.name(), formulas.get(0), formulas.get(1)));
        }
        return Optional.of(axes);
    }
}
