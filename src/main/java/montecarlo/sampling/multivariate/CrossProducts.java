package montecarlo.sampling.multivariate;

import montecarlo.sampling.Tally;

/** The sample covariance of a whole run. Sums are of deviations from the true mean, so nothing cancels. */
public final class CrossProducts implements Tally<CrossProducts> {
    private final double[] mean;
    private final double[] sums;
    private final double[][] products;
    private long total;

    public CrossProducts(double[] mean) {
        this.mean = mean;
        this.sums = new double[mean.length];
        this.products = new double[mean.length][mean.length];
    }

    @Override
    public void accept(double[][] columns, int count) {
        for (int i = 0; i < mean.length; i++) {
            for (int row = 0; row < count; row++) {
                sums[i] += columns[i][row] - mean[i];
            }
            for (int j = 0; j <= i; j++) {
                products[i][j] += product(columns[i], mean[i], columns[j], mean[j], count);
            }
        }
        total += count;
    }

    private static double product(double[] x, double meanX, double[] y, double meanY, int count) {
        double sum = 0;
        for (int row = 0; row < count; row++) {
            sum += (x[row] - meanX) * (y[row] - meanY);
        }
        return sum;
    }

    @Override
    public CrossProducts emptyCopy() {
        return new CrossProducts(mean);
    }

    @Override
    public void merge(CrossProducts next) {
        for (int i = 0; i < mean.length; i++) {
            sums[i] += next.sums[i];
            for (int j = 0; j <= i; j++) {
                products[i][j] += next.products[i][j];
            }
        }
        total += next.total;
    }

    /** NaN for a single draw. */
    public double covariance(int i, int j) {
        return total < 2
                ? Double.NaN
                : (products[Math.max(i, j)][Math.min(i, j)] - sums[i] * sums[j] / total) / (total - 1);
    }

    /** NaN if either variable is constant. */
    public double correlation(int i, int j) {
        return Math.max(-1, Math.min(1, covariance(i, j) / Math.sqrt(covariance(i, i)) / Math.sqrt(covariance(j, j))));
    }
}
