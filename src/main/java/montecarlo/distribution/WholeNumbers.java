package montecarlo.distribution;

import java.util.function.IntPredicate;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/** A distribution in the library's form whose quantiles are found by bisection. */
interface WholeNumbers extends DiscreteDistribution {
    @Override
    double logProbability(int x);

    @Override
    default double probability(int x) {
        return Math.exp(logProbability(x));
    }

    @Override
    default int inverseCumulativeProbability(double share) {
        return first(x -> cumulativeProbability(x) >= share);
    }

    @Override
    default int inverseSurvivalProbability(double share) {
        return first(x -> survivalProbability(x) <= share);
    }

    private int first(IntPredicate test) {
        int low = getSupportLowerBound();
        int high = getSupportUpperBound();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
