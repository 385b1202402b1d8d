package montecarlo.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;

/** A distribution as typed: its parameters are formulas, which in a model may use other variables. */
public record Law(Recipe recipe, List<Expr> parameters) {
    public static Law of(Family family, double... parameters) {
        return new Law(family, DoubleStream.of(parameters).mapToObj(Expr::of).toList());
    }

    public static Law of(Distribution distribution) {
        return new Law(new Recipe.Ready(distribution), List.of());
    }

    /** The law of shift + scale · X. */
    public Law moved(Expr shift, Expr scale) {
        return new Law(
                new Recipe.Moved(recipe),
                Stream.concat(Stream.of(shift, scale), parameters.stream()).toList());
    }

    public Law truncated(Expr lower, Expr upper) {
        return new Law(
                new Recipe.Cut(recipe),
                Stream.concat(Stream.of(lower, upper), parameters.stream()).toList());
    }

    /** The laws that this one is built from. */
    public List<Law> parts() {
        List<Law> parts = new ArrayList<>();
        if (recipe instanceof Recipe.Moved moved) {
            parts.add(new Law(moved.base(), parameters.subList(2, parameters.size())));
        } else if (recipe instanceof Recipe.Cut cut) {
            parts.add(new Law(cut.base(), parameters.subList(2, parameters.size())));
        } else if (recipe instanceof Recipe.Mixed mixed) {
            int at = 0;
            for (Recipe part : mixed.parts()) {
                parts.add(new Law(part, parameters.subList(at + 1, at + 1 + part.arity())));
                at += 1 + part.arity();
            }
        }
        return parts;
    }

    /** A mixture's weights, in the order of {@link #parts}. */
    public List<Expr> weights() {
        List<Expr> weights = new ArrayList<>();
        int at = 0;
        for (Law part : parts()) {
            weights.add(parameters.get(at));
            at += 1 + part.parameters.size();
        }
        return weights;
    }

    public Law map(UnaryOperator<Expr> change) {
        return new Law(recipe, parameters.stream().map(change).toList());
    }

    public Set<String> variables() {
        return lookUp(Lookup.CDF, Expr.ZERO).variables();
    }

    public boolean isConstant() {
        return variables().isEmpty();
    }

    public Distribution.Kind kind() {
        return recipe.kind();
    }

    /** The distribution itself, for a law whose parameters are constant. */
    public Distribution distribution() {
        return recipe.make(parameters.stream().mapToDouble(Simplifier::value).toArray());
    }

    public Expr lookUp(Lookup lookup, Expr at) {
        boolean ofDensity = lookup == Lookup.DENSITY || lookup == Lookup.LOG_DENSITY;
        if (ofDensity
                && recipe instanceof Recipe.Ready ready
                && ready.distribution() instanceof WrittenDensity written) {
            return lookup == Lookup.DENSITY
                    ? written.density(at)
                    : Logs.of(written.density(at)).log();
        }
        return new Expr.Chance(lookup, this, at);
    }

    public Expr density(Expr at) {
        return lookUp(Lookup.DENSITY, at);
    }

    public Expr logDensity(Expr at) {
        return lookUp(Lookup.LOG_DENSITY, at);
    }
}
