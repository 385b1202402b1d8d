package montecarlo.analysis.inversion;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import montecarlo.analysis.Interval;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Uniforms;
import montecarlo.formula.Expr;
import montecarlo.web.lab.Kind;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A distribution that is known only by its cdf and the inverse of that.
 *
 * @param formula the cdf or the quantile function as typed, in x, after any rescaling
 * @param inverses gives each thread its own
 */
public record Inverted(
        Expr formula,
        DoubleUnaryOperator cumulative,
        Supplier<Inverse> inverses,
        Kind kind,
        Interval range,
        double drawCost,
        String description)
        implements Distribution {
    @Override
    public double cdf(double x) {
        return cumulative.applyAsDouble(x);
    }

    @Override
    public double survival(double x) {
        return 1 - cdf(x);
    }

    @Override
    public double mass(double x) {
        double jump = kind == Kind.CONTINUOUS ? 0 : cdf(x) - cdf(Math.nextDown(x));
        // A continuous part also rises a little from one double to the next.
        return kind == Kind.DISCRETE || jump > Interpolation.U_ERROR ? jump : 0;
    }

    /** By a difference of the cdf, which is good enough to draw. */
    @Override
    public double logDensity(double x) {
        if (kind == Kind.DISCRETE) {
            return Math.log(mass(x));
        }
        Inverse inverse = inverses.get();
        double step = Math.max(1e-5 * (inverse.at(0.75) - inverse.at(0.25)), 1e3 * Math.ulp(x));
        Interval around = new Interval(x - step, x + step).intersect(range);
        return around.width() > 0
                ? Math.log(Math.max(0, cdf(around.upper()) - cdf(around.lower())) / around.width())
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double quantile(double p) {
        return p <= 0 ? lower() : p >= 1 ? upper() : inverses.get().at(p);
    }

    @Override
    public double upperQuantile(double p) {
        return quantile(1 - p);
    }

    @Override
    public double lower() {
        return range.lower();
    }

    @Override
    public double upper() {
        return range.upper();
    }

    @Override
    public void fill(UniformRandomProvider random, double[] out, int count) {
        Uniforms.fill(random, out, count);
        inverses.get().map(out, out, count);
    }
}
