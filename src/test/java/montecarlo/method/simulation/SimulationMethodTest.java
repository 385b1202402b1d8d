package montecarlo.method.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.method.Method;
import montecarlo.method.Result;
import montecarlo.method.Run;
import montecarlo.method.Runs;
import montecarlo.method.chart.Series;
import montecarlo.summary.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each bound is five standard errors (false alarms 6e-7); each test of fit has false alarms of 1e-4. */
class SimulationMethodTest {
    private static final Method METHOD = new SimulationMethod();

    private static Result run(String model, String... more) {
        return Runs.run(
                METHOD,
                Stream.concat(Stream.of("model", model), Stream.of(more)).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u[10] ~ uniform(0, 1); x = -sum(log(u))/5              | gamma(10, 5)
            u[10] ~ uniform(0, 1); x = sum(u <= 0.32)              | binomial(10, 0.32)
            s ~ table(-1: 0.5, 1: 0.5); w ~ exponential(1); x = s*w | laplace(0, 1)
            k ~ binomial(30, 0.4); x = k/10                        | 0.1 * binomial(30, 0.4)
            a ~ binomial(40, 0.4); b ~ binomial(60, 0.4); x = a/100 + b/100 | 0.01 * binomial(100, 0.4)
            s[30] ~ table(-0.1: 0.5, 0.1: 0.5); x = sum(s)         | -3 + 0.2 * binomial(30, 0.5)
            k[3] ~ poisson(2); x = k[1]/3 + k[2]/3 + k[3]/3        | poisson(6) / 3
            p ~ uniform(0, 1); y ~ binomial(10, p); keep y == 3    | beta(4, 8)
            x ~ poisson(1000)                                      | poisson(1000)
            k ~ geometric(0.02); x = k/10                          | 0.1 * geometric(0.02)
            rate ~ gamma(3, 1); x ~ poisson(rate)                  | negbinomial(3, 0.5)
            z ~ normal(0, 1); x = max(z, 0)  | mixture(0.5, table(0: 1), 0.5, truncate(normal(0, 1), 0, inf))
            x ~ normal(0, 1); keep x > 1                           | truncate(normal(0, 1), 1, inf)
            a ~ normal(0, 1); b ~ normal(0, 1); x = a/b            | cauchy(0, 1)
            """)
    void trueClaimsPass(String model, String claim) {
        Result result = run(model, "compare", claim, "n", "40000");
        assertThat(result.warningCodes()).isEmpty();
        assertThat(result.figure("fitP")).isGreaterThan(1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u[12] ~ uniform(0, 1); x = sum(u) - 6  | normal(0, 1)   | 500000
            x ~ gamma(10, scale = 5)               | gamma(10, 5)   | 100
            x ~ binomial(20, 0.2)                  | poisson(4)     | 10000
            w ~ exponential(1); x = w - 0.001      | exponential(1) | 20000
            """)
    void falseClaimsFail(String model, String claim, String n) {
        assertThat(run(model, "compare", claim, "n", n).warningCodes()).containsExactly("poor-fit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a ~ binomial(100, 0.5); b ~ binomial(100, 0.8); x = b/100 - a/100 | 0.3
            u[1000] ~ uniform(0, 1); x = mean(u)                              | 0.5
            x ~ normal(0, 1); keep x > 1                                      | 1.525135276160981
            a ~ uniform(-1, 1); b ~ uniform(-1, 1); x = 4*(a^2 + b^2 < 1)     | 3.141592653589793
            x ~ uniform(0, 1); y ~ binomial(10, x); keep y == 3               | 0.3333333333333333
            t ~ normal(2, 0.01); x = 1/t^2                                    | 0.250018752344160
            c ~ cauchy(0, 1); x = c > 1                                       | 0.25
            x ~ lognormal(0, 1)                                               | 1.648721270700128
            """)
    void soundMeansMatchTheirExactValuesWithNoWarning(String model, double exact) {
        Result result = run(model, "n", "5000");
        assertThat(result.warningCodes()).isEmpty();
        assertThat(result.answer().label()).isEqualTo("Mean of x");
        assertThat(result.quantity("x", "reference")).isCloseTo(exact, withinPercentage(1e-4));
        assertThat(result.quantity("x", "mean")).isCloseTo(exact, within(5 * result.quantity("x", "se")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x ~ cauchy(0, 1)                                       | divergent
            a ~ normal(1, 1); b ~ normal(1, 1); x = a/b            | divergent
            c[20] ~ cauchy(0, 1); x = mean(c)                      | divergent
            k ~ geometric(0.5); x = 2^k                            | divergent
            x ~ t(2)                                               | heavy-tail
            u ~ uniform(0, 1); x = u^-0.6; y = u                   | heavy-tail
            z[3] ~ normal(0, 1); x = 1/sum(z)                      | divergent
            x ~ lognormal(0, 4)                                    | heavy-tail
            z ~ normal(0, 1); x = z > 5                            | few-hits
            z[5] ~ normal(0, 1); x = sum(z) > 9                    | few-hits
            u ~ uniform(0, 1); x = u + dnorm(u, 0.3, 1e-8)         | disagrees-with-reference
            """)
    void trapsAreWarnedOf(String model, String code) {
        assertThat(run(model, "n", "20000").warningCodes()).contains(code);
    }

    @Test
    void valuesThatDifferOnlyByRoundingShareABar() {
        Series bars = run("a ~ binomial(100, 0.5); b ~ binomial(100, 0.8); x = b/100 - a/100", "n", "50000")
                .charts()
                .get(0)
                .series()
                .get(0);
        assertThat(bars.mark()).isEqualTo(Series.Mark.BARS);
        assertThat(DoubleStream.of(bars.x())).doesNotHaveDuplicates().allMatch(x -> x == Math.rint(100 * x) / 100);
    }

    @Test
    void anIngredientWithNoMeanShowsNone() {
        Result result = run("c ~ cauchy(0, 1); x = atan(c)");
        assertThat(result.quantity("c", "mean")).isNaN();
        assertThat(result.quantity("c", "median")).isCloseTo(0, within(5 * Math.PI / 2 / 100));
        assertThat(result.unchecked()).anyMatch(note -> note.contains("given for c"));
    }

    @Test
    void keepCountsItsAttemptsAndDrawsTheDiscarded() {
        Result result = run("a ~ uniform(-1, 1); b ~ uniform(-1, 1); keep a^2 + b^2 < 1", "n", "50000");
        double rate = Math.PI / 4;
        assertThat(result.figure("acceptanceRate")).isCloseTo(rate, within(5 * rate * Math.sqrt((1 - rate) / 50000)));
        Series discarded = result.charts().stream()
                .flatMap(chart -> chart.series().stream())
                .filter(series -> series.label().equals("Discarded"))
                .findFirst()
                .orElseThrow();
        assertThat(IntStream.range(0, discarded.x().length)
                        .mapToDouble(i -> Math.hypot(discarded.x()[i], discarded.y()[i])))
                .isNotEmpty()
                .allMatch(radius -> radius >= 1);
    }

    @Test
    void theDownloadHoldsTheDrawsThatWereSummarised() {
        String model = "u[300] ~ uniform(0, 1); x = max(u); keep u[7] < 0.5";
        Run run = Runs.prepare(METHOD, "model", model, "n", "700");
        assertThat(run.draws(1).columns()).hasSize(301);
        assertThat(DoubleStream.of(Runs.column(run, "u[7]"))).hasSize(700).allMatch(u -> u < 0.5);
        assertThat(Moments.of(Runs.column(run, "x")).mean())
                .isCloseTo(run(model, "n", "700").quantity("x", "mean"), within(1e-12));
    }

    @Test
    void anyPairCanBePlotted() {
        assertThat(run("u[500] ~ uniform(0, 1); x = sum(u)", "pair", "u[250], x", "n", "100")
                        .charts())
                .anyMatch(chart -> chart.title().equals("x against u[250]"));
        assertThat(Runs.refusal(METHOD, "model", "a ~ t(5); b = a", "pair", "a, c")
                        .field())
                .isEqualTo("pair");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x ~ uniform(0, 1); keep x > 2                             | never held        | 19
            x ~ uniform(0, 1); keep x > 0.6; keep x < 0.4; keep x > 0 | those before it   | 33
            z ~ normal(0, 1); x = log(z)                              | undefined in some | 18
            k ~ poisson(1); x = 1/k                                   | as when k = 0     | 16
            s ~ normal(0, 1); x ~ normal(0, s)                        | A draw of x       | 18
            """)
    void faultsPointAtTheirLine(String model, String words, int position) {
        Refusal.Fault fault = Runs.refusal(METHOD, "model", model, "n", "1000");
        assertThat(fault.field()).isEqualTo("model");
        assertThat(fault.message()).contains(words);
        assertThat(fault.position()).isEqualTo(position);
    }

    @Test
    void aRareKeepIsRefusedBeforeALongRun() {
        assertThat(Runs.refusal(METHOD, "model", "x ~ normal(0, 1); keep x > 3.5", "n", "1e8")
                        .field())
                .isEqualTo("n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2", "3"})
    void theSmallestRunsStillReport(String n) {
        assertThat(run("c = 2; a ~ normal(c, 1); x = a^2", "n", n, "compare", "chisq(1)")
                        .figure("fitP"))
                .isNaN();
        assertThat(run("c = 2; a ~ normal(c, 1); x = a^2", "n", n).quantity("c", "mean"))
                .isEqualTo(2);
    }
}
