package montecarlo.numeric;

/**
 * The outcome of a quadrature or a sum. The value and its error are in units of exp(logScale).
 *
 * @param where the point at which it diverged or was undefined, if known
 */
public record Integral(Status status, double scaled, double scaledError, double logScale, double where) {
    /** From best to worst. */
    public enum Status {
        TRUSTED,
        /** It could not be pinned down. */
        UNSURE,
        /** The integral of the absolute value is infinite. */
        DIVERGENT,
        UNDEFINED
    }

    public static final Integral UNKNOWN = failed(Status.UNSURE, Double.NaN);

    public static Integral exactly(double value) {
        return Double.isFinite(value)
                ? new Integral(
                        Status.TRUSTED, Math.signum(value), 0, value == 0 ? 0 : Math.log(Math.abs(value)), Double.NaN)
                : UNKNOWN;
    }

    public static Integral failed(Status status, double where) {
        return new Integral(status, Double.NaN, Double.NaN, 0, where);
    }

    public boolean isTrusted() {
        return status == Status.TRUSTED;
    }

    public boolean diverges() {
        return status == Status.DIVERGENT;
    }

    /** The value, or NaN unless it is trusted. */
    public double value() {
        return in(0);
    }

    /** The value in units of exp(logUnit), or NaN unless it is trusted. */
    public double in(double logUnit) {
        return isTrusted() ? LogSpace.rescale(scaled, logScale - logUnit) : Double.NaN;
    }

    public double errorIn(double logUnit) {
        return LogSpace.rescale(scaledError, logScale - logUnit);
    }

    /** The log of the absolute value, or NaN unless it is trusted. */
    public double log() {
        return isTrusted() ? Math.log(Math.abs(scaled)) + logScale : Double.NaN;
    }

    public Integral negated() {
        return new Integral(status, -scaled, scaledError, logScale, where);
    }

    public Integral plus(Integral other) {
        if (!isTrusted() || !other.isTrusted()) {
            // Two infinities, or one and an unknown, may cancel.
            return isTrusted() ? other : other.isTrusted() ? this : UNKNOWN;
        }
        double unit = scaled == 0 ? other.logScale : other.scaled == 0 ? logScale : Math.max(logScale, other.logScale);
        double error = errorIn(unit) + other.errorIn(unit) + 1e-15 * Math.abs(in(unit));
        double sum = in(unit) + other.in(unit);
        return new Integral(status, Math.abs(sum) <= error ? 0 : sum, error, unit, where);
    }

    public Integral times(Integral other) {
        if (!isTrusted() || !other.isTrusted()) {
            return status.compareTo(other.status) > 0 ? this : other;
        }
        double error = Math.abs(scaled) * other.scaledError + Math.abs(other.scaled) * scaledError;
        return new Integral(status, scaled * other.scaled, error, logScale + other.logScale, where);
    }

    public Integral over(Integral other) {
        if (!other.isTrusted() || other.scaled == 0) {
            return other.diverges() ? other : UNKNOWN;
        }
        return times(new Integral(
                Status.TRUSTED,
                1 / other.scaled,
                other.scaledError / other.scaled / other.scaled,
                -other.logScale,
                Double.NaN));
    }
}
