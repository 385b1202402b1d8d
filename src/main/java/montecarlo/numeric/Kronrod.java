package montecarlo.numeric;

import java.util.Optional;

/** The 15-point Kronrod rule with its embedded 7-point Gauss rule, on a curve scaled by exp(−logScale). For one thread. */
public final class Kronrod {
    /** A stretch of the range with its integral. */
    public record Panel(double lower, double upper, double value, double error, double size) {}

    private static final double[] NODES = {
        0.9914553711208126,
        0.9491079123427585,
        0.8648644233597691,
        0.7415311855993945,
        0.5860872354676911,
        0.4058451513773972,
        0.20778495500789848,
        0
    };
    private static final double[] KRONROD = {
        0.022935322010529224,
        0.06309209262997856,
        0.10479001032225019,
        0.14065325971552592,
        0.1690047266392679,
        0.19035057806478542,
        0.20443294007529889,
        0.20948214108472782
    };
    private static final double[] GAUSS = {
        0, 0.1294849661688697, 0, 0.27970539148927664, 0, 0.3818300505051189, 0, 0.4179591836734694
    };
    private static final int POINTS = 15;

    private final Curve curve;
    private final double logScale;
    private final double[] x = new double[POINTS];
    private final double[] log = new double[POINTS];
    private final double[] value = new double[POINTS];
    private Optional<Integral> failure = Optional.empty();

    public Kronrod(Curve curve, double logScale) {
        this.curve = curve;
        this.logScale = logScale;
    }

    /** Present once the curve has been found undefined or infinite over a stretch. */
    Optional<Integral> failure() {
        return failure;
    }

    public Panel over(double lower, double upper) {
        double half = upper / 2 - lower / 2;
        for (int i = 0; i < POINTS; i++) {
            x[i] = i < 8 ? lower + half * (1 - NODES[i]) : upper - half * (1 - NODES[14 - i]);
        }
        curve.evaluate(x, POINTS, log, value);
        double offset = Math.log(half) - logScale;
        double fine = 0;
        double coarse = 0;
        double size = 0;
        int undefined = 0;
        for (int i = 0; i < POINTS; i++) {
            value[i] = log[i] == Double.NEGATIVE_INFINITY ? 0 : value[i] * Math.exp(log[i] + offset);
            // One bad node is a removable 0/0, such as sin(x)/x at 0: the error estimate will split the panel there.
            if (Double.isNaN(value[i]) || log[i] == Double.POSITIVE_INFINITY) {
                if (++undefined > 1 && half > 1e3 * Math.ulp(x[i])) {
                    failure = Optional.of(Integral.failed(
                            log[i] == Double.POSITIVE_INFINITY ? Integral.Status.DIVERGENT : Integral.Status.UNDEFINED,
                            x[i]));
                }
                value[i] = 0;
            }
            int node = Math.min(i, 14 - i);
            fine += KRONROD[node] * value[i];
            coarse += GAUSS[node] * value[i];
            size += KRONROD[node] * Math.abs(value[i]);
        }
        double variation = 0;
        for (int i = 0; i < POINTS; i++) {
            variation += KRONROD[Math.min(i, 14 - i)] * Math.abs(value[i] - fine / 2);
        }
        // QUADPACK's estimate: on a smooth curve the finer rule is far better than the difference says.
        double ratio = variation > 0 ? Math.min(1, 200 * Math.abs(fine - coarse) / variation) : 0;
        return new Panel(lower, upper, fine, variation * ratio * Math.sqrt(ratio), size);
    }
}
