package montecarlo.distribution;

import montecarlo.sampling.Sampler;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.rng.UniformRandomProvider;

/** The negative binomial for any positive size, as in R. The library's takes only whole sizes. */
record NegativeBinomial(double size, double p) implements WholeNumbers {
    @Override
    public double logProbability(int x) {
        return x < 0
                ? Double.NEGATIVE_INFINITY
                : size * Math.log(p) + x * Math.log1p(-p) - LogBeta.value(size, x + 1.0) - Math.log(size + x);
    }

    @Override
    public double cumulativeProbability(int x) {
        return x < 0 ? 0 : RegularizedBeta.value(p, size, x + 1.0);
    }

    @Override
    public double survivalProbability(int x) {
        return x < 0 ? 1 : RegularizedBeta.complement(p, size, x + 1.0);
    }

    @Override
    public double getMean() {
        return size * (1 - p) / p;
    }

    @Override
    public double getVariance() {
        return getMean() / p;
    }

    @Override
    public int getSupportLowerBound() {
        return 0;
    }

    @Override
    public int getSupportUpperBound() {
        return Integer.MAX_VALUE;
    }

    @Override
    public Sampler createSampler(UniformRandomProvider random) {
        double[] parameters = {size, p};
        return () -> (int) Variates.draw(Family.NEGBINOMIAL, random, parameters);
    }
}
