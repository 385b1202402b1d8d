package montecarlo.method.verdict;

import montecarlo.base.Text;
import montecarlo.numeric.Integral;

/**
 * What quadrature says of an average, with no random numbers.
 *
 * @param variance of one plain draw's contribution
 * @param variable the name to use for a place where either diverges; empty if places cannot be named
 */
public record Theory(Integral answer, Integral variance, String variable) {
    /** A variance that is lost in the rounding of the mean square is left unknown. */
    public static Integral variance(Integral mean, Integral meanSquare) {
        if (!mean.isTrusted() || !meanSquare.isTrusted()) {
            return meanSquare.diverges() ? meanSquare : Integral.UNKNOWN;
        }
        Integral variance = meanSquare.plus(mean.times(mean).negated());
        return variance.scaled() > 20 * variance.scaledError() && variance.log() > meanSquare.log() - 16
                ? variance
                : Integral.UNKNOWN;
    }

    /** Such as " near x = 0", or empty. */
    String place(Integral failed) {
        double where = failed.where();
        if (variable.isEmpty() || Double.isNaN(where)) {
            return "";
        }
        return Double.isInfinite(where)
                ? " as " + variable + " goes to " + Text.number(where)
                : " near " + variable + " = " + Text.number(where, 4);
    }
}
