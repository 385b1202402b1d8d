package montecarlo.numeric;

/** The 15-point Kronrod rule with its embedded 7-point Gauss rule, on a curve scaled by exp(−logScale). For one thread. */
public final class Kronrod {
    /** A stretch of the range with its integral. */
    public record Panel(double lower, double upper, double value, double error, double size) {}

    private static final double[] NODES = {
        0.991455371120812639,
        0.949107912342758525,
        0.864864423359769073,
        0.741531185599394440,
        0.586087235467691130,
        0.405845151377397167,
        0.207784955007898468,
        0
    };
    private static final double[] KRONROD = {
        0.022935322010529225,
        0.063092092629978553,
        0.104790010322250184,
        0.140653259715525919,
        0.169004726639267903,
        0.190350578064785410,
        0.204432940075298892,
        0.209482141084727828
    };
    private static final double[] GAUSS = {
        0, 0.129484966168869693, 0, 0.279705391489276668, 0, 0.381830050505118945, 0, 0.417959183673469388
    };
    private static final int POINTS = 15;

    private final Curve curve;
    private final double logScale;
    private final double[] x = new double[POINTS];
    private final double[] log = new double[POINTS];
    private final double[] value = new double[POINTS];
    private double undefinedAt = Double.NaN;

    public Kronrod(Curve curve, double logScale) {
        this.curve = curve;
        this.logScale = logScale;
    }

    /** A point at which the curve has been found undefined, or NaN. */
    double undefinedAt() {
        return undefinedAt;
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
                undefinedAt =
                        Double.isNaN(value[i]) && ++undefined > 1 && half > 1e3 * Math.ulp(x[i]) ? x[i] : undefinedAt;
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
