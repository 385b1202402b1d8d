package montecarlo.method.inversetransform;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import montecarlo.analysis.Target;
import montecarlo.analysis.inversion.Interpolation;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.method.Compute;
import montecarlo.method.Draws;
import montecarlo.method.Report;
import montecarlo.method.Run;
import montecarlo.method.Walkthrough;
import montecarlo.method.Warning;
import montecarlo.method.univariate.Comparison;
import montecarlo.method.verdict.SampleChecks;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.Streams;
import montecarlo.sampling.inversion.InversionSampler;
import montecarlo.script.Language;
import montecarlo.summary.FitTest;
import montecarlo.summary.Sample;

/** One run of the inverse transform. */
record InverseTransformRun(Source source, Inversion inversion, long n, long seed, Compute compute) implements Run {
    private InversionSampler sampler() {
        return new InversionSampler(inversion.inverses().get(), inversion.cost());
    }

    private Sampling sampling() {
        return new Sampling(this::sampler, Streams.of(seed), compute.budget());
    }

    private InversionCharts charts() {
        InversionSampler sampler = sampler();
        int count = sampler.next(
                Streams.of(seed).chunk(0), (int) Math.min(n, Walkthrough.DRAWS), new long[Sampling.COUNTERS]);
        return new InversionCharts(
                source,
                inversion,
                Arrays.copyOf(sampler.uniforms(), count),
                Arrays.copyOf(sampler.columns()[0], count));
    }

    @Override
    public void report(Report report) {
        Distribution exact = source.distribution();
        Sample sample = sampling().run(compute.engine(), n).samples().get(0);
        Comparison comparison =
                new Comparison(sample, sample.moments().se(), Optional.of(exact), source.mean(compute.budget()));
        comparison.summarise(report);
        comparison.answer(report);
        report.figure("uError", inversion.uError());
        report.fact("Inverse", inversion.how());
        report.fact(
                "Largest u-error",
                inversion.uError() < 1e-15 ? "None but rounding" : Text.number(inversion.uError(), 2));
        check(report, sample);
        InversionCharts charts = charts();
        report.chart(charts.carried());
        report.chart(comparison.histogram(source.variable()));
        report.chart(charts.quantiles(sample));
        if (inversion.isCrude() || exact.kind() == Distribution.Kind.CONTINUOUS && inversion.uError() > 0) {
            report.chart(charts.errors());
        }
    }

    private void check(Report report, Sample sample) {
        Distribution exact = source.distribution();
        // A shifted distribution takes a point just under an atom for the atom, but the cells tell them apart.
        double p = FitTest.pValue(sample.cells(), x -> exact.snap(x) > x ? exact.cdf(x) - exact.mass(x) : exact.cdf(x));
        String error = Text.number(inversion.uError(), 2);
        if (!inversion.isCrude()) {
            SampleChecks.fit(report, p, "the target", "Try a new seed: a sound run fails this test once in 10,000.");
            if (inversion.uError() > Interpolation.U_ERROR) {
                report.unchecked(
                        "The usual precision of 1e-10 was not reached: a probability from these draws may be off by "
                                + error + ".");
            } else if (inversion.uError() > 0) {
                report.checked(
                        "At each of some thousands of test points, the cdf of the draw is within 1e-10 of its u.");
            }
            coarseness(report);
            return;
        }
        SampleChecks.fit(
                report,
                p,
                "the target",
                "Between knots the crude inverse spreads the draws evenly, which puts probabilities off by up to "
                        + error + ". Use more knots, or none.",
                new Warning.Mend("Invert precisely", Map.of("grid", "")));
        if (!report.warns(Warning.Code.POOR_FIT) && inversion.uError() > Interpolation.U_ERROR) {
            report.unchecked("The crude inverse puts probabilities off by up to " + error
                    + ". This run is too short to show that, but a longer one would.");
        }
    }

    /** Says where the doubles themselves are too far apart for the promised u-error. */
    private void coarseness(Report report) {
        Distribution exact = source.distribution();
        if (exact.kind() != Distribution.Kind.CONTINUOUS) {
            return;
        }
        DoubleUnaryOperator step =
                x -> Math.max(exact.cdf(Math.nextUp(x)) - exact.cdf(x), exact.cdf(x) - exact.cdf(Math.nextDown(x)));
        double worst = DoubleStream.of(exact.landmarks())
                .reduce(exact.quantile(0.5), (a, b) -> step.applyAsDouble(b) > step.applyAsDouble(a) ? b : a);
        if (step.applyAsDouble(worst) > 2 * Interpolation.U_ERROR) {
            report.unchecked(
                    "Near " + source.variable() + " = " + Text.number(worst, 4) + ", a probability of "
                            + Text.number(step.applyAsDouble(worst), 2)
                            + " lies between one floating-point number and the next. No method can resolve that, and the u-error leaves it out.");
        }
    }

    @Override
    public Draws draws(long most) {
        return Draws.ofBlocks(List.of(Target.NAME), sink -> sampling().replay(Math.min(n, most), sink));
    }

    @Override
    public Optional<Walkthrough> walkthrough() {
        return Optional.of(charts().walkthrough());
    }

    @Override
    public Optional<String> script(Language language) {
        return Optional.of(InversionScript.write(source, inversion, n, seed, language));
    }
}
