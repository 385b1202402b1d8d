package montecarlo.distribution;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import montecarlo.web.lab.Kind;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.CauchyDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.LaplaceDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.LogisticDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.ParetoDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.distribution.TriangularDistribution;
import org.apache.commons.statistics.distribution.UniformContinuousDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** A continuous family's member, with its functions from Commons Statistics. */
final class ContinuousFamily implements Distribution {
    private final Family family;
    private final double[] parameters;
    private final ContinuousDistribution functions;

    ContinuousFamily(Family family, double[] p) {
        this.family = family;
        this.parameters = p;
        this.functions = switch (family) {
            case UNIFORM -> UniformContinuousDistribution.of(p[0], p[1]);
            case NORMAL -> NormalDistribution.of(p[0], p[1]);
            case EXPONENTIAL -> ExponentialDistribution.of(1 / p[0]);
            case GAMMA -> GammaDistribution.of(p[0], 1 / p[1]);
            case BETA -> BetaDistribution.of(p[0], p[1]);
            case CAUCHY -> CauchyDistribution.of(p[0], p[1]);
            case T -> TDistribution.of(p[0]);
            case LAPLACE -> LaplaceDistribution.of(p[0], p[1]);
            case LOGNORMAL -> LogNormalDistribution.of(p[0], p[1]);
            case CHISQ -> GammaDistribution.of(Math.max(Double.MIN_VALUE, p[0] / 2), 2);
            case F -> FDistribution.of(p[0], p[1]);
            case WEIBULL -> WeibullDistribution.of(p[0], p[1]);
            case PARETO -> ParetoDistribution.of(p[0], p[1]);
            case LOGISTIC -> LogisticDistribution.of(p[0], p[1]);
            case TRIANGULAR -> TriangularDistribution.of(p[0], p[1], p[2]);
            default -> throw new IllegalArgumentException(family + " is not continuous");
        };
    }

    @Override
    public Kind kind() {
        return Kind.CONTINUOUS;
    }

    @Override
    public double logDensity(double x) {
        double log = Double.isInfinite(x) ? Double.NEGATIVE_INFINITY : functions.logDensity(x);
        // Far out in a tail, the library subtracts one overflow from another.
        return Double.isNaN(log) && !Double.isNaN(x) ? Double.NEGATIVE_INFINITY : log;
    }

    @Override
    public double cdf(double x) {
        if (family == Family.CAUCHY) {
            return cauchyTail(parameters[0] - x);
        }
        return x <= lower() ? 0 : x >= upper() ? 1 : functions.cumulativeProbability(x);
    }

    @Override
    public double survival(double x) {
        if (family == Family.CAUCHY) {
            return cauchyTail(x - parameters[0]);
        }
        return x <= lower() ? 1 : x >= upper() ? 0 : functions.survivalProbability(x);
    }

    /** The library's 1/2 + atan(x)/π cancels to nothing in the far tail. */
    private double cauchyTail(double distance) {
        return Math.atan2(parameters[1], distance) / Math.PI;
    }

    @Override
    public double quantile(double p) {
        if (p <= 0 || p >= 1) {
            return p <= 0 ? lower() : upper();
        }
        if (p > 0.5) {
            return upperQuantile(1 - p);
        }
        if (family == Family.CAUCHY) {
            return parameters[0] - cauchyDistance(p);
        }
        double x = attempt(functions::inverseCumulativeProbability, p);
        return !Double.isNaN(x) && isSolved(cdf(x), p) ? x : Distribution.super.quantile(p);
    }

    @Override
    public double upperQuantile(double p) {
        if (p <= 0 || p >= 1) {
            return p <= 0 ? upper() : lower();
        }
        if (p > 0.5) {
            return quantile(1 - p);
        }
        if (family == Family.CAUCHY) {
            return parameters[0] + cauchyDistance(p);
        }
        double x = attempt(functions::inverseSurvivalProbability, p);
        return !Double.isNaN(x) && isSolved(survival(x), p) ? x : Distribution.super.upperQuantile(p);
    }

    private static double attempt(DoubleUnaryOperator solver, double p) {
        try {
            return solver.applyAsDouble(p);
        } catch (IllegalArgumentException notBracketed) {
            return Double.NaN;
        }
    }

    /** The library's solver stops early in far tails, where bisection on the bits does not. */
    private static boolean isSolved(double reached, double wanted) {
        return Math.abs(reached - wanted) <= 1e-11 * wanted;
    }

    private double cauchyDistance(double tail) {
        return tail == 0.5 ? 0 : parameters[1] / Math.tan(Math.PI * tail);
    }

    @Override
    public double lower() {
        return functions.getSupportLowerBound();
    }

    @Override
    public double upper() {
        return functions.getSupportUpperBound();
    }

    @Override
    public double[] landmarks() {
        double[] p = parameters;
        double peak = switch (family) {
            case NORMAL, CAUCHY, LAPLACE, LOGISTIC -> p[0];
            case T -> 0;
            case TRIANGULAR -> p[1];
            case GAMMA, BETA, CHISQ -> functions.getMean();
            case LOGNORMAL -> Math.exp(p[0]);
            case WEIBULL -> p[1];
            case F -> 1;
            default -> Double.NaN;
        };
        return DoubleStream.of(lower(), peak, upper()).filter(Double::isFinite).toArray();
    }

    @Override
    public void fill(UniformRandomProvider random, double[] out, int count) {
        double first = parameters[0];
        // The commonest families get loops of their own, which give the same numbers as the general one.
        switch (family) {
            case UNIFORM -> {
                double width = parameters[1] - first;
                for (int i = 0; i < count; i++) {
                    out[i] = first + width * Uniforms.next(random);
                }
            }
            case NORMAL -> {
                var sampler = ZigguratSampler.NormalizedGaussian.of(random);
                double sd = parameters[1];
                for (int i = 0; i < count; i++) {
                    out[i] = first + sd * sampler.sample();
                }
            }
            case EXPONENTIAL -> {
                var sampler = ZigguratSampler.Exponential.of(random);
                for (int i = 0; i < count; i++) {
                    out[i] = sampler.sample() / first;
                }
            }
            default -> {
                for (int i = 0; i < count; i++) {
                    out[i] = Variates.draw(family, random, parameters);
                }
            }
        }
    }

    @Override
    public double drawCost() {
        return switch (family) {
            case UNIFORM -> 4;
            case NORMAL, EXPONENTIAL -> 10;
            case BETA, F -> 100;
            default -> 50;
        };
    }

    @Override
    public String description() {
        return family.describe(parameters);
    }
}
