package montecarlo.sampling.normal;

import org.apache.commons.rng.UniformRandomProvider;

/** Von Neumann's (1951) rejection method for |z|, from an exponential with rate 1, then a random sign. */
public final class ExponentialRejection implements NormalAlgorithm {
    /** The least M with half-normal density ≤ M · exp(−x); they touch at x = 1. */
    private static final double BOUND = Math.sqrt(2 * Math.E / Math.PI);

    public static double envelope(double x) {
        return BOUND * Math.exp(-x);
    }

    /** The half-normal density over the envelope. */
    public static double chance(double x) {
        return Math.exp(-(x - 1) * (x - 1) / 2);
    }

    @Override
    public void attempt(UniformRandomProvider random, Attempt attempt) {
        double first = attempt.uniform(random);
        double x = -Math.log(first);
        double u = attempt.uniform(random);
        attempt.consider(x, u * BOUND * first);
        if (u <= chance(x)) {
            attempt.deliver(Math.copySign(x, attempt.uniform(random) - 0.5));
        }
    }

    @Override
    public double acceptance() {
        return 1 / BOUND;
    }

    @Override
    public double uniformsPerDraw() {
        return 2 * BOUND + 1;
    }
}
