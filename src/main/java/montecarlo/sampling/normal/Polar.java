package montecarlo.sampling.normal;

import org.apache.commons.rng.UniformRandomProvider;

/** Marsaglia and Bray (1964): a point in the unit disc supplies Box–Muller's angle with no sine or cosine. */
public final class Polar implements NormalAlgorithm {
    @Override
    public void attempt(UniformRandomProvider random, Attempt attempt) {
        double a = 2 * attempt.uniform(random) - 1;
        double b = 2 * attempt.uniform(random) - 1;
        attempt.consider(a, b);
        double s = a * a + b * b;
        // No uniform is exactly 1/2, so s is never 0.
        if (s < 1) {
            double stretch = Math.sqrt(-2 * Math.log(s) / s);
            attempt.deliver(a * stretch);
            attempt.deliver(b * stretch);
        }
    }

    @Override
    public double acceptance() {
        return Math.PI / 4;
    }

    @Override
    public double uniformsPerDraw() {
        return 1 / acceptance();
    }
}
