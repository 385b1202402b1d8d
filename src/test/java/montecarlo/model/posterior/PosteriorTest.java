package montecarlo.model.posterior;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.model.Statement;
import montecarlo.sampling.Streams;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Log likelihoods against sums of the library's own densities, and refusals. */
class PosteriorTest {
    private static Posterior read(String model, String data) {
        return Posterior.read(model, data, Budget.standard());
    }

    private static double logLikelihood(String model, String data, double... point) {
        return read(model, data).likelihood().pass().at(point);
    }

    @Test
    void unknownsThatNoObservationDependsOnArePredictions() {
        Posterior posterior = read(
                "y ~ normal(theta[g], 1); theta[3] ~ normal(mu, 1); mu ~ normal(0, 1); gap = theta[1] - mu",
                "g,y\n1,0\n3,1");
        assertThat(posterior.names()).containsExactly("mu", "theta[1]", "theta[3]");
        assertThat(posterior.others()).map(Statement::name).containsExactly("theta[2]", "gap");
    }

    @Test
    void censoredCellsCountByTheChanceOfTheirRange() {
        Distribution counts = Family.POISSON.make(3);
        double expected = 2 * Math.log(counts.cdf(1))
                + Math.log(counts.cdf(7))
                + Math.log(counts.survival(9))
                + Math.log(counts.survival(4))
                + Math.log(counts.cdf(5) - counts.cdf(2))
                + 3 * counts.logDensity(2);
        assertThat(logLikelihood(
                        "m ~ gamma(1, 1); y ~ poisson(m)",
                        "y,frequency\n<=1,2\n<8,1\n10+,1\n>4,1\n3-5,1\n2,3\nNA,4\n-1,0",
                        3))
                .isCloseTo(expected, within(1e-10));
    }

    @Test
    void aFarCensoredCellDoesNotUnderflow() {
        // R: pnorm(50, lower.tail = FALSE, log.p = TRUE). The first-order tail is good to 1/50².
        assertThat(logLikelihood("m ~ normal(0, 1); y ~ normal(m, 1)", ">50", 0))
                .isCloseTo(-1254.831361, within(1e-3));
        assertThat(logLikelihood("r ~ gamma(1, 1); y ~ exponential(r)", ">1000", 5))
                .isEqualTo(-5000);
    }

    @Property(tries = 40, seed = "1")
    void theLikelihoodIsTheSumOverTheRows(
            @ForAll("families") Family family, @ForAll("sizes") int rows, @ForAll long seed) {
        UniformRandomProvider random = Streams.of(seed).chunk(0);
        double[] x = random.doubles(rows, 0.5, 2).toArray();
        double[] y = random.doubles(rows, 0.1, 5).toArray();
        String data = IntStream.range(0, rows)
                .mapToObj(i -> x[i] + "," + y[i] + "," + (1 + i % 3))
                .collect(Collectors.joining("\n", "x,y,frequency\n", ""));
        double expected = IntStream.range(0, rows)
                .mapToDouble(i ->
                        (1 + i % 3) * family.make(0.7 + 1.3 * x[i], 0.9).logDensity(y[i]))
                .sum();
        assertThat(logLikelihood(
                        "a ~ gamma(1, 1); b ~ gamma(1, 1); s ~ gamma(1, 1); m = a + b*x; y ~ " + family.label()
                                + "(m, s)",
                        data,
                        0.7,
                        1.3,
                        0.9))
                .isCloseTo(expected, within(1e-10 * (1 + Math.abs(expected))));
    }

    @Provide
    Arbitrary<Family> families() {
        return Arbitraries.of(
                Family.NORMAL, Family.LOGNORMAL, Family.GAMMA, Family.CAUCHY, Family.WEIBULL, Family.LAPLACE);
    }

    @Provide
    Arbitrary<Integer> sizes() {
        return Arbitraries.of(1, 2, 12, 13, 513, 1_100);
    }

    @Test
    void aRegressionOnManyRowsCostsNoMoreThanOnFewAndKeepsItsDigits() {
        int rows = 20_000;
        String data = IntStream.range(0, rows)
                .mapToObj(i -> i + "," + (1e6 + 1e3 * i + (i % 2 - 0.5) / 64))
                .collect(Collectors.joining("\n", "x,y\n", ""));
        Posterior posterior = read("a ~ normal(0, 1e7); b ~ normal(0, 1e4); y ~ normal(a + b*x, 1/128)", data);
        assertThat(posterior.likelihood().cost()).isLessThan(200);
        assertThat(posterior.likelihood().pass().at(new double[] {1e6, 1e3}))
                .isCloseTo(rows * Family.NORMAL.make(0, 1.0 / 128).logDensity(1.0 / 128), within(0.05));
    }

    @Test
    void repeatedRowsAreEvaluatedOnce() {
        String model = "m ~ normal(0, 1); y ~ cauchy(m, 1)";
        assertThat(read(model, "1.5\n2.5\n".repeat(5_000)).likelihood().cost())
                .isLessThan(2 * read(model, "1.5\n2.5").likelihood().cost());
    }

    @Test
    void aMeanOfAColumnCountsFrequenciesAndSkipsGaps() {
        assertThat(logLikelihood(
                        "m ~ normal(0, 1); y ~ normal(m + mean(x), 1)", "y,x,frequency\n2,1,3\nNA,5,1\nNA,,2", 0))
                .isCloseTo(3 * Family.NORMAL.make(2, 1).logDensity(2), within(1e-12));
    }

    @Test
    void aColumnCalledEIsNotEulersNumber() {
        assertThat(logLikelihood("r ~ gamma(1, 1); y ~ poisson(r*e)", "y,e\n0,10", 2))
                .isCloseTo(-20, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "m ~ gamma(2, 1); y ~ poisson(m)|y/3/-1/2|data|Row 3, column “y”: the poisson(…) distribution in the model cannot give -1",
                "a ~ gamma(1, 1); y ~ gamma(a, 1)|1 0 2|data|is infinite at 0",
                "m ~ gamma(2, 1); y ~ poisson(m)|1, 2.5|data|whole numbers",
                "p ~ beta(1, 1); y ~ binomial(n, p)|n,y/5,2/5,7|data|Row 3",
                "m ~ normal(0, 1); y ~ normal(m, s)|y,s/1,1/2,-1|data|Row 3",
                "m ~ normal(0, 1); y ~ normal(m*x, 1)|y,x/1,1/2,>3|data|Row 3, column “x”",
                "z[3] ~ normal(0, 1); y ~ normal(z[g], 1)|y,g/1,1/2,4|data|from 1 to 3",
                "m ~ uniform(0, 1); y ~ uniform(m, m + 1)|0.1, 1.9|data|together",
                "m ~ gamma(1, 1); x ~ poisson(m)|1, 2|data|no likelihood",
                "lambda ~ gamma(1, 1); y ~ poisson(lamda)|1, 2|model|Did you mean lambda?",
                "z[3] ~ normal(0, 1); y ~ normal(z, 1)|1, 2|model|3 values, but the data have 2 rows",
                "y ~ normal(0, 1)|1|model|no unknown",
                "a = b; b = a; y ~ normal(a, 1)|1|model|in terms of itself",
                "z[61] ~ normal(0, 1); y ~ normal(sum(z), 1)|1|model|The limit is 60",
                "m ~ normal(0, 1); keep m > 0; y ~ normal(m, 1)|1|model|Only ~ and = lines"
            })
    void faultsAreLaidAtTheirField(String model, String lines, String field, String message) {
        Refusal refusal = org.junit.jupiter.api.Assertions.assertThrows(
                Refusal.class,
                () -> Survey.of(
                        read(model, lines.replace('/', '\n')), Streams.of(1).chunk(0), Budget.standard()));
        assertThat(refusal.faults().get(0).field()).isEqualTo(field);
        assertThat(refusal).hasMessageContaining(message);
    }
}
