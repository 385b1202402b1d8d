package montecarlo.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.regex.Pattern;
import montecarlo.formula.Formulas;
import montecarlo.formula.Program;
import montecarlo.sampling.Streams;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class TailsTest {
    private static double[] draws(String formula, String law, int n, long seed) {
        double[] x = new double[n];
        Formulas.parseLaw(law).distribution().fill(Streams.of(seed).chunk(0), x, n);
        return Program.compile("x", Formulas.parse(formula)).blocks().map(x);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/tails/pareto.csv", delimiter = ';', maxCharsPerColumn = 10_000)
    void paretoKAgreesWithLoo(String name, double k, String values) {
        double[] numbers = Pattern.compile(" ")
                .splitAsStream(values)
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(ParetoFit.shape(Extremes.of(numbers).upperTail())).as(name).isCloseTo(k, within(1e-9));
    }

    /** These have k ≤ 0. The fit's sd is at most 0.06 on a tail of 300, so 0.5 is over 8 sd away. */
    @ParameterizedTest(name = "{0} of {1}")
    @CsvSource(
            delimiter = ';',
            value = {
                "5; U(0, 1)",
                "x > 0.99; U(0, 1)",
                "x; poisson(3)",
                "x; poisson(5000)",
                "x; geometric(0.01)",
                "x; binomial(10, 0.3)",
                "min(x, 2); exponential(1)",
                "1e15 + x; U(0, 1)",
                "sin(x)^2 + cos(x)^2; U(0, 9)",
                "x; beta(0.1, 0.1)",
                "floor(1/x) < 50; U(0, 1)",
                "round(x, 2); normal(0, 1)",
                "(x > 0.98)*x; U(0, 1)",
                "(x > 0.974)*x; U(0, 1)",
                "x + 100*(x > 0.99); U(0, 1)",
                "x + 100*(x > 0.98); U(0, 1)"
            })
    void tiesAndBoundedValuesRaiseNoAlarm(String formula, String law) {
        for (int seed = 1; seed <= 10; seed++) {
            double k = Extremes.of(draws(formula, law, 10_000, seed)).paretoK();
            assertThat(k > 0.5).as("k = " + k).isFalse();
        }
    }

    /** The fit's sd is (1 + k)/√1000 or less; each row allows 5 of them, a false alarm with chance under 1e-6. */
    @ParameterizedTest(name = "{0} of {1}")
    @CsvSource(
            delimiter = ';',
            value = {
                "x^-0.75; U(0, 1); 0.75",
                "-x; pareto(1, 1); 1",
                "1e-200*x; cauchy(0, 1); 1",
                "floor(x); pareto(1, 0.8); 1.25"
            })
    void heavyTailsAreSeenOnEitherSideAndAnyScale(String formula, String law, double k) {
        assertThat(Extremes.of(draws(formula, law, 200_000, 1)).paretoK())
                .isCloseTo(k, within(5 * (1 + k) / Math.sqrt(1000)));
    }

    @Property(tries = 100, seed = "1")
    void extremesDoNotDependOnHowValuesAreSplit(@ForAll long seed, @ForAll @IntRange(max = 500) int split) {
        double[] values = draws("x", "t(3)", 500, seed);
        Extremes first = new Extremes(500);
        Extremes second = new Extremes(500);
        first.add(values, split);
        second.add(Arrays.copyOfRange(values, split, 500), 500 - split);
        second.merge(first);
        Arrays.sort(values);
        assertThat(second.upperTail()).isEqualTo(Arrays.copyOfRange(values, 499 - Extremes.tailLength(500), 500));
    }
}
