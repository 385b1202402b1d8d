package montecarlo.distribution;

import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import org.apache.commons.rng.UniformRandomProvider;

/** A distribution given that it lies in a closed range. */
final class Truncated implements Distribution {
    /** Below this share, inversion is cheaper than drawing until one lands in the range. */
    private static final double WORTH_REJECTING = 0.02;

    private final Distribution base;
    private final double lower;
    private final double upper;
    private final double shareBelow;
    private final double shareAbove;
    private final double shareFromLower;
    private final double shareToUpper;
    private final double share;

    Truncated(Distribution base, double from, double to) {
        if (!(from <= to)) {
            throw Refusal.of("In truncate, the lower end must not be above the upper end.");
        }
        this.base = base;
        lower = Math.max(base.snap(from), base.lower());
        upper = Math.min(base.snap(to), base.upper());
        shareBelow = Math.max(0, base.cdf(lower) - base.mass(lower));
        shareAbove = base.survival(upper);
        shareFromLower = base.survival(lower) + base.mass(lower);
        shareToUpper = base.cdf(upper);
        share = lower > upper ? 0 : shareUpTo(upper);
        if (!(share > 1e-300)) {
            throw Refusal.of("The range from " + Text.number(from) + " to " + Text.number(to) + " holds none of "
                    + base.description() + ", or less than 1e-300 of it.");
        }
    }

    /** Each difference is taken in the nearer tail, where it does not cancel. */
    private double shareUpTo(double x) {
        return shareBelow < 0.5 ? base.cdf(x) - shareBelow : shareFromLower - base.survival(x);
    }

    private boolean holds(double x) {
        return x >= lower && x <= upper;
    }

    private double clamp(double x) {
        return Math.max(lower, Math.min(upper, x));
    }

    @Override
    public Kind kind() {
        return base.kind();
    }

    @Override
    public double logDensity(double x) {
        return holds(x) ? base.logDensity(x) - Math.log(share) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double mass(double x) {
        return holds(x) ? base.mass(x) / share : 0;
    }

    @Override
    public double cdf(double x) {
        return x < lower ? 0 : x >= upper ? 1 : Math.max(0, Math.min(1, shareUpTo(x) / share));
    }

    @Override
    public double survival(double x) {
        if (x < lower || x >= upper) {
            return x < lower ? 1 : 0;
        }
        double rest = shareAbove < 0.5 ? base.survival(x) - shareAbove : shareToUpper - base.cdf(x);
        return Math.max(0, Math.min(1, rest / share));
    }

    @Override
    public double quantile(double p) {
        if (kind() != Kind.CONTINUOUS) {
            return snap(Distribution.super.quantile(Math.max(p, 1e-12)));
        }
        return clamp(
                shareBelow < 0.5
                        ? base.quantile(shareBelow + p * share)
                        : base.upperQuantile(shareAbove + (1 - p) * share));
    }

    @Override
    public double upperQuantile(double p) {
        if (kind() != Kind.CONTINUOUS) {
            return snap(Distribution.super.upperQuantile(p));
        }
        return clamp(
                shareAbove < 0.5
                        ? base.upperQuantile(shareAbove + p * share)
                        : base.quantile(shareBelow + (1 - p) * share));
    }

    @Override
    public double lower() {
        return lower;
    }

    @Override
    public double upper() {
        return upper;
    }

    @Override
    public double snap(double x) {
        return base.snap(x);
    }

    @Override
    public Optional<double[]> atoms(double tail) {
        return base.atoms(Math.max(Double.MIN_NORMAL, tail * share))
                .map(all -> DoubleStream.of(all).filter(this::holds).toArray());
    }

    @Override
    public double[] landmarks() {
        return DoubleStream.concat(DoubleStream.of(lower, upper), DoubleStream.of(base.landmarks()))
                .filter(x -> Double.isFinite(x) && holds(x))
                .sorted()
                .toArray();
    }

    @Override
    public void fill(UniformRandomProvider random, double[] out, int count) {
        if (share < WORTH_REJECTING) {
            for (int i = 0; i < count; i++) {
                out[i] = quantile(Uniforms.next(random));
            }
            return;
        }
        double[] tries = new double[count];
        int kept = 0;
        for (int round = 0; kept < count; round++) {
            if (round == 10_000) {
                throw Refusal.of("The range is too narrow to draw from: " + description() + ".");
            }
            base.fill(random, tries, count);
            for (int i = 0; i < count && kept < count; i++) {
                out[kept] = tries[i];
                kept += holds(tries[i]) ? 1 : 0;
            }
        }
    }

    @Override
    public double drawCost() {
        return share < WORTH_REJECTING ? 100 * base.drawCost() : (base.drawCost() + 4) * Math.ceil(1 / share);
    }

    @Override
    public String description() {
        return base.description() + ", truncated to the range from " + Text.number(lower) + " to " + Text.number(upper);
    }
}
