package montecarlo.method.inversetransform;

import java.util.List;
import java.util.Optional;
import montecarlo.analysis.Axis;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.analysis.inversion.Inverted;
import montecarlo.analysis.inversion.TypedCdf;
import montecarlo.analysis.inversion.TypedDensity;
import montecarlo.analysis.inversion.TypedQuantile;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.method.Inputs;
import montecarlo.method.Reading;

/**
 * The distribution to draw from, however it was given.
 *
 * @param field the input that gave it
 * @param law it as a formula, if it was given by name or by density
 */
record Source(String field, String variable, Distribution distribution, Optional<Law> law) {
    private static final List<String> FIELDS = List.of("distribution", "quantile", "cdf", "density");

    static Source read(Inputs inputs, Budget budget) {
        String field = inputs.has("given") ? inputs.text("given") : onlyOneFilled(inputs);
        inputs.choose("given", field);
        Interval range = inputs.range();
        return inputs.read(field, text -> {
            // As a formula, beta(2, 5) would be a constant, and so a flat density.
            if (field.equals("distribution") || Formulas.meansLaw(text)) {
                Law law = cut(Formulas.parseLaw(text), range);
                inputs.echo(field, Reading.inWords(law.distribution().description()));
                return new Source("distribution", Target.NAME, law.distribution(), Optional.of(law));
            }
            Expr typed = Formulas.parse(text);
            String variable = field.equals("quantile")
                    ? Target.NAME
                    : typed.variables().stream().findFirst().orElse(Target.NAME);
            Distribution made = switch (field) {
                case "quantile" -> TypedQuantile.read(text, range, budget);
                case "cdf" -> TypedCdf.read(text, range, budget);
                default ->
                    TypedDensity.of(new Target(Target.inX(typed, text), range, Optional.empty(), variable), budget);
            };
            inputs.echo(field, new Reading(Reading.of(typed).tex(), made.description()));
            return new Source(
                    field,
                    variable,
                    made,
                    Optional.of(made).filter(TypedDensity.class::isInstance).map(Law::of));
        });
    }

    /** The exact mean, or NaN if there is none or it could not be found. */
    double mean(Budget budget) {
        // Measured from the median, so that a narrow distribution far from 0 keeps its digits.
        double median = distribution.quantile(0.5);
        if (!(distribution instanceof Inverted typed)) {
            return law.filter(known -> known.kind() != Distribution.Kind.MIXED)
                    .map(known -> median
                            + Integrals.over(
                                            Target.X.minus(Expr.of(median)), new Axis.Drawn(Target.NAME, known), budget)
                                    .value())
                    .orElse(Double.NaN);
        }
        if (field.equals("quantile")) {
            return median
                    + Integrals.over(typed.formula().minus(Expr.of(median)), Target.NAME, new Interval(0, 1), budget)
                            .value();
        }
        // The mean is the area above the cdf, which is lost in rounding where a long tail has hardly begun.
        Interval bulk = new Interval(typed.quantile(1e-14), typed.upperQuantile(1e-14));
        boolean compact = bulk.width() <= 1e4 * (typed.quantile(0.99) - typed.quantile(0.01));
        return compact
                ? bulk.upper()
                        - Integrals.over(typed.formula(), Target.NAME, bulk, budget)
                                .value()
                : Double.NaN;
    }

    private static String onlyOneFilled(Inputs inputs) {
        List<String> filled = FIELDS.stream().filter(inputs::has).toList();
        if (filled.isEmpty()) {
            throw Refusal.of(
                    "distribution",
                    "Fill in one of distribution, quantile, cdf and density, or start from a worked example.");
        }
        if (filled.size() > 1) {
            throw new Refusal(filled.stream()
                    .map(field -> new Refusal.Fault(
                            field,
                            "Only one of " + Text.list(filled)
                                    + " can be used. Clear the rest, or say which to start from.",
                            null,
                            List.of()))
                    .toList());
        }
        return filled.get(0);
    }

    private static Law cut(Law law, Interval range) {
        Interval support = Interval.of(law.distribution());
        return range.intersect(support).equals(support)
                ? law
                : law.truncated(Expr.of(range.lower()), Expr.of(range.upper()));
    }
}
