package montecarlo.formula;

import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;

/** The functions that every distribution has. */
public enum Lookup {
    DENSITY,
    LOG_DENSITY,
    CDF,
    SURVIVAL,
    QUANTILE,
    UPPER_QUANTILE;

    public boolean isQuantile() {
        return this == QUANTILE || this == UPPER_QUANTILE;
    }

    /** NaN where it is undefined, as for any other function in a formula. */
    public double at(Distribution distribution, double x) {
        if (Double.isNaN(x) || isQuantile() && (x < 0 || x > 1)) {
            return Double.NaN;
        }
        try {
            return switch (this) {
                case DENSITY -> distribution.density(x);
                case LOG_DENSITY -> distribution.logDensity(x);
                case CDF -> distribution.cdf(x);
                case SURVIVAL -> distribution.survival(x);
                case QUANTILE -> distribution.quantile(x);
                case UPPER_QUANTILE -> distribution.upperQuantile(x);
            };
        } catch (ArithmeticException | IllegalArgumentException | IllegalStateException beyondTheLibrary) {
            return Double.NaN;
        }
    }

    double cost(Recipe recipe) {
        boolean closedForm = recipe == Family.NORMAL || recipe == Family.EXPONENTIAL || recipe == Family.UNIFORM;
        double once = (closedForm ? 30 : 150) * Math.max(1, recipe.arity() / 2);
        return isQuantile() ? once * (closedForm ? 4 : 60) : once;
    }
}
