package montecarlo.method.verdict;

import montecarlo.base.Refusal;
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

    /** Refuses an answer that would come out as 0 or ∞ only because no double can hold it. */
    public static void requireHoldable(Integral answer, String field) {
        double log = answer.log();
        if (Double.isFinite(log) && (log < Math.log(Double.MIN_NORMAL) || log > Math.log(Double.MAX_VALUE))) {
            throw Refusal.of(
                    field,
                    "The answer is about 10^" + Math.round(log / Math.log(10))
                            + ", but numbers here run from 1e-308 to 1e308. Multiply by exp(" + Math.round(-log)
                            + ") to bring it within reach.");
        }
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
