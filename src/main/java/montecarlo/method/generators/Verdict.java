package montecarlo.method.generators;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import montecarlo.base.Text;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.verdict.SampleChecks;
import montecarlo.sampling.generator.Cycle;
import montecarlo.sampling.generator.Planes;

/** Judges a generator by its period, its lattice and its tests, and sets out the evidence. */
record Verdict(Report report) {
    private static final Warning.Mend LARGER = new Warning.Mend(
            "Try Knuth's 64-bit generator",
            Map.of("a", "6364136223846793005", "c", "1442695040888963407", "m", "2^64"));
    private static final List<String> TUPLES = List.of("Single values", "Pairs", "Triples");

    void period(Cycle cycle, long n) {
        long fresh = cycle.distinctAmong(n);
        if (fresh == n) {
            report.checked("No state repeats within the run.");
            return;
        }
        String seen = cycle.period().equals(BigInteger.ONE)
                ? "The generator sticks at one state"
                : "The states repeat every " + WholeNumbers.grouped(cycle.period()) + " steps";
        report.warn(Warning.of(
                Warning.Code.SHORT_PERIOD,
                seen + ", so these " + Text.count(n) + " steps give only " + Text.count(fresh)
                        + (fresh == 1 ? " value" : " different values")
                        + ". More draws add nothing to an estimate, though its error bar goes on shrinking. Use a larger "
                        + "modulus, and meet the conditions for a long period.",
                LARGER));
    }

    void lattice(List<Planes> spectral) {
        if (spectral.isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        for (Planes planes : spectral) {
            report.figure("spacing" + planes.dimensions(), planes.spacing());
            report.figure("merit" + planes.dimensions(), planes.merit());
            report.fact(TUPLES.get(planes.dimensions() - 1) + " lie on", counted(planes));
            rows.add(List.of(
                    TUPLES.get(planes.dimensions() - 1),
                    counted(planes),
                    Text.number(planes.spacing(), 3),
                    Text.number(planes.merit(), 3),
                    combination(planes)));
        }
        report.table(
                "The spectral test",
                List.of("Successive values", "Lie on", "Gap between them", "Merit μ", "Constant along each"),
                rows,
                "Exact, for the whole cycle. The merit sets the gap against what the modulus allows: 0.1 passes, and 1 is very good.");
        spectral.stream()
                .filter(Planes::isCoarse)
                .min(Comparator.comparingDouble(Planes::merit))
                .ifPresentOrElse(
                        planes -> report.warn(Warning.of(
                                Warning.Code.LATTICE,
                                "All " + (planes.dimensions() == 2 ? "pairs" : "triples")
                                        + " of successive values lie on "
                                        + counted(planes) + ", " + Text.number(planes.spacing(), 2)
                                        + " apart: far coarser than this modulus allows. A simulation never visits the "
                                        + "space between, and can be biased. Change the multiplier.",
                                LARGER)),
                        () -> report.checked("It passes the spectral test in two and three dimensions."));
        report.unchecked(
                "Higher dimensions and the states' low digits were not tested, so a pass does not make it fit for real work.");
    }

    private static String counted(Planes planes) {
        return Text.count(planes.count())
                + (planes.dimensions() == 2 ? " line" : " plane")
                + (planes.count() == 1 ? "" : "s");
    }

    /** Such as 9u₁ − 6u₂ + u₃. */
    private static String combination(Planes planes) {
        StringBuilder terms = new StringBuilder();
        for (int i = 0; i < planes.dimensions(); i++) {
            BigInteger factor = planes.normal().get(i);
            if (factor.signum() != 0) {
                terms.append(terms.isEmpty() ? "" : factor.signum() < 0 ? " − " : " + ")
                        .append(factor.abs().equals(BigInteger.ONE) ? "" : factor.abs())
                        .append(GeneratorCharts.AXES.get(i));
            }
        }
        return terms.toString();
    }

    void tests(Survey survey, Survey own) {
        double p = survey.overallP();
        if (Double.isNaN(p)) {
            report.figure("fitP", p);
            report.unchecked("There are too few different values to test their evenness: that takes 20.");
            return;
        }
        SampleChecks.fit(
                report,
                p,
                "independent uniforms",
                "The table of tests shows whether single values, pairs or triples are at fault. Change the multiplier.",
                report.hasWarnings() ? new Warning.Mend[0] : new Warning.Mend[] {LARGER});
        report.table(
                "Tests of evenness",
                List.of("Counted", "Cells", "This generator", "The lab's own"),
                IntStream.range(0, TUPLES.size())
                        .mapToObj(i -> List.of(
                                TUPLES.get(i),
                                survey.tests().get(i).side() < 2
                                        ? "–"
                                        : String.join(
                                                " × ",
                                                Collections.nCopies(
                                                        i + 1,
                                                        ""
                                                                + survey.tests()
                                                                        .get(i)
                                                                        .side())),
                                outcome(survey.tests().get(i).pValue()),
                                outcome(own.tests().get(i).pValue())))
                        .toList(),
                "Chi-squared tests on " + Text.count(survey.count())
                        + " values, with none repeated and no overlap between "
                        + "pairs or triples. The lab's own generator is xoshiro256++, whose period is 2^256 − 1; it was "
                        + "tested on " + Text.count(own.count()) + ".");
    }

    private static String outcome(double p) {
        if (Double.isNaN(p)) {
            return "Too few values";
        }
        if (p > 0.9999) {
            return "p > 0.9999: too even for chance";
        }
        return (p < 1e-12 ? "p < 1e-12" : "p = " + Text.number(p, 2)) + (p < 1e-4 ? ": fails" : "");
    }
}
