package montecarlo.sampling.normal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** The normal quantile of one uniform. */
public final class Inversion implements NormalAlgorithm {
    private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

    @Override
    public void attempt(UniformRandomProvider random, Attempt attempt) {
        double u = attempt.uniform(random);
        attempt.consider(STANDARD.inverseCumulativeProbability(u), u);
        attempt.deliver(attempt.x());
    }

    @Override
    public double acceptance() {
        return 1;
    }

    @Override
    public double uniformsPerDraw() {
        return 1;
    }
}
