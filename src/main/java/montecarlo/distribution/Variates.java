package montecarlo.distribution;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One draw from each family. Links depend on these algorithms. */
final class Variates {
    private Variates() {}

    static double draw(Family family, UniformRandomProvider random, double[] p) {
        return switch (family) {
            case UNIFORM -> p[0] + (p[1] - p[0]) * Uniforms.next(random);
            case NORMAL -> p[0] + p[1] * normal(random);
            case EXPONENTIAL -> exponential(random) / p[0];
            case GAMMA -> gamma(random, p[0]) / p[1];
            case BETA -> beta(random, p[0], p[1]);
            case CAUCHY -> p[0] + p[1] * Math.tan(Math.PI * (Uniforms.next(random) - 0.5));
            case T -> normal(random) / Math.sqrt(2 * gamma(random, p[0] / 2) / p[0]);
            case LAPLACE -> p[0] + p[1] * Math.copySign(exponential(random), Uniforms.next(random) - 0.5);
            case LOGNORMAL -> Math.exp(p[0] + p[1] * normal(random));
            case CHISQ -> 2 * gamma(random, p[0] / 2);
            case F -> gamma(random, p[0] / 2) / p[0] / (gamma(random, p[1] / 2) / p[1]);
            case WEIBULL -> p[1] * Math.pow(exponential(random), 1 / p[0]);
            case PARETO -> p[0] * Math.exp(exponential(random) / p[1]);
            case LOGISTIC -> p[0] - p[1] * Math.log(1 / Uniforms.next(random) - 1);
            case TRIANGULAR -> triangular(Uniforms.next(random), p[0], p[1], p[2]);
            case BERNOULLI -> Uniforms.next(random) < p[0] ? 1 : 0;
            case BINOMIAL -> binomial(random, (int) p[0], p[1]);
            case POISSON -> poisson(random, p[0]);
            case GEOMETRIC -> Math.floor(exponential(random) / -Math.log1p(-p[0]));
            case NEGBINOMIAL -> poisson(random, gamma(random, p[0]) * (1 - p[1]) / p[1]);
            case HYPERGEOMETRIC -> hypergeometric(random, (int) p[0], (int) p[1], (int) p[2]);
            case DISCRETEUNIFORM -> (double) random.nextLong((long) p[0], (long) p[1] + 1);
        };
    }

    private static double normal(UniformRandomProvider random) {
        return ZigguratSampler.NormalizedGaussian.of(random).sample();
    }

    private static double exponential(UniformRandomProvider random) {
        return ZigguratSampler.Exponential.of(random).sample();
    }

    /** Marsaglia and Tsang (2000). A draw that underflows is kept positive, so that its log exists. */
    private static double gamma(UniformRandomProvider random, double shape) {
        if (shape < 1) {
            return Math.max(Double.MIN_NORMAL, Math.exp(logGamma(random, shape)));
        }
        double d = shape - 1.0 / 3;
        double c = 1 / Math.sqrt(9 * d);
        for (int attempt = 0; attempt < 1000; attempt++) {
            double z = normal(random);
            double root = 1 + c * z;
            double v = root * root * root;
            double u = Uniforms.next(random);
            if (v > 0 && (u < 1 - 0.0331 * z * z * z * z || Math.log(u) < z * z / 2 + d * (1 - v + Math.log(v)))) {
                return d * v;
            }
        }
        throw new IllegalStateException("Each attempt succeeds with probability above 0.95");
    }

    private static double logGamma(UniformRandomProvider random, double shape) {
        return Math.log(gamma(random, shape + 1)) - exponential(random) / shape;
    }

    /** Small shapes go through logs, since both gammas may underflow; the ends are kept out, being poles. */
    private static double beta(UniformRandomProvider random, double a, double b) {
        double odds = a < 1 || b < 1
                ? Math.exp(logGamma(random, b) - logGamma(random, a))
                : gamma(random, b) / gamma(random, a);
        return Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), 1 / (1 + odds)));
    }

    private static double triangular(double u, double min, double mode, double max) {
        double width = max - min;
        return u * width < mode - min
                ? min + Math.sqrt(u * width * (mode - min))
                : max - Math.sqrt((1 - u) * width * (max - mode));
    }

    private static double poisson(UniformRandomProvider random, double mean) {
        return mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
    }

    /** Halves the trials by drawing their median uniform, a beta, until few enough are left to count. */
    private static double binomial(UniformRandomProvider random, int size, double chance) {
        int successes = 0;
        int left = size;
        double p = chance;
        while (left > 24) {
            int rank = (left + 1) / 2;
            double median = beta(random, rank, left + 1 - rank);
            if (median < p) {
                successes += rank;
                left -= rank;
                p = (p - median) / (1 - median);
            } else {
                left = rank - 1;
                p /= median;
            }
        }
        for (int i = 0; i < left; i++) {
            successes += Uniforms.next(random) < p ? 1 : 0;
        }
        return successes;
    }

    /** Marks each ball with a common chance and keeps the side that holds the k-th, which halves the urn each time. */
    private static double hypergeometric(UniformRandomProvider random, int whites, int blacks, int draws) {
        int white = whites;
        int black = blacks;
        int wanted = draws;
        int drawn = 0;
        for (int round = 0; round < 10_000 && wanted > 0 && wanted < white + black; round++) {
            int markedWhite = (int) binomial(random, white, 0.5);
            int markedBlack = (int) binomial(random, black, 0.5);
            if (markedWhite + markedBlack <= wanted) {
                drawn += markedWhite;
                wanted -= markedWhite + markedBlack;
                white -= markedWhite;
                black -= markedBlack;
            } else {
                white = markedWhite;
                black = markedBlack;
            }
        }
        return wanted > 0 ? drawn + white : drawn;
    }
}
