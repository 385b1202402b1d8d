package montecarlo.sampling.resampling;

import java.util.List;
import java.util.stream.DoubleStream;
import montecarlo.summary.ParetoFit;

/** What one pass over a run learns of its importance weights. */
public final class Weights {
    /** The sum of one chunk's weights and of their squares, each weight in units of exp(logUnit). */
    record Chunk(double logUnit, double sum, double squares) {
        /** Also turns the log weights into weights in the chunk's unit. */
        static Chunk of(double[] logs, int count) {
            double highest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < count; i++) {
                highest = logs[i] > highest ? logs[i] : highest;
            }
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < count; i++) {
                logs[i] = logs[i] > Double.NEGATIVE_INFINITY ? Math.exp(logs[i] - highest) : 0;
                sum += logs[i];
                squares += logs[i] * logs[i];
            }
            return new Chunk(highest, sum, squares);
        }
    }

    private final long count;
    private final double logLargest;
    private final double[] before;
    private final double squares;
    private final double[] largestLogs;

    Weights(long count, List<Chunk> chunks, double[] largestLogs) {
        this.count = count;
        this.largestLogs = largestLogs;
        logLargest = chunks.stream().mapToDouble(Chunk::logUnit).max().orElseThrow();
        before = new double[chunks.size() + 1];
        double sumOfSquares = 0;
        for (int i = 0; i < chunks.size(); i++) {
            Chunk chunk = chunks.get(i);
            double unit = chunk.sum > 0 ? Math.exp(chunk.logUnit - logLargest) : 0;
            before[i + 1] = before[i] + unit * chunk.sum;
            sumOfSquares += unit * unit * chunk.squares;
        }
        squares = sumOfSquares;
    }

    public long count() {
        return count;
    }

    private double sum() {
        return before[before.length - 1];
    }

    /** Whether any draw has a weight above 0. If none has, there is nothing to resample. */
    public boolean anyPositive() {
        return sum() > 0;
    }

    public double logSum() {
        return logLargest + Math.log(sum());
    }

    /** The log of the mean weight, which estimates the target's mass. */
    public double logMean() {
        return logSum() - Math.log((double) count);
    }

    /** Kish's effective sample size. */
    public double effectiveSize() {
        return anyPositive() ? sum() * sum() / squares : 0;
    }

    /** The share of the total that the heaviest draw holds. */
    public double largestShare() {
        return 1 / sum();
    }

    /** NaN where the largest weights are too few, or mostly ties. */
    public double paretoK() {
        return ParetoFit.shape(DoubleStream.of(largestLogs)
                .map(log -> Math.exp(log - logLargest))
                .toArray());
    }

    /** The share of the total in the chunks before this one. */
    double shareBefore(int chunk) {
        return before[chunk] / sum();
    }
}
