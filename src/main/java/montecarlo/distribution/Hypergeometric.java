package montecarlo.distribution;

import montecarlo.sampling.Sampler;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;

/** The hypergeometric, with each tail summed outward from its largest term. The library sums over the whole support. */
final class Hypergeometric implements WholeNumbers {
    private final int white;
    private final int black;
    private final int drawn;
    private final HypergeometricDistribution masses;

    Hypergeometric(int white, int black, int drawn) {
        this.white = white;
        this.black = black;
        this.drawn = drawn;
        masses = HypergeometricDistribution.of(white + black, white, drawn);
    }

    @Override
    public double logProbability(int x) {
        return masses.logProbability(x);
    }

    @Override
    public double cumulativeProbability(int x) {
        return x < getMean() ? tail(x, -1) : 1 - tail(x + 1, 1);
    }

    @Override
    public double survivalProbability(int x) {
        return x < getMean() ? 1 - tail(x, -1) : tail(x + 1, 1);
    }

    private double tail(int from, int step) {
        double sum = 0;
        double term = probability(from);
        for (double x = from; term > 1e-17 * sum; x += step) {
            sum += term;
            term *= step > 0
                    ? (white - x) * (drawn - x) / ((x + 1) * (black - drawn + x + 1))
                    : x * (black - drawn + x) / ((white - x + 1) * (drawn - x + 1));
        }
        return sum;
    }

    @Override
    public double getMean() {
        return masses.getMean();
    }

    @Override
    public double getVariance() {
        return masses.getVariance();
    }

    @Override
    public int getSupportLowerBound() {
        return masses.getSupportLowerBound();
    }

    @Override
    public int getSupportUpperBound() {
        return masses.getSupportUpperBound();
    }

    @Override
    public Sampler createSampler(UniformRandomProvider random) {
        double[] parameters = {white, black, drawn};
        return () -> (int) Variates.draw(Family.HYPERGEOMETRIC, random, parameters);
    }
}
