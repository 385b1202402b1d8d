package montecarlo.method.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.method.Json;
import montecarlo.method.Result;
import montecarlo.method.Run;
import montecarlo.method.Runs;
import montecarlo.method.Walkthrough;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Means may stray five standard errors, so each comparison fails by chance about once in a million seeds. */
class McmcMethodTest {
    static final McmcMethod METHOD = new McmcMethod();
    static final String CORRELATED =
            "conditionals=x ~ normal(0.9y, sqrt(0.19)); y ~ normal(0.9x, sqrt(0.19)) & sampler=gibbs";

    /** From "name=value & name=value". */
    static String[] inputs(String line) {
        return Stream.of(line.split(" & "))
                .flatMap(input -> Stream.of(input.split("=", 2)))
                .toArray(String[]::new);
    }

    static Result run(String line) {
        return Runs.run(METHOD, inputs(line));
    }

    /** The means and standard deviations are closed forms. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            target=x^199 (1-x)^3999 & lower=0 & upper=1                             | x | 0.047619047619 | 0.003285637
            target=beta(0.5, 0.5)                                                   | x | 0.5            | 0.353553391
            target=(t < 2) exp(t)                                                   | t | 1              | 1
            logTarget=2 log(x) - x & step=3                                         | x | 3              | 1.732050808
            target=normal(1e6, 0.001) & start=0                                     | x | 1e6            | 0.001
            target=poisson(4)                                                       | x | 4              | 2
            target=gamma(3, 2) & sampler=independence & proposal=exponential(0.5)   | x | 1.5            | 0.866025404
            target=gamma(50, 1) & sampler=independence & proposal=normal(50, 10)    | x | 50             | 7.071067812
            target=table(0.5: 0.5, 2: 0.5) & sampler=independence & proposal=table(0.5: 0.2, 2: 0.8) | x | 1.25 | 0.75
            target=normal(5, 1e8) & sampler=slice & lower=5                         | x | 79788461.08    | 60281027.5
            target=exponential(1) & sampler=slice & step=0.05                       | x | 1              | 1
            target=binomial(10, 0.3) & sampler=slice                                | x | 3              | 1.449137675
            logTarget=-x^2/2 - (y - x^2)^2/2 & sampler=slice & n=40000              | y | 1              | 1.732050808
            logTarget=-x^2/2 - (y - x^2)^2/2 & sampler=independence & proposal=x ~ t(3); y ~ x^2 + t(3) | y | 1 | 1.732050808
            logTarget=-(x^2 - 1.98 x y + y^2) / (2 (1 - 0.99^2))                    | x | 0              | 1
            target=(0 < x < y < 1) x y & n=40000                                    | y | 0.8            | 0.163299316
            sampler=gibbs & conditionals=k ~ binomial(16, p); p ~ beta(k + 2, 20 - k) | k | 5.333333333  | 3.342843576
            sampler=gibbs & conditionals=m ~ normal(5, 1/sqrt(12 t)); t ~ gamma(6, 22 + 6 (m - 5)^2) | t | 0.25 | 0.106600358
            """)
    void findsTheMeanOfASoundProblemWithoutAWarning(String line, String variable, double mean, double sd) {
        Result result = run(line);
        assertThat(result.warnings()).isEmpty();
        assertThat(result.quantity(variable, "reference")).isCloseTo(mean, within(1e-5 * sd));
        assertThat(result.quantity(variable, "referenceSd")).isCloseTo(sd, within(1e-5 * sd));
        assertThat(result.quantity(variable, "se")).isLessThan(sd / 20);
        assertThat(result.quantity(variable, "mean")).isCloseTo(mean, within(5 * result.quantity(variable, "se")));
    }

    /** On a standard normal, steps of sd s are accepted at the rate (2/π) atan(2/s). */
    @Test
    void aTypedStepIsAcceptedAtTheRateThatTheoryGives() {
        Result result = run("target=exp(-x^2/2) & step=2.4 & n=200000");
        assertThat(result.figure("acceptanceRate")).isCloseTo(2 / Math.PI * Math.atan(2 / 2.4), within(0.007));
    }

    /** Each variable is autoregressive with coefficient 0.81. The estimate's own error is about 3%. */
    @Test
    void gibbsDrawsAreWorthWhatTheoryGives() {
        assertThat(run(CORRELATED + " & n=100000").quantity("x", "ess"))
                .isCloseTo(1e5 * 0.19 / 1.81, withinPercentage(15));
    }

    @Test
    void tunesEachOfSeveralScales() {
        Result result = run("logTarget=-(x[1]^2 + x[2]^2 + 1e4 (x[3] - 1000)^2 + (x[4] - x[1])^2/1e6)/2 & n=50000");
        assertThat(result.warnings()).isEmpty();
        assertThat(result.quantity("x[3]", "mean")).isCloseTo(1000, within(5 * result.quantity("x[3]", "se")));
        assertThat(result.quantity("x[4]", "sd")).isCloseTo(1000, withinPercentage(10));
        assertThat(result.quantity("x[4]", "reference")).isNaN();
        assertThat(result.unchecked()).anyMatch(sentence -> sentence.contains("no independent answer"));
    }

    @Test
    void gibbsTakesArraysAndNamedFormulas() {
        Result result = run(
                "sampler=gibbs & conditionals=s = sqrt(0.5); mu ~ normal(mean(z), 1/sqrt(3)); z[3] ~ normal((mu + 1)/2, s); d = z[1] - mu");
        assertThat(result.warnings()).isEmpty();
        assertThat(result.quantities()).containsOnlyKeys("mu", "z[1]", "z[2]", "z[3]", "d");
        assertThat(result.quantity("mu", "mean")).isCloseTo(1, within(5 * result.quantity("mu", "se")));
        assertThat(result.quantity("d", "mean"))
                .isCloseTo(result.quantity("z[1]", "mean") - result.quantity("mu", "mean"), within(1e-12));
    }

    @Test
    void theDownloadHoldsTheRunsDraws() {
        String line = "target=gamma(3, 2) & n=3001 & chains=3";
        Run run = Runs.prepare(METHOD, inputs(line));
        assertThat(run.draws(1).columns()).containsExactly("x", ".chain", ".iteration");
        assertThat(Runs.column(run, ".chain")).hasSize(3001).startsWith(1).endsWith(3);
        assertThat(DoubleStream.of(Runs.column(run, "x")).average().orElseThrow())
                .isCloseTo(run(line).quantity("x", "mean"), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target=gamma(3, 2)",
                "target=poisson(3) & step=2",
                "target=gamma(3, 2) & sampler=independence & proposal=exponential(0.5)",
                "target=gamma(3, 2) & sampler=slice",
                "logTarget=-x^2 - y^2 - z^2 & sampler=slice",
                CORRELATED
            })
    void theWalkthroughShowsTheRunsOwnDraws(String line) {
        Run run = Runs.prepare(METHOD, inputs(line + " & n=1000"));
        Walkthrough walkthrough = run.walkthrough().orElseThrow();
        double[] shown = walkthrough.steps().stream()
                .flatMap(step -> step.kept().stream())
                .filter(series -> series.label().equals("Draws"))
                .mapToDouble(series -> series.x()[0])
                .toArray();
        assertThat(shown).hasSizeGreaterThan(50).containsExactly(Arrays.copyOf(Runs.column(run, "x"), shown.length));
        assertThat(walkthrough.steps())
                .allMatch(step -> step.line() < walkthrough.algorithm().size());
    }

    @Test
    void chainsStartWhereTheyAreTold() {
        double[] draws =
                Runs.column(Runs.prepare(METHOD, inputs("target=normal(0, 1) & start=-3; 2 & step=1e-9 & n=4")), "x");
        assertThat(draws).containsExactly(new double[] {-3, 2, -3, 2}, within(1e-6));
    }

    @Test
    void aLongRunsResultIsNoLargerThanAShortOnes() {
        assertThat(Json.write(run("target=normal(0, 1) & n=2000000")).length())
                .isLessThan(Json.write(run("target=normal(0, 1)")).length() * 5 / 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n=100                                                          | target       | Type a target
            target=x & logTarget=x                                         | logTarget    | not both
            target=-x^2/2                                                  | target       | negative
            target=x y & lower=-1 & upper=1                                | target       | negative
            target=0 x y                                                   | target       | No point
            target=poisson(4) & lower=1.2 & upper=1.8                      | target       | no mass
            logTarget=-sum(x)                                              | logTarget    | no array
            target=gamma(3, 2) & start=-1                                  | start        | cannot start
            target=normal(0, 1) & start=1; 2; 3 & chains=2                 | start        | 2 chains
            logTarget=-x^2 - y^2 & start=1, 2, 3                           | start        | 3 values
            logTarget=-x^2 - y^2 & lower=z = 0                             | lower        | no variable
            logTarget=-x^2 - y^2 & lower=1 & upper=y = 0                   | upper        | above the lower
            logTarget=-x^2 - y^2 & pair=x, x                               | pair         | different
            target=normal(0, 1) & step=0                                   | step         | above 0
            target=normal(0, 1) & n=3                                      | n            | 4 chains
            target=table(0.5: 0.5, 2: 0.5)                                 | sampler      | whole number
            target=gamma(3, 2) & sampler=independence & proposal=uniform(-3, -1) | proposal | None of many
            target=normal(0, 1) & sampler=independence & proposal=uniform(0, 1) & start=2 | start | never draws
            logTarget=-x^2 - y^2 & sampler=independence & proposal=x ~ t(3) | proposal    | must draw x and y
            logTarget=-x^2 - y^2 & sampler=independence & proposal=x ~ normal(y, 1); y ~ t(3) | proposal | earlier lines
            sampler=gibbs & conditionals=x ~ normal(x, 1)                  | conditionals | itself
            sampler=gibbs & conditionals=x ~ t(3); x ~ t(4)                | conditionals | already
            sampler=gibbs & conditionals=x[51] ~ t(3)                      | conditionals | 50 variables
            sampler=gibbs & conditionals=x ~ normal(0, y); y ~ normal(0, 1) | conditionals | A draw of x failed
            sampler=gibbs & conditionals=x ~ t(y); y ~ gamma(2, 1) & start=0, -1 | start  | cannot start
            sampler=gibbs & conditionals=x ~ t(3) & logTarget=-x^2 - y^2   | logTarget    | no line
            """)
    void refusesAtTheFieldAtFault(String line, String field, String words) {
        Refusal.Fault fault = Runs.refusal(METHOD, inputs(line));
        assertThat(fault.field()).isEqualTo(field);
        assertThat(fault.message()).contains(words);
    }
}
