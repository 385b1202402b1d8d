package montecarlo.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.formula.Program;
import montecarlo.sampling.Streams;
import montecarlo.summary.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One suite for every family, and for what is built from them. */
class DistributionsTest {
    private static final String VALUES = "/distributions/values.csv";
    private static final List<String> BUILT = List.of(
            "4 + exponential(1)",
            "1 - 2*gamma(3, 1)",
            "0.1*binomial(10, 0.5)",
            "3 - poisson(2)",
            "table(0: 0.3, 1.5: 0.2, 4: 0.5)",
            "truncate(normal(0, 1), 10, 11)",
            "truncate(cauchy(0, 5), 0, inf)",
            "truncate(t(3), -inf, -50)",
            "truncate(poisson(3), 2, 6)",
            "truncate(poisson(3), 12, inf)",
            "mixture(0.2, normal(0, 1), 0.3, exponential(1), 0.5, 50 + t(3))",
            "mixture(0.4, poisson(1), 0.6, binomial(20, 0.5))",
            "mixture(0.3, table(0: 1), 0.7, exponential(1))",
            "truncate(mixture(0.5, poisson(2), 0.5, normal(4, 1)), 1, 5)",
            "2 - mixture(0.3, table(0: 1), 0.7, normal(0, 1))");

    static List<String> laws() throws IOException {
        try (InputStream file = Objects.requireNonNull(DistributionsTest.class.getResourceAsStream(VALUES))) {
            Stream<String> families = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.substring(0, line.indexOf(';')));
            return Stream.concat(families.distinct(), BUILT.stream()).toList();
        }
    }

    private static Distribution made(String law) {
        return Formulas.parseLaw(law).distribution();
    }

    @Test
    void everyFamilyHasReferenceValues() throws IOException {
        assertThat(laws().stream().map(law -> Formulas.parseLaw(law).recipe())).contains(Family.values());
    }

    @ParameterizedTest(name = "{0} at {1}")
    @CsvFileSource(resources = VALUES, delimiter = ';')
    void functionsAgreeWithR(String law, double x, double logDensity, double cdf, double survival) {
        Distribution distribution = made(law);
        assertThat(distribution.logDensity(x)).isCloseTo(logDensity, within(1e-8));
        assertThat(distribution.cdf(x)).isCloseTo(cdf, within(1e-8 * cdf));
        assertThat(distribution.survival(x)).isCloseTo(survival, within(1e-8 * survival));
        double inFormula = Program.compile("x", Formulas.parseLaw(law).logDensity(Target.X))
                .points()
                .applyAsDouble(x);
        assertThat(inFormula).isCloseTo(logDensity, within(1e-8));
        // Just short of an atom's own share, which rounding could put on either side.
        double nudge = distribution.kind() == Distribution.Kind.DISCRETE ? 1e-7 : 0;
        if (cdf > 0 && survival > 0) {
            double quantile = cdf < 0.5
                    ? distribution.quantile(cdf * (1 - nudge))
                    : distribution.upperQuantile(survival * (1 + nudge));
            assertThat(quantile).isCloseTo(x, within(1e-8 * Math.abs(x)));
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void quantilesInvertTheCdf(String law) {
        Distribution distribution = made(law);
        for (double p : new double[] {0.0013, 0.11, 0.49, 0.77, 0.981}) {
            double x = distribution.quantile(p);
            assertThat(distribution.cdf(x)).isGreaterThan(p - 1e-7);
            assertThat(distribution.cdf(x) - distribution.mass(x)).isLessThan(p + 1e-7);
            assertThat(distribution.cdf(x) + distribution.survival(x)).isCloseTo(1, within(1e-10));
            assertThat(distribution.upperQuantile(1 - p)).isCloseTo(x, within(1e-7 * Math.abs(x)));
        }
    }

    @ParameterizedTest
    @MethodSource("laws")
    void theDensityAndTheAtomsAddUpToOne(String text) {
        Law law = Formulas.parseLaw(text);
        Distribution distribution = law.distribution();
        double atoms = DoubleStream.of(distribution.atoms(1e-8).orElseThrow())
                .map(distribution::mass)
                .sum();
        double area = law.kind() == Distribution.Kind.DISCRETE
                ? 0
                : Integrals.over(law.density(Target.X), "x", Interval.of(distribution), Budget.standard())
                        .value();
        assertThat(atoms + area).isCloseTo(1, within(1e-7));
    }

    /** By the Dvoretzky–Kiefer–Wolfowitz inequality each law is a false alarm with chance under 1e-6. */
    @ParameterizedTest
    @MethodSource("laws")
    void drawsFollowTheCdf(String law) {
        Distribution distribution = made(law);
        double[] draws = new double[60_000];
        distribution.fill(Streams.of(1).chunk(0), draws, draws.length);
        Sample sample = Sample.of(draws);
        double bound = Math.sqrt(Math.log(2 / 1e-6) / (2 * draws.length));
        for (double p = 0.01; p < 0.99; p += 0.02) {
            double x = distribution.quantile(p);
            assertThat(sample.cdf(x)).as("at " + x).isCloseTo(distribution.cdf(x), within(bound));
        }
        assertThat(List.of(sample.quantile(0), sample.quantile(1))).allMatch(Interval.of(distribution)::contains);
    }

    /** Saved links rest on these streams. If this fails, restore the sampler, not the number. */
    @Test
    void streamsNeverChange() throws IOException {
        long digest = 0;
        for (String law : laws()) {
            double[] draws = new double[100];
            made(law).fill(Streams.of(1).chunk(0), draws, draws.length);
            for (double draw : draws) {
                // As a float, since the last bits of exp and log differ between processors.
                digest = Streams.mix(digest + Float.floatToIntBits((float) draw));
            }
        }
        assertThat(digest).isEqualTo(-8518974016788974775L);
    }
}
