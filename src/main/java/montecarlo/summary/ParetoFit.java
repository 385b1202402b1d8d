package montecarlo.summary;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The shape k of a generalised Pareto tail, by Zhang and Stephens (2009) with the weak prior of Vehtari et al. (2024).
 * Moments of order 1/k and above do not exist.
 */
public final class ParetoFit {
    private ParetoFit() {}

    /**
     * Returns NaN for a tail that is too short, or mostly ties: a fit to those would be meaningless.
     *
     * @param tail in increasing order, starting with the cut-off
     */
    public static double shape(double[] tail) {
        int n = tail.length - 1;
        if (n < 5 || IntStream.range(0, n).filter(i -> tail[i + 1] > tail[i]).count() < 0.8 * n) {
            return Double.NaN;
        }
        double range = tail[n] - tail[0];
        if (!(range > 1e-9 * Math.abs(tail[n])) || Double.isInfinite(range)) {
            return Double.NaN;
        }
        double[] excess = IntStream.rangeClosed(1, n)
                .mapToDouble(i -> (tail[i] - tail[0]) / range)
                .toArray();
        double quartile = excess[(int) (n / 4.0 + 0.5) - 1];
        int points = 30 + (int) Math.sqrt(n);
        double[] theta = new double[points];
        double[] logLikelihood = new double[points];
        for (int j = 0; j < points; j++) {
            theta[j] = 1 + (1 - Math.sqrt(points / (j + 0.5))) / (3 * quartile);
            double k = meanLog(excess, theta[j]);
            logLikelihood[j] = n * (Math.log(-theta[j] / k) - k - 1);
        }
        double best = DoubleStream.of(logLikelihood).max().orElseThrow();
        double total = 0;
        double weighted = 0;
        for (int j = 0; j < points; j++) {
            double weight = Math.exp(logLikelihood[j] - best);
            total += weight;
            weighted += weight * theta[j];
        }
        return (n * meanLog(excess, weighted / total) + 5) / (n + 10);
    }

    /** The mean of log(1 − θx), multiplying factors together for as long as that is safe: logs are the cost here. */
    private static double meanLog(double[] excess, double theta) {
        double sum = 0;
        double product = 1;
        for (double x : excess) {
            product *= 1 - theta * x;
            if (product > 1e4 || product < 1e-4) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return (sum + Math.log(product)) / excess.length;
    }
}
