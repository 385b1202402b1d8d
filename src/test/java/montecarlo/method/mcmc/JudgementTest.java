package montecarlo.method.mcmc;

import static montecarlo.method.mcmc.McmcMethodTest.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import montecarlo.method.Report;
import montecarlo.method.Result;
import montecarlo.method.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JudgementTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            target=exp(-x^2/2) & step=0.001                                          | not-converged | too short
            target=exp(-x^2/2) & step=1e12 & start=0                                 | not-converged | too long
            target=exp(-x^2/2) & n=400                                               | low-ess       | worth only
            target=mixture(0.5, normal(0, 1), 0.5, normal(50, 1))                    | not-converged | disagree
            target=mixture(0.25, N(-50, 1), 0.5, N(0, 1), 0.25, N(50, 1)) & start=0  | not-converged | miss 50%
            target=mixture(0.99, N(0, 1), 0.01, N(50, 0.01)) & start=0               | disagrees-with-reference | 0.5
            target=table(0: 0.3, 1: 0.3, 500: 0.4) & start=0 & step=1                | not-converged | x = 500
            target=exp(-x^2 - y^2) + exp(-(x - 30)^2 - (y - 30)^2) & start=0         | not-converged | x = 30, y = 30
            target=exp(-x^2 - y^2 - z^2) + 1e3 exp(-100 ((x - 30)^2 + (y + 30)^2 + (z - 20)^2)) | not-converged | y = -30
            target=x^2 exp(-x)                                                       | divergent     | infinite area
            logTarget=-x^2 - y^2 + 0 z                                               | divergent     | along z
            target=cauchy(0, 1)                                                      | divergent     | no mean
            target=t(2)                                                              | heavy-tail    | infinite
            target=lognormal(0, 4)                                                   | heavy-tail    | not reached
            logTarget=-x^2 - y^2 - 1.25 log(1 + z^2)                                 | heavy-tail    | variance of z
            target=normal(0, 1) & sampler=independence & proposal=uniform(-1, 1)     | support-not-covered | 31.7%
            logTarget=-x^2 - y^2 & sampler=independence & proposal=x ~ t(3); y ~ exponential(1) | support-not-covered | near y
            target=normal(0, 1) & sampler=independence & proposal=normal(0, 0.5)     | heavy-tail    | falls off
            sampler=gibbs & conditionals=x ~ N(0.5y, 1); y ~ N(0.4x, 1)              | poor-fit      | contradict
            sampler=gibbs & conditionals=x ~ N(0, 1); y ~ N(0, 1.2) & logTarget=-(x^2 + y^2)/2 | poor-fit | line for y
            sampler=gibbs & conditionals=x ~ uniform(0, 1) & target=uniform(0, 2)    | poor-fit      | line for x
            sampler=gibbs & conditionals=x ~ exponential(y); y ~ exponential(x)      | divergent     | meaningless
            sampler=gibbs & conditionals=x ~ N(2y, 1); y ~ N(2x, 1)                  | divergent     | ran off
            """)
    void warnsOfATrap(String line, String code, String words) {
        assertThat(run(line).warnings()).anySatisfy(warning -> {
            assertThat(warning.code().text()).isEqualTo(code);
            assertThat(warning.message()).contains(words);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target=table(3: 1)",
                "target=normal(0, 1) & chains=1",
                "target=normal(0, 1) & chains=32",
                "sampler=gibbs & conditionals=x ~ N(0.9y, 0.436); y ~ N(0.9x, 0.436) & target=exp(-(x^2 - 1.8 x y + y^2)/0.38)",
                "sampler=gibbs & conditionals=x ~ U(-sqrt(1 - y^2), sqrt(1 - y^2)); y ~ U(-sqrt(1 - x^2), sqrt(1 - x^2)) & target=x^2 + y^2 < 1",
                "sampler=gibbs & conditionals=k ~ binomial(16, p); p ~ beta(k + 2, 20 - k) & target=choose(16, k) p^(k + 1) (1 - p)^(19 - k)",
                "sampler=gibbs & conditionals=k ~ binomial(m, p); p ~ beta(k + 2, m - k + 4); m ~ k + poisson(16 (1 - p))"
            })
    void doesNotWarnOfWhatOnlyLooksOdd(String line) {
        assertThat(run(line).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target=exp(-x^2/2) & step=0.001",
                "target=mixture(0.5, normal(0, 1), 0.5, normal(50, 1)) & step=1 & start=0",
                "target=normal(0, 1) & sampler=independence & proposal=uniform(-1, 1)",
                "logTarget=-(x^2 - 1.998 x y + y^2)/0.004 & sampler=slice"
            })
    void theFirstMendCuresTheRun(String line) {
        Result before = run(line);
        Map<String, String> mended = new HashMap<>(before.inputs());
        mended.putAll(before.warnings().stream()
                .flatMap(warning -> warning.mends().stream())
                .findFirst()
                .orElseThrow()
                .inputs());
        assertThat(Report.run(McmcMethodTest.METHOD, mended, Runs.compute()).warnings())
                .isEmpty();
    }

    /**
     * Of 200 honest 95% intervals, fewer than 177 cover with chance 2e-4. If at most 1% of sound runs warn, more than 8
     * do with chance 2e-4.
     */
    @Test
    void intervalsCoverAndFalseAlarmsAreRare() {
        List<Result> results = IntStream.rangeClosed(1, 200)
                .mapToObj(seed -> run("target=gamma(3, 2) & n=6000 & warmup=200 & seed=" + seed))
                .toList();
        assertThat(results)
                .filteredOn(result -> Math.abs(result.quantity("x", "mean") - 1.5) < 1.96 * result.quantity("x", "se"))
                .hasSizeGreaterThanOrEqualTo(177);
        assertThat(results).filteredOn(result -> !result.warnings().isEmpty()).hasSizeLessThanOrEqualTo(8);
    }
}
