package montecarlo.summary;

/**
 * Count, mean and spread of some values.
 *
 * @param spread the root of the sum of squared deviations, which unlike that sum cannot underflow or overflow
 */
public record Moments(long count, double mean, double spread) {
    public static final Moments NONE = new Moments(0, 0, 0);

    public static Moments of(double[] values) {
        return of(values, 0, values.length);
    }

    public static Moments of(double[] values, int from, int to) {
        if (to <= from) {
            return NONE;
        }
        // One pass over the distances from the first value, which keeps equal values exactly equal to their mean.
        double origin = values[from];
        double sumA = 0;
        double sumB = 0;
        double squaresA = 0;
        double squaresB = 0;
        int i = from + (to - from) % 2;
        for (; i < to; i += 2) {
            double a = values[i] - origin;
            double b = values[i + 1] - origin;
            sumA += a;
            sumB += b;
            squaresA += a * a;
            squaresB += b * b;
        }
        double shift = (sumA + sumB) / (to - from);
        double mean = origin + shift;
        double squares = squaresA + squaresB - shift * (sumA + sumB);
        // Where the first value lay far out, or the squares are out of range, a careful second pass takes over.
        if (squares > 1e-280 && squares < 1e280 && squares > 1e-3 * (squaresA + squaresB)) {
            return new Moments(to - from, mean, Math.sqrt(squares));
        }
        double largest = 0;
        for (i = from; i < to; i++) {
            largest = Math.max(largest, Math.abs(values[i] - mean));
        }
        double unit = Math.max(largest, Double.MIN_NORMAL);
        return new Moments(
                to - from,
                mean,
                largest == 0
                        ? 0
                        : unit * Math.sqrt(products(values, mean, 1 / unit, values, mean, 1 / unit, from, to)));
    }

    /** The sum of products of scaled deviations. */
    static double products(
            double[] x, double meanX, double scaleX, double[] y, double meanY, double scaleY, int from, int to) {
        double a = 0;
        double b = 0;
        int i = from;
        for (; i + 1 < to; i += 2) {
            a += (x[i] - meanX) * scaleX * ((y[i] - meanY) * scaleY);
            b += (x[i + 1] - meanX) * scaleX * ((y[i + 1] - meanY) * scaleY);
        }
        return a + b + (i < to ? (x[i] - meanX) * scaleX * ((y[i] - meanY) * scaleY) : 0);
    }

    /** Chan, Golub and LeVeque's update. */
    public Moments merge(Moments other) {
        if (count == 0 || other.count == 0) {
            return count == 0 ? other : this;
        }
        long total = count + other.count;
        double gap = gapTo(other);
        double largest = Math.max(Math.abs(gap), Math.max(spread, other.spread));
        double merged = largest == 0
                ? 0
                : largest
                        * Math.sqrt(square(spread / largest) + square(other.spread / largest) + square(gap / largest));
        return new Moments(total, mean + (other.mean - mean) * ((double) other.count / total), merged);
    }

    /** What the distance between two means adds to the merged spread. */
    double gapTo(Moments other) {
        return (other.mean - mean) * Math.sqrt((double) count * other.count / (count + other.count));
    }

    private static double square(double x) {
        return x * x;
    }

    /** NaN for a single value. */
    public double sd() {
        return count < 2 ? Double.NaN : spread / Math.sqrt(count - 1.0);
    }

    public double se() {
        return sd() / Math.sqrt((double) count);
    }

    /** Kish's effective sample size, taking the values as weights. */
    public double effectiveSize() {
        return mean == 0 ? 0 : count / (1 + square(spread / mean) / count);
    }
}
