package montecarlo.method.simulation;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.verdict.MeanChecks;
import montecarlo.method.verdict.Tails;
import montecarlo.method.verdict.Theory;
import montecarlo.summary.Estimate;
import montecarlo.summary.Extremes;
import montecarlo.summary.Sample;

/** One variable of a finished run, and whether its mean can be trusted. */
final class Variable {
    private final String name;
    private final Sample sample;
    private final Extremes extremes;
    private final Theory theory;
    private final List<Warning> doubts;

    /** @param theory what quadrature says of it, given the Pareto k of its draws */
    Variable(String name, Sample sample, Extremes extremes, DoubleFunction<Theory> theory) {
        Tails tails = new Tails(sample.moments(), extremes);
        this.name = name;
        this.sample = sample;
        this.extremes = extremes;
        this.theory = theory.apply(tails.paretoK());
        MeanChecks checks = new MeanChecks(
                mean(),
                sample.moments().sd(),
                tails,
                tails.paretoK(),
                this.theory,
                isBinary()
                        ? "Take more draws, or use importance sampling."
                        : "The median and quantiles are safer to report.",
                List.of());
        this.doubts = this.theory.answer().diverges()
                ? List.of(
                        Warning.of(
                                Warning.Code.DIVERGENT,
                                "The variable " + name
                                        + " has no mean: the integral that would give it is infinite. The average "
                                        + "of its draws never settles, however many you take. Report its median and quantiles."))
                : Report.warningsOf(aside -> checks.judge(aside, sample.count())).stream()
                        .map(doubt -> new Warning(
                                doubt.code(),
                                "This concerns the mean of " + name + ". " + doubt.message(),
                                doubt.mends()))
                        .toList();
    }

    String name() {
        return name;
    }

    Sample sample() {
        return sample;
    }

    Estimate mean() {
        return Estimate.ofMean(sample.moments());
    }

    /** The exact mean, or NaN. */
    double reference() {
        return theory.answer().value();
    }

    /** The reasons not to trust its mean. */
    List<Warning> doubts() {
        return doubts;
    }

    boolean hasNoMean() {
        return theory.answer().diverges();
    }

    boolean hasHeavyTail() {
        return hasNoMean() || doubts.stream().anyMatch(doubt -> doubt.code() == Warning.Code.HEAVY_TAIL);
    }

    boolean isConstant() {
        return sample.moments().spread() == 0;
    }

    /** Whether it takes at most two values, as the answer to a yes-or-no question does. */
    boolean isBinary() {
        double[] sorted = sample.sorted();
        return sorted.length > 3
                && DoubleStream.of(sorted).allMatch(x -> x == sorted[0] || x == sorted[sorted.length - 1]);
    }

    double least() {
        double[] negated = extremes.lowerTail();
        return -negated[negated.length - 1];
    }

    double most() {
        double[] largest = extremes.upperTail();
        return largest[largest.length - 1];
    }
}
