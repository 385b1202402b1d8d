package montecarlo.sampling.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import montecarlo.sampling.Engine;
import montecarlo.summary.Cells;
import montecarlo.summary.Estimate;

/** One pass's summary of weighted draws: self-normalised means with their errors, and quantiles. For one thread. */
public final class WeightedTally {
    private final double[] centres;
    private final double[] units;
    private final Cells[] cells;

    /** For each variable, the sums of w·d^k and then of w²·d^k for k = 0, 1, 2, where d is a draw's distance from the centre. */
    private final double[][] sums;

    private final double[][] cellWeights;
    private final double[] weights = new double[Engine.CHUNK];
    private double logUnit = Double.NEGATIVE_INFINITY;
    private long count;

    /** @param typical sorted draws of each variable that show roughly where its weight lies */
    WeightedTally(List<double[]> typical) {
        this(
                typical.stream()
                        .mapToDouble(sorted -> sorted[sorted.length / 2])
                        .toArray(),
                typical.stream()
                        .mapToDouble(sorted -> sorted[sorted.length - 1] - sorted[0])
                        .map(width -> width > 0 ? width : 1)
                        .toArray(),
                typical.stream().map(Cells::following).toArray(Cells[]::new));
    }

    private WeightedTally(double[] centres, double[] units, Cells[] cells) {
        this.centres = centres;
        this.units = units;
        this.cells = cells;
        sums = new double[cells.length][6];
        cellWeights = new double[cells.length][cells[0].size()];
    }

    WeightedTally emptyCopy() {
        return new WeightedTally(
                centres, units, Stream.of(cells).map(Cells::emptyCopy).toArray(Cells[]::new));
    }

    /** @param columns the variables, then the log weights */
    void add(double[][] columns, int used) {
        double[] logs = columns[cells.length];
        rescale(Arrays.stream(logs, 0, used).max().orElse(logUnit));
        count += used;
        for (int i = 0; i < used; i++) {
            weights[i] = Math.exp(logs[i] - logUnit);
        }
        for (int v = 0; v < cells.length; v++) {
            double[] own = sums[v];
            for (int i = 0; i < used; i++) {
                double w = weights[i];
                double d = (columns[v][i] - centres[v]) / units[v];
                if (w > 0 && !Double.isNaN(d)) {
                    own[0] += w;
                    own[1] += w * d;
                    own[2] += w * d * d;
                    own[3] += w * w;
                    own[4] += w * w * d;
                    own[5] += w * d * w * d;
                    cellWeights[v][cells[v].add(columns[v][i])] += w;
                }
            }
        }
    }

    private void rescale(double log) {
        if (log > logUnit) {
            double factor = Math.exp(logUnit - log);
            for (int v = 0; v < cells.length; v++) {
                double[] own = sums[v];
                double[] cell = cellWeights[v];
                Arrays.setAll(own, k -> own[k] * (k < 3 ? factor : factor * factor));
                Arrays.setAll(cell, c -> cell[c] * factor);
            }
            logUnit = log;
        }
    }

    void merge(WeightedTally next) {
        rescale(next.logUnit);
        next.rescale(logUnit);
        count += next.count;
        for (int v = 0; v < cells.length; v++) {
            for (int k = 0; k < sums[v].length; k++) {
                sums[v][k] += next.sums[v][k];
            }
            for (int c = 0; c < cellWeights[v].length; c++) {
                cellWeights[v][c] += next.cellWeights[v][c];
            }
        }
    }

    /** The log of the mean weight. */
    public double logMean() {
        return logUnit + Math.log(sums[0][0] / count);
    }

    /** Kish's effective sample size. */
    public double effectiveSize() {
        return sums[0][0] * sums[0][0] / sums[0][3];
    }

    /** The share of the total that the heaviest draw holds. */
    public double largestShare() {
        return 1 / sums[0][0];
    }

    /** The standard error is the delta method's. */
    public Estimate mean(int variable) {
        double[] s = sums[variable];
        double shift = s[1] / s[0];
        double squares = Math.max(0, s[5] - 2 * shift * s[4] + shift * shift * s[3]);
        return new Estimate(
                count,
                centres[variable] + units[variable] * shift,
                effectiveSize() < 1.5 ? Double.NaN : units[variable] * Math.sqrt(squares) / s[0],
                Math.max(1, effectiveSize() - 1));
    }

    public double sd(int variable) {
        double[] s = sums[variable];
        return units[variable] * Math.sqrt(Math.max(0, s[2] / s[0] - s[1] / s[0] * (s[1] / s[0])));
    }

    /** Interpolated within a cell. */
    public double quantile(int variable, double p) {
        double[] cell = cellWeights[variable];
        double left = p * sums[variable][0];
        int c = 0;
        while (c + 1 < cell.length && (cell[c] < left || cell[c] == 0)) {
            left -= cell[c++];
        }
        double upper = cells[variable].upperEdge(c);
        double lower = cells[variable].upperEdge(Math.max(0, c - 1));
        return Double.isInfinite(upper)
                ? lower
                : upper <= Math.nextUp(lower) ? upper : lower + (upper - lower) * left / cell[c];
    }
}
