package montecarlo.method.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.method.Compute;
import montecarlo.method.Json;
import montecarlo.method.Method;
import montecarlo.method.Reading;
import montecarlo.method.Report;
import montecarlo.method.Result;
import montecarlo.method.Run;
import montecarlo.method.Runs;
import montecarlo.method.chart.Series;
import montecarlo.sampling.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each random figure is allowed five of its standard errors: a false alarm has chance 6e-7, and under 1e-4 for the whole class. */
class BayesMethodTest {
    private static final Method BAYES = new BayesMethod();
    private static final String BREAKDOWNS =
            "lambda ~ exponential(-log(0.2)/5)\ny ~ poisson(lambda)\nf0 ~ binomial(18, 1/(1 + lambda))";
    private static final String DAYS = "y,frequency\n<=1,18\n2,13\n3,8\n4,3\n5,4\n6,3\n7,0\n8,0\n9,0\n10,1";
    private static final String SCHOOLS = "y,s\n28,15\n8,10\n-3,16\n7,11\n-1,9\n1,11\n18,10\n12,18";
    private static final String NORMAL = "mu ~ normal(0, 1); y ~ normal(mu, 1)";

    private static void assertMean(Result result, String variable, double exact) {
        assertThat(result.quantity(variable, "mean")).isCloseTo(exact, within(5 * result.quantity(variable, "se")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rejection", "importance", "resampling", "mcmc"})
    void everySamplerFindsTheBreakdownRateAndTheQuietDays(String sampler) {
        Result result = Runs.run(BAYES, "model", BREAKDOWNS, "data", DAYS, "sampler", sampler, "n", "40000");
        assertThat(result.warnings()).isEmpty();
        assertThat(result.quantity("lambda", "reference")).isCloseTo(2.4596706, within(1e-6));
        assertThat(result.quantity("f0", "reference")).isCloseTo(5.2247316, within(1e-5));
        assertThat(result.quantity("lambda", "se")).isLessThan(0.2245 / Math.sqrt(2_000));
        assertMean(result, "lambda", 2.4596706);
        assertMean(result, "f0", 5.2247316);
        assertThat(result.charts().get(0).series())
                .map(Series::label)
                .contains("Prior", "Likelihood (scaled)", "Exact posterior");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rejection", "importance", "resampling", "mcmc"})
    void theDownloadedDrawsAreThoseThatWereSummarised(String sampler) {
        String[] inputs = {"model", BREAKDOWNS, "data", DAYS, "sampler", sampler, "n", "20000"};
        Run run = Runs.prepare(BAYES, inputs);
        double[] draws = Runs.column(run, "f0");
        double[] weights = sampler.equals("importance")
                ? DoubleStream.of(Runs.column(run, ".log_weight"))
                        .map(Math::exp)
                        .toArray()
                : DoubleStream.of(draws).map(x -> 1).toArray();
        double mean = IntStream.range(0, draws.length)
                        .mapToDouble(i -> weights[i] * draws[i])
                        .filter(Double::isFinite)
                        .sum()
                / DoubleStream.of(weights).sum();
        assertThat(mean).isCloseTo(Runs.run(BAYES, inputs).quantity("f0", "mean"), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rejection", "importance", "resampling"})
    void theEvidenceIsTheDensityOfTheDataUnderThePrior(String sampler) {
        Result result = Runs.run(BAYES, "model", NORMAL, "data", "2", "sampler", sampler);
        assertThat(result.figure("logEvidence"))
                .isCloseTo(
                        Family.NORMAL.make(0, Math.sqrt(2)).logDensity(2), within(5 * result.figure("logEvidenceSe")));
        assertThat(result.figure("logEvidenceSe")).isLessThan(0.02);
    }

    @Test
    void weightedQuantilesAreThoseOfThePosterior() {
        Result result = Runs.run(BAYES, "model", NORMAL, "data", "2", "proposal", "mu ~ normal(0, 2)", "n", "100000");
        Distribution exact = Family.NORMAL.make(1, Math.sqrt(0.5));
        // Weights are at most 3.3 times their mean, so a share p has variance at most 3.3 p (1 − p) / n.
        assertThat(exact.cdf(result.quantity("mu", "q975")))
                .isCloseTo(0.975, within(5 * Math.sqrt(3.3 * 0.025 * 0.975 / 1e5)));
        assertThat(exact.cdf(result.quantity("mu", "median"))).isCloseTo(0.5, within(5 * Math.sqrt(3.3 * 0.25 / 1e5)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "z[8] ~ normal(0, 1); y ~ normal(mu + tau*z, s)",
                "theta[8] ~ normal(mu, tau); y ~ normal(theta, s)"
            })
    void chainsCrossTheFunnelOfEightSchoolsInEitherForm(String rest) {
        // The exact means come from a double integral, with the schools' effects integrated out by hand.
        Result result = Runs.run(
                BAYES,
                "model",
                "mu ~ normal(0, 5); tau ~ truncate(cauchy(0, 5), 0, inf); " + rest,
                "data",
                SCHOOLS,
                "sampler",
                "mcmc",
                "n",
                "40000");
        assertThat(result.warnings()).isEmpty();
        assertMean(result, "mu", 4.39682);
        assertMean(result, "tau", 3.59771);
    }

    @Test
    void theChoiceOfSamplerFollowsTheProblemAndIsKeptInTheLink() {
        Result few = Runs.run(BAYES, "model", NORMAL, "data", "2", "n", "100");
        assertThat(few.link()).contains("sampler=rejection");
        assertThat(few.readings().get("sampler"))
                .extracting(Reading::words)
                .asString()
                .contains("keeps about 2");
        assertThat(Runs.run(BAYES, "model", NORMAL, "data", "y,frequency\n2,100000", "n", "100")
                        .inputs())
                .containsEntry("sampler", "importance");
        assertThat(Runs.run(BAYES, "model", "z[12] ~ normal(0, 1); y ~ normal(sum(z), 1)", "data", "2", "n", "100")
                        .inputs())
                .containsEntry("sampler", "mcmc");
        assertThat(Json.write(Report.run(BAYES, few.inputs(), Runs.compute()))).isEqualTo(Json.write(few));
    }

    @Test
    void theNumbersDoNotDependOnTheThreads() {
        Map<String, String> inputs =
                Runs.typed(BAYES, "model", BREAKDOWNS, "data", DAYS, "sampler", "importance", "n", "70000");
        try (Engine alone = new Engine(1)) {
            assertThat(Report.run(BAYES, inputs, new Compute(alone, Budget.standard()))
                            .quantities())
                    .isEqualTo(Report.run(BAYES, inputs, Runs.compute()).quantities());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mu ~ normal(0, 1); y ~ normal(mu, 1)|0.5|proposal|mu ~ exponential(1)|support-not-covered",
                "mu ~ normal(0, 1); y ~ normal(mu, 1)|0.5|proposal|mu ~ normal(0, 0.2)|heavy-tail",
                "mu ~ normal(0, 1); y ~ normal(mu, 0.0001)|0.5|proposal|mu ~ normal(0, 1)|low-ess",
                "t ~ normal(0.5, 3); y ~ normal(t^2, 0.1)|4|sampler|mcmc|not-converged",
                "t ~ cauchy(0, 1); y ~ bernoulli(ifelse(t > 0, 0.7, 0.4))|1 1 0|n|10000|divergent",
                "mu ~ normal(0, 1); y ~ normal(mu, 1); next ~ cauchy(mu, 1)|0.5|n|10000|heavy-tail",
                "mu ~ normal(0, 1); y ~ normal(mu, 1); rare = mu > 5|0.5|n|10000|few-hits"
            })
    void trapsEarnTheirWarning(String model, String data, String input, String value, String code) {
        assertThat(Runs.run(BAYES, "model", model, "data", data, input, value).warningCodes())
                .contains(code);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mu ~ normal(0, 1e9); y ~ normal(mu, 1)|sampler|rejection|sampler",
                "mu ~ normal(0, 1); y ~ normal(mu, 1)|proposal|nu ~ normal(0, 1)|proposal",
                "mu ~ normal(0, 1); y ~ normal(mu, 1)|proposal|mu ~ poisson(1)|proposal",
                "mu ~ gamma(1, 1); y ~ normal(mu, 1)|proposal|mu ~ uniform(-2, -1)|proposal",
                "mu ~ normal(0, 1); y ~ normal(mu, 1); root = sqrt(mu)|n|1000|model"
            })
    void whatCannotBeRunIsRefusedAtItsField(String model, String input, String value, String field) {
        assertThat(Runs.refusal(BAYES, "model", model, "data", "1", input, value)
                        .field())
                .isEqualTo(field);
    }

    @Test
    void missingCellsAreCountedAndTheTableIsShown() {
        Result result = Runs.run(BAYES, "model", NORMAL, "data", "name;Y\nA;1,5\nB;\nC;>2", "n", "100");
        assertThat(result.figure("missingCells")).isEqualTo(1);
        assertThat(result.tables().get(0).rows())
                .containsExactly(List.of("1", "1.5"), List.of("2", "missing"), List.of("3", "> 2"));
    }
}
