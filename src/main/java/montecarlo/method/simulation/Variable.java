package montecarlo.method.simulation;

import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.base.Text;
import montecarlo.method.Warning;
import montecarlo.method.verdict.SampleChecks;
import montecarlo.summary.Extremes;
import montecarlo.summary.Moments;
import montecarlo.summary.Sample;

/** One variable of a finished run, and whether its mean can be trusted. */
record Variable(String name, Sample sample, Extremes extremes, ExactMeans.Known known) {
    /** Fewer than this give no usable error bar for a rare event. */
    private static final int LEAST_HITS = 10;

    double reference() {
        return known.mean().value();
    }

    boolean isConstant() {
        return sample.moments().spread() == 0;
    }

    /** Whether it takes at most two values, as the answer to a yes-or-no question does. */
    boolean isBinary() {
        return sample.fewValues().filter(values -> values.length <= 2).isPresent();
    }

    double least() {
        double[] negated = extremes.lowerTail();
        return -negated[negated.length - 1];
    }

    double most() {
        double[] largest = extremes.upperTail();
        return largest[largest.length - 1];
    }

    /** What is wrong with its tails, if anything. */
    Optional<Warning> tailTrouble() {
        String instead = " Its median and quantiles are sound: report those.";
        if (known.mean().diverges()) {
            return Optional.of(Warning.of(
                    Warning.Code.DIVERGENT,
                    name + " has no mean: the integral that would give it is infinite. The average of the draws "
                            + "never settles, however many you take." + instead));
        }
        String effect = " A few extreme draws decide its mean, and the standard error is likely to be too small.";
        if (known.square().diverges()) {
            return Optional.of(Warning.of(
                    Warning.Code.HEAVY_TAIL,
                    name + " has no finite variance: the integral of its square is infinite." + effect + instead));
        }
        double k = extremes.paretoK();
        double noise = 1.5 / Math.sqrt(Extremes.tailLength(sample.count()));
        boolean finite = known.square().isTrusted();
        return k > (finite ? 0.6 : 0.5) + noise && drawsBehindVariance() < (finite ? 10 : 40)
                ? Optional.of(Warning.of(
                        Warning.Code.HEAVY_TAIL,
                        "The draws of " + name + " have a heavy tail (Pareto k = " + Text.number(k, 2)
                                + "; above 0.5 the variance is in doubt, and above 1 the mean)." + effect + instead))
                : Optional.empty();
    }

    /** Kish's effective size of the squared deviations, to which only the extremes add much. */
    private double drawsBehindVariance() {
        Moments moments = sample.moments();
        return 1
                / DoubleStream.concat(
                                DoubleStream.of(extremes.upperTail()),
                                DoubleStream.of(extremes.lowerTail()).map(x -> -x))
                        .map(x -> Math.pow((x - moments.mean()) / moments.spread(), 4))
                        .sum();
    }

    /** A warning if all but a handful of the draws share one value. */
    Optional<Warning> rarity() {
        long n = sample.count();
        double usual = sample.quantile(0.5);
        long hits = Math.round(n * (1 - sample.cdf(usual) + sample.cdf(Math.nextDown(usual))));
        boolean rightlyConstant = isConstant() && Math.abs(reference() - usual) <= 1e-12 * Math.abs(usual);
        if (hits >= LEAST_HITS || 2 * hits >= n || n < 2 || rightlyConstant) {
            return Optional.empty();
        }
        String value = Text.number(usual);
        String seen = hits == 0
                ? "All " + Text.count(n) + " draws of " + name + " are " + value + ", so a standard error of 0 says "
                        + "nothing: other values may still have a probability of up to "
                        + Text.number(Math.min(1, 3.0 / n), 2) + "."
                : "All but " + hits + " of the " + Text.count(n) + " draws of " + name + " are " + value
                        + ", so its mean and standard error rest on " + (hits == 1 ? "one draw." : "a handful.");
        return Optional.of(Warning.of(
                Warning.Code.FEW_HITS,
                seen + " Take more draws, or use importance sampling for so rare an event.",
                SampleChecks.moreDraws(n, hits == 0 ? 100 : 50.0 / hits)));
    }
}
