package montecarlo.method.resampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import montecarlo.base.Refusal;
import montecarlo.method.DrawChecks;
import montecarlo.method.Method;
import montecarlo.method.Report;
import montecarlo.method.Result;
import montecarlo.method.Run;
import montecarlo.method.Runs;
import montecarlo.method.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A sound run's test of fit fails in under one seed in 10,000, and each other bound in under one in 100,000. */
class ResamplingMethodTest {
    private static final Method METHOD = new ResamplingMethod();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(-x^2/2)      | '' | '' | cauchy(0, 1)   | multinomial | normal(0, 1)
            exp(-x^2/2)      | '' | '' | cauchy(0, 1)   | systematic  | normal(0, 1)
            exp(-x^2/2)      | '' | '' | normal(0, 1)   | systematic  | normal(0, 1)
            p^199 (1-p)^3999 | 0  | 0.2 | ''            | multinomial | beta(200, 4000)
            cauchy(0, 1)     | 5  | '' | 5/x^2          | multinomial | truncate(cauchy(0, 1), 5, inf)
            x^-0.2           | 0  | 1  | ''             | systematic  | beta(0.8, 1)
            normal(1, 1)     | '' | '' | normal(0, 1)   | multinomial | normal(1, 1)
            poisson(4)       | '' | '' | geometric(0.2) | systematic  | poisson(4)
            poisson(4)       | '' | '' | poisson(3)     | multinomial | poisson(4)
            3^k/factorial(k) | '' | '' | geometric(0.2) | multinomial | poisson(3)
            """)
    void picksFollowTheTarget(String target, String lower, String upper, String proposal, String scheme, String law) {
        // With so large a pool, the picks are as good as independent.
        String[] inputs = {
            "target",
            target,
            "lower",
            lower,
            "upper",
            upper,
            "proposal",
            proposal,
            "scheme",
            scheme,
            "n",
            "400000",
            "size",
            "2000"
        };
        assertThat(Runs.run(METHOD, inputs).warnings()).isEmpty();
        double[] picks = Runs.column(Runs.prepare(METHOD, inputs), "x");
        assertThat(picks).hasSize(2_000);
        DrawChecks.assertFollow(picks, law);
    }

    @Test
    void countsWhatTheWeightsAreWorthAndHowManyPicksDiffer() {
        String[] inputs = {"target", "2x", "lower", "0", "upper", "1", "n", "100000", "size", "20000"};
        Result result = Runs.run(METHOD, inputs);
        // The weight 2u has mean 1 and mean square 4/3; by the delta method the ratio's sd is under 0.3/√n.
        assertThat(result.figure("ess") / 100_000).isCloseTo(0.75, within(1.5 / Math.sqrt(100_000)));
        assertThat(result.figure("distinct")).isEqualTo((double)
                DoubleStream.of(Runs.column(Runs.prepare(METHOD, inputs), "x"))
                        .distinct()
                        .count());
        assertThat(result.figure("paretoK")).isNegative();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cauchy(0, 1)                    | '' | '' | normal(0, 1)   | heavy-tail
            exponential(1)                  | '' | '' | exponential(2) | heavy-tail
            x^-0.6                          | 0  | 1  | ''             | heavy-tail
            geometric(0.2)                  | '' | '' | poisson(4)     | heavy-tail
            t(3)                            | '' | '' | t(5)           | heavy-tail
            normal(4, 1)                    | '' | '' | normal(0, 1)   | low-ess
            dnorm(x) + dnorm(x, 30, 0.1)    | '' | '' | normal(0, 2)   | low-ess
            normal(0, 1)                    | '' | '' | exponential(1) | support-not-covered
            """)
    void warnsOfABadProposalAndOffersOneThatWorks(
            String target, String lower, String upper, String proposal, String code) {
        Result result =
                Runs.run(METHOD, "target", target, "lower", lower, "upper", upper, "proposal", proposal, "n", "100000");
        Warning warning = result.warnings().stream()
                .filter(each -> each.code().text().equals(code))
                .findFirst()
                .orElseThrow();
        Map<String, String> mended = new HashMap<>(result.inputs());
        mended.putAll(warning.mends().get(0).inputs());
        assertThat(Report.run(METHOD, mended, Runs.compute()).warnings()).isEmpty();
    }

    /** For N(m, 1) from N(0, 1), the integral of (x − m)² f²/g is (1 + m²) exp(m²), whatever the target's scale. */
    @ParameterizedTest
    @ValueSource(strings = {"normal(2, 1)", "1e-200 exp(-(x-2)^2/2)"})
    void theErrorBarCountsHeavyWeightsThatTheRunHasNotMet(String target) {
        Result result = Runs.run(METHOD, "target", target, "proposal", "normal(0, 1)", "n", "20000", "size", "1000");
        double predicted = Math.sqrt(5 * Math.exp(4) / 20_000 + Math.pow(result.quantity("x", "sd"), 2) / 1_000);

        assertThat(result.quantity("x", "se")).isBetween(0.999 * predicted, 1.0);
    }

    @Test
    void warnsOfFarMorePicksThanThePoolIsWorth() {
        assertThat(Runs.run(METHOD, "target", "2x", "lower", "0", "upper", "1", "n", "200", "size", "5000")
                        .warningCodes())
                .containsExactly("low-ess");
    }

    @Test
    void warnsOfATargetWithNoFiniteMass() {
        assertThat(Runs.run(METHOD, "target", "1/x", "lower", "0", "upper", "1").warningCodes())
                .containsExactly("divergent");
    }

    @Test
    void refusesWhenNoDrawHasAnyWeight() {
        Refusal.Fault fault = Runs.refusal(METHOD, "target", "uniform(50, 51)", "proposal", "normal(0, 1)");
        assertThat(fault.field()).isEqualTo("proposal");
        assertThat(fault.suggestions()).containsExactly("uniform(50, 51)");
    }

    @Test
    void theWalkthroughTellsTheRunsOwnPicks() {
        Run run = Runs.prepare(METHOD, "target", "exp(-x^2/2)", "proposal", "cauchy(0, 1)", "n", "50000", "size", "60");
        double[] told = run.walkthrough().orElseThrow().steps().stream()
                .filter(step -> step.line() == 3)
                .mapToDouble(step -> step.kept().get(0).x()[0])
                .toArray();
        assertThat(told).isEqualTo(Runs.column(run, "x"));
    }
}
