package montecarlo.method.inversetransform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Formulas;
import montecarlo.method.Method;
import montecarlo.method.Result;
import montecarlo.method.Run;
import montecarlo.method.Runs;
import montecarlo.method.Walkthrough;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each sound run has a test of fit that fails once in 10,000 seeds. The rest is exact. */
class InverseTransformMethodTest {
    private static final Method METHOD = new InverseTransformMethod();

    private static double[] draws(String... inputs) {
        return Runs.column(Runs.prepare(METHOD, inputs), "x");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quantile     | -log(1-u)/0.5                          | '' | '' | exponential(0.5)
            quantile     | -log(p)/2                              | '' | '' | exponential(2)
            quantile     | tan(pi(u - 1/2))                       | '' | '' | cauchy(0, 1)
            quantile     | qnorm(u)                               | 1  | 2  | truncate(normal(0, 1), 1, 2)
            quantile     | ceiling(6u)                            | '' | '' | discreteuniform(1, 6)
            quantile     | max(0, 2u - 1)                         | '' | '' | mixture(0.5, table(0: 1), 0.5, uniform(0, 1))
            cdf          | 1 - exp(-2x)                           | 0  | '' | exponential(2)
            cdf          | 1 - exp(-sqrt(t))                      | '' | '' | weibull(0.5, 1)
            cdf          | exp(x)/(1 + exp(x))                    | '' | '' | logistic(0, 1)
            cdf          | 1/2 + atan(x)/pi                       | '' | '' | cauchy(0, 1)
            cdf          | 1/2 + x/(2sqrt(2 + x^2))               | '' | '' | t(2)
            cdf          | pnorm(x, 1e6, 2)                       | '' | '' | normal(1e6, 2)
            cdf          | pnorm(x)                               | 1  | '' | truncate(normal(0, 1), 1, inf)
            cdf          | x^2                                    | 0  | 1  | beta(2, 1)
            cdf          | 1 - exp(-x)                            | 0  | 3  | truncate(exponential(1), 0, 3)
            cdf          | 1 - exp(-x)                            | 1  | 2  | truncate(exponential(1), 1, 2)
            cdf          | 1 - 0.7exp(-x)                         | 0  | '' | mixture(0.3, table(0: 1), 0.7, exponential(1))
            cdf          | floor(x)/6                             | 0  | 6  | discreteuniform(1, 6)
            cdf          | 1 - 0.99^(floor(x) + 1)                | 0  | '' | geometric(0.01)
            cdf          | ppois(x, 3)                            | '' | '' | poisson(3)
            cdf          | 0.25(x > 0.1) + 0.75(x >= pi)          | '' | '' | table(0.1: 0.25, pi: 0.75)
            cdf          | min(x, 1)/2 + max(x - 2, 0)/2          | 0  | 3  | mixture(0.5, uniform(0, 1), 0.5, uniform(2, 3))
            density      | 5/x^2                                  | 5  | '' | pareto(5, 1)
            density      | 1/sqrt(x(1-x))                         | 0  | 1  | beta(0.5, 0.5)
            density      | exp(-(x - 116)^2/2)                    | '' | '' | normal(116, 1)
            distribution | gamma(0.05, 1)                         | '' | '' | gamma(0.05, 1)
            distribution | beta(0.1, 0.1)                         | '' | '' | beta(0.1, 0.1)
            distribution | t(0.5)                                 | '' | '' | t(0.5)
            distribution | 0.1 * binomial(5, 0.5)                 | '' | '' | 0.1 * binomial(5, 0.5)
            distribution | mixture(0.5, 1 + Pois(2), 0.5, N(0, 1)) | '' | '' | mixture(0.5, 1 + Pois(2), 0.5, N(0, 1))
            distribution | normal(0, 1)                           | 10 | 11 | truncate(normal(0, 1), 10, 11)
            distribution | poisson(1e6)                           | '' | '' | poisson(1e6)
            distribution | binomial(20, 0.3)                      | 3  | 8  | truncate(binomial(20, 0.3), 3, 8)
            distribution | discreteuniform(1, 1e9)                | '' | '' | discreteuniform(1, 1e9)
            distribution | mixture(0.4, poisson(2), 0.6, N(0, 1)) | '' | '' | mixture(0.4, poisson(2), 0.6, N(0, 1))
            """)
    void carriesEachUniformToItsExactQuantile(String field, String text, String lower, String upper, String law) {
        String[] inputs = {field, text, "lower", lower, "upper", upper, "n", "3000"};
        Result result = Runs.run(METHOD, inputs);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.figure("uError")).isBetween(0.0, 1e-10);
        Distribution exact = Formulas.parseLaw(law).distribution();
        double[] u = draws("quantile", "u", "n", "3000");
        double[] x = draws(inputs);
        for (int i = 0; i < x.length; i++) {
            double below = exact.mass(x[i]) > 0 ? exact.cdf(x[i]) - exact.mass(x[i]) : exact.cdf(Math.nextDown(x[i]));
            double next = exact.kind() == Distribution.Kind.CONTINUOUS ? Math.nextUp(x[i]) : x[i];
            assertThat(u[i]).as("u for x = %s", x[i]).isBetween(below - 1e-10, exact.cdf(next) + 1e-10);
        }
    }

    @Test
    void aCrudeGridReportsItsTrueErrorAndFailsTheTest() {
        Result result = Runs.run(METHOD, "cdf", "x^2", "lower", "0", "upper", "1", "grid", "3");
        // A chord of x² over a step h is at most h²/4 above it.
        assertThat(result.figure("uError")).isCloseTo(0.0625, within(1e-6));
        assertThat(result.warningCodes()).containsExactly("poor-fit");
    }

    @Test
    void aFineGridPassesButItsErrorIsStillTold() {
        Result result = Runs.run(METHOD, "cdf", "x^2", "lower", "0", "upper", "1", "grid", "101");
        assertThat(result.warnings()).isEmpty();
        assertThat(result.unchecked()).anyMatch(note -> note.contains("0.000025"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cdf          | sin(x)                 | 0  | 3  | falls from 1 at x = 1.571
            cdf          | x - 0.01(0.5 < x < 0.50001) | 0 | 1 | never falls
            cdf          | 1 - exp(-x)            | '' | '' | between 0 and 1
            cdf          | 2x                     | 0  | 1  | between 0 and 1
            cdf          | x/2                    | 0  | 1  | goes from 0 to 0.5
            cdf          | log(x)                 | -1 | 2  | undefined
            cdf          | pnorm(x)               | 10 | '' | too little
            cdf          | floor(1e9x)/1e9        | 0  | 1  | too many jumps
            density      | 1/x                    | 1  | '' | infinite
            quantile     | sin(6u)                | '' | '' | one way only
            quantile     | sqrt(u - 0.5)          | '' | '' | undefined
            quantile     | u                      | 2  | 3  | Change the limits
            distribution | table(0: 0.3, 1: 0.6)  | '' | '' | sum to 0.9
            distribution | uniform(0, 1)          | 2  | 3  | holds none
            """)
    void namesTheCauseOfARefusal(String field, String text, String lower, String upper, String cause) {
        Refusal.Fault fault = Runs.refusal(METHOD, field, text, "lower", lower, "upper", upper);
        assertThat(fault.field()).isEqualTo(field);
        assertThat(fault.message()).contains(cause);
    }

    @Test
    void takesExactlyOneSourceUnlessToldWhich() {
        assertThat(Runs.refusal(METHOD).message()).contains("Fill in one of");
        assertThat(Runs.refusal(METHOD, "cdf", "pnorm(x)", "quantile", "u").message())
                .contains("Only one of quantile and cdf");
        assertThat(draws("given", "quantile", "cdf", "pnorm(x)", "quantile", "u"))
                .isEqualTo(draws("quantile", "u"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cauchy(0, 1) | false",
                "t(2) | false",
                "pareto(1, 1.5) | false",
                "t(2.5) | true",
                "lognormal(0, 3) | true",
                "poisson(3) | true"
            })
    void givesAStandardErrorOnlyWhereThereIsAVariance(String law, boolean hasVariance) {
        assertThat(Double.isFinite(
                        Runs.run(METHOD, "distribution", law, "n", "500").quantity("x", "se")))
                .isEqualTo(hasVariance);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "distribution | gamma(2, scale = 3) | 6",
                "quantile | -log(1-u)/0.5 | 2",
                "cdf | 1 - 0.7exp(-x) | 0.7",
                "cdf | ppois(x, 3) | 3",
                "density | x^2 exp(-x) | 3"
            })
    void findsTheExactMeanFromAnySource(String field, String text, double mean) {
        assertThat(Runs.run(METHOD, field, text, "lower", "0", "n", "100").quantity("x", "reference"))
                .isCloseTo(mean, within(1e-6));
    }

    @Test
    void theWalkthroughTellsTheRunsOwnDraws() {
        Run run = Runs.prepare(METHOD, "density", "x", "lower", "0", "upper", "1", "n", "1000");
        double[] told = run.walkthrough().orElseThrow().steps().stream()
                .filter(step -> step.line() == 2)
                .mapToDouble(step -> step.kept().get(0).x()[0])
                .toArray();
        assertThat(told).hasSize(Walkthrough.DRAWS);
        assertThat(Runs.column(run, "x")).startsWith(told);
    }
}
