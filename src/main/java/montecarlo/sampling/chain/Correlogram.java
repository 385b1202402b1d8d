package montecarlo.sampling.chain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import montecarlo.summary.Moments;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The autocorrelations of several chains of one length taken together, and what follows from them. */
public final class Correlogram {
    /** Past this many lags, one Fourier transform is quicker than a sum for each. */
    private static final int DIRECT_LAGS = 200;

    /** Each chain about its own mean, in units of the pooled spread, so that squares stay in range. */
    private final double[][] centred;

    private final int length;
    private final double within;
    private final double between;
    private double[] transformed = new double[0];

    /** Each row of {@code chains} is a chain of at least one draw. */
    public Correlogram(double[][] chains) {
        length = chains[0].length;
        List<Moments> moments = Stream.of(chains).map(Moments::of).toList();
        double unit = moments.stream().reduce(Moments.NONE, Moments::merge).sd();
        centred = new double[chains.length][length];
        for (int c = 0; c < chains.length; c++) {
            double mean = moments.get(c).mean();
            for (int i = 0; i < length; i++) {
                centred[c][i] = (chains[c][i] - mean) / unit;
            }
        }
        within = moments.stream()
                        .mapToDouble(own -> Math.pow(own.sd() / unit, 2))
                        .sum()
                / chains.length;
        between = chains.length < 2
                ? 0
                : Math.pow(
                        Moments.of(moments.stream().mapToDouble(Moments::mean).toArray())
                                        .sd()
                                / unit,
                        2);
    }

    /** Gelman and Rubin's ratio. NaN if all draws are equal, and infinite if each chain stands still on its own. */
    double rhat() {
        return Math.sqrt(between / within + (length - 1.0) / length);
    }

    /** Chains that disagree keep this from falling to 0 at any lag. */
    public double at(int lag) {
        return lag == 0 ? 1 : 1 - (within - autocovariance(lag)) / (within * (length - 1) / length + between);
    }

    /** By Geyer's (1992) initial monotone sequence, ended as in Vehtari et al. (2021). */
    double effectiveSize() {
        if (length < 3 || !Double.isFinite(within + between)) {
            return Double.NaN;
        }
        double sum = 0;
        double ceiling = Double.POSITIVE_INFINITY;
        double even = 1;
        double pair = 1 + at(1);
        int lag = 0;
        while (lag < length - 5 && pair > 0) {
            ceiling = Math.min(ceiling, pair);
            sum += ceiling;
            lag += 2;
            even = at(lag);
            pair = even + at(lag + 1);
        }
        double time = lag == 0 ? 2 : 2 * sum - 1 + (even > 0 || pair >= 0 ? even : 0);
        double draws = (double) length * centred.length;
        return draws / Math.max(time, 1 / Math.log10(draws));
    }

    private double autocovariance(int lag) {
        double sum = 0;
        if (lag < DIRECT_LAGS) {
            for (double[] chain : centred) {
                sum += laggedProducts(chain, lag);
            }
        } else {
            transformed = transformed.length == 0 ? allLaggedProducts() : transformed;
            sum = transformed[lag];
        }
        return sum / length / centred.length;
    }

    private static double laggedProducts(double[] x, int lag) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = lag;
        for (; i + 3 < x.length; i += 4) {
            a += x[i] * x[i - lag];
            b += x[i + 1] * x[i + 1 - lag];
            c += x[i + 2] * x[i + 2 - lag];
            d += x[i + 3] * x[i + 3 - lag];
        }
        for (; i < x.length; i++) {
            a += x[i] * x[i - lag];
        }
        return a + b + c + d;
    }

    /** Two chains go through each transform, as its real and imaginary parts: their cross terms are imaginary. */
    private double[] allLaggedProducts() {
        int padded = 4 * Integer.highestOneBit(length - 1);
        double[][] power = new double[2][padded];
        for (int c = 0; c < centred.length; c += 2) {
            double[][] parts = {
                Arrays.copyOf(centred[c], padded),
                c + 1 < centred.length ? Arrays.copyOf(centred[c + 1], padded) : new double[padded]
            };
            FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int k = 0; k < padded; k++) {
                power[0][k] += parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k];
            }
        }
        FastFourierTransformer.transformInPlace(power, DftNormalization.STANDARD, TransformType.INVERSE);
        return power[0];
    }
}
