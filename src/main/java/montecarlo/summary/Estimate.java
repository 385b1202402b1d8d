package montecarlo.summary;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** An estimate from {@code draws} evaluations, with its standard error on {@code freedom} degrees of freedom. */
public record Estimate(long draws, double value, double se, double freedom) {
    public static Estimate ofMean(Moments moments) {
        return new Estimate(moments.count(), moments.mean(), moments.se(), moments.count() - 1.0);
    }

    /** Half the width of the confidence interval, by Student's t. */
    public double halfWidth(double level) {
        return se * critical(level, freedom);
    }

    public static double critical(double level, double freedom) {
        if (freedom < 1) {
            return Double.NaN;
        }
        double tail = (1 - level) / 2;
        if (freedom < 30) {
            return TDistribution.of(freedom).inverseSurvivalProbability(tail);
        }
        // Fisher's expansion spares a root search at each point of a band.
        double z = NormalDistribution.of(0, 1).inverseSurvivalProbability(tail);
        double s = z * z;
        return z
                * (1
                        + ((s + 1) / 4
                                        + ((5 * s * s + 16 * s + 3) / 96
                                                        + (((3 * s + 19) * s + 17) * s - 15) / 384 / freedom)
                                                / freedom)
                                / freedom);
    }

    /** The variance of one draw's contribution that would give this standard error. */
    public double variance() {
        return se * se * draws;
    }
}
