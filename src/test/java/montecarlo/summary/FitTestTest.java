package montecarlo.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Formulas;
import montecarlo.sampling.Streams;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTestTest {
    private static final int RUNS = 400;

    private static double pValue(Distribution drawn, Distribution claimed, int n, long seed) {
        double[] draws = new double[n];
        drawn.fill(Streams.of(seed).chunk(0), draws, n);
        return FitTest.pValue(Sample.of(draws).cells(), claimed::cdf);
    }

    /**
     * With valid p-values, more than 42 of 400 fall below 0.05 with chance 3e-6, and more than 2 below 1e-4 with chance
     * 1e-5: about 2e-4 over all rows.
     */
    @ParameterizedTest(name = "{1} of {0}")
    @CsvSource(
            delimiter = ';',
            value = {
                "normal(0, 1); 50",
                "normal(0, 1); 300",
                "cauchy(0, 1); 2000",
                "poisson(3); 500",
                "poisson(400); 2000",
                "bernoulli(0.01); 500",
                "geometric(0.5); 100",
                "0.1*binomial(10, 0.5); 500",
                "mixture(0.3, table(0: 1), 0.7, normal(0, 1)); 1000",
                "mixture(0.98, table(0: 1), 0.02, exponential(1)); 500",
                "beta(0.01, 0.01); 1000",
                "mixture(0.5, 1 + poisson(2), 0.5, normal(0, 1)); 2000"
            })
    void trueClaimsAreRejectedNoMoreOftenThanTheLevel(String law, int n) {
        Distribution distribution = Formulas.parseLaw(law).distribution();
        double[] p = IntStream.range(0, RUNS)
                .mapToDouble(seed -> pValue(distribution, distribution, n, seed))
                .toArray();
        assertThat(p).doesNotContain(Double.NaN);
        assertThat(DoubleStream.of(p).filter(each -> each < 0.05).count()).isLessThanOrEqualTo(42);
        assertThat(DoubleStream.of(p).filter(each -> each < 1e-4).count()).isLessThanOrEqualTo(2);
    }

    @ParameterizedTest(name = "{0} as {1}")
    @CsvSource(
            delimiter = ';',
            value = {
                "t(10); normal(0, 1.118)",
                "poisson(3); poisson(3.1)",
                "poisson(100); normal(100, 10)",
                "normal(100, 10); poisson(100)",
                "bernoulli(0.0001); bernoulli(0.002)",
                "table(1: 1); table(2: 1)",
                "mixture(0.3, table(0: 1), 0.7, exponential(1)); exponential(1)",
                "poisson(3); 0.5 + poisson(3)",
                "poisson(3); poisson(3) - 0.5",
                "bernoulli(0.5); uniform(-1, 1)",
                "table(0: 0.5, 2: 0.5); bernoulli(0.5)"
            })
    void falseClaimsAreRejected(String drawn, String claimed) {
        assertThat(pValue(
                        Formulas.parseLaw(drawn).distribution(),
                        Formulas.parseLaw(claimed).distribution(),
                        50_000,
                        1))
                .isLessThan(1e-4);
    }
}
