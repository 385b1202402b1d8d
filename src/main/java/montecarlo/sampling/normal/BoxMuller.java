package montecarlo.sampling.normal;

import org.apache.commons.rng.UniformRandomProvider;

/** Box and Muller (1958): a normal pair has a uniform angle, and an exponential squared radius. */
public final class BoxMuller implements NormalAlgorithm {
    public static double radius(double u) {
        return Math.sqrt(-2 * Math.log(u));
    }

    @Override
    public void attempt(UniformRandomProvider random, Attempt attempt) {
        double radius = radius(attempt.uniform(random));
        double angle = 2 * Math.PI * attempt.uniform(random);
        attempt.consider(radius * Math.cos(angle), radius * Math.sin(angle));
        attempt.deliver(attempt.x());
        attempt.deliver(attempt.y());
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
