package montecarlo.formula;

import java.util.Arrays;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;
import org.jspecify.annotations.Nullable;

/** A distribution's function in a compiled formula. With constant parameters, the distribution is made once. */
record ChanceCall(Lookup lookup, Recipe recipe, @Nullable Distribution fixed) {
    static ChanceCall of(Expr.Chance chance) {
        Law law = chance.law();
        Distribution fixed = null;
        if (law.parameters().stream().allMatch(Expr.Num.class::isInstance)) {
            fixed = tryMake(
                    law.recipe(),
                    law.parameters().stream().mapToDouble(Simplifier::value).toArray());
        }
        return new ChanceCall(chance.lookup(), law.recipe(), fixed);
    }

    static double at(Lookup lookup, Recipe recipe, double[] parameters, double x) {
        if (lookup != Lookup.DENSITY
                && lookup != Lookup.LOG_DENSITY
                && recipe instanceof Family family
                && family.isBeyondSeries(parameters)) {
            return Double.NaN;
        }
        Distribution distribution = tryMake(recipe, parameters);
        return distribution == null ? Double.NaN : lookup.at(distribution, x);
    }

    private static @Nullable Distribution tryMake(Recipe recipe, double[] parameters) {
        try {
            return recipe.make(parameters);
        } catch (Refusal | IllegalArgumentException outOfRange) {
            return null;
        }
    }

    /** @param operands the registers of the point, then of the parameters */
    double at(double[] registers, int[] operands) {
        if (fixed != null) {
            return lookup.at(fixed, registers[operands[0]]);
        }
        double[] parameters = new double[operands.length - 1];
        Arrays.setAll(parameters, p -> registers[operands[p + 1]]);
        return at(lookup, recipe, parameters, registers[operands[0]]);
    }

    void run(double[][] registers, int[] operands, double[] out, int count) {
        double[] points = registers[operands[0]];
        double[] parameters = new double[operands.length - 1];
        for (int i = 0; i < count; i++) {
            if (fixed != null) {
                out[i] = lookup.at(fixed, points[i]);
                continue;
            }
            for (int p = 0; p < parameters.length; p++) {
                parameters[p] = registers[operands[p + 1]][i];
            }
            out[i] = at(lookup, recipe, parameters, points[i]);
        }
    }
}
