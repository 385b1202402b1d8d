package montecarlo.distribution;

import java.util.Optional;
import java.util.stream.IntStream;
import montecarlo.web.lab.Kind;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.GeometricDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.apache.commons.statistics.distribution.UniformDiscreteDistribution;

/** A family's member on the whole numbers, with its functions from Commons Statistics. */
final class CountFamily implements Distribution {
    private final Family family;
    private final double[] parameters;
    private final DiscreteDistribution functions;

    private CountFamily(Family family, double[] parameters, DiscreteDistribution functions) {
        this.family = family;
        this.parameters = parameters;
        this.functions = functions;
    }

    static Distribution of(Family family, double[] p) {
        DiscreteDistribution alwaysZero = UniformDiscreteDistribution.of(0, 0);
        return new CountFamily(
                family,
                p,
                switch (family) {
                    case BERNOULLI -> BinomialDistribution.of(1, p[0]);
                    case BINOMIAL -> BinomialDistribution.of((int) p[0], p[1]);
                    case POISSON -> p[0] == 0 ? alwaysZero : PoissonDistribution.of(p[0]);
                    case GEOMETRIC -> GeometricDistribution.of(p[0]);
                    case NEGBINOMIAL -> p[1] == 1 ? alwaysZero : new NegativeBinomial(p[0], p[1]);
                    case HYPERGEOMETRIC ->
                        p[2] == 0 ? alwaysZero : new Hypergeometric((int) p[0], (int) p[1], (int) p[2]);
                    case DISCRETEUNIFORM -> UniformDiscreteDistribution.of((int) p[0], (int) p[1]);
                    default -> throw new IllegalArgumentException(family + " is not discrete");
                });
    }

    @Override
    public Kind kind() {
        return Kind.DISCRETE;
    }

    @Override
    public double logDensity(double x) {
        return x == (int) x ? functions.logProbability((int) x) : Double.isNaN(x) ? x : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double cdf(double x) {
        return x < lower()
                ? 0
                : x >= Math.min(upper(), Integer.MAX_VALUE - 1)
                        ? 1
                        : functions.cumulativeProbability((int) Math.floor(x));
    }

    @Override
    public double survival(double x) {
        return x < lower()
                ? 1
                : x >= Math.min(upper(), Integer.MAX_VALUE - 1)
                        ? 0
                        : functions.survivalProbability((int) Math.floor(x));
    }

    @Override
    public double quantile(double p) {
        return p <= 0 ? lower() : p >= 1 ? upper() : functions.inverseCumulativeProbability(p);
    }

    @Override
    public double upperQuantile(double p) {
        return p <= 0 ? upper() : p >= 1 ? lower() : functions.inverseSurvivalProbability(p);
    }

    @Override
    public double lower() {
        return functions.getSupportLowerBound();
    }

    @Override
    public double upper() {
        int bound = functions.getSupportUpperBound();
        return bound == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : bound;
    }

    @Override
    public double snap(double x) {
        double whole = Math.rint(x);
        return Math.abs(x - whole) <= 1e-9 + 8 * Math.ulp(x) ? whole : x;
    }

    @Override
    public Optional<double[]> atoms(double tail) {
        double first = quantile(tail);
        double size = upperQuantile(tail) - first + 1;
        return size > MAX_ATOMS
                ? Optional.empty()
                : Optional.of(IntStream.range(0, (int) size)
                        .mapToDouble(i -> first + i)
                        .toArray());
    }

    @Override
    public void fill(UniformRandomProvider random, double[] out, int count) {
        if (family == Family.POISSON && parameters[0] > 0) {
            var sampler = PoissonSampler.of(random, parameters[0]);
            for (int i = 0; i < count; i++) {
                out[i] = sampler.sample();
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            out[i] = Variates.draw(family, random, parameters);
        }
    }

    @Override
    public double drawCost() {
        return switch (family) {
            case BINOMIAL -> 40 * Math.log(2 + parameters[0]);
            case HYPERGEOMETRIC -> 80 * Math.pow(Math.log(2 + parameters[0] + parameters[1]), 2);
            case POISSON, NEGBINOMIAL -> 150;
            default -> 20;
        };
    }

    @Override
    public String description() {
        return family.describe(parameters);
    }
}
