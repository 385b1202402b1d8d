package montecarlo.method.importance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.formula.Numerals;
import montecarlo.method.Method;
import montecarlo.method.Result;
import montecarlo.method.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An estimate is held to five of its own standard errors, which a sound one misses under 1 time in a million. */
class ImportanceMethodTest {
    private static final Method METHOD = new ImportanceMethod();

    private static String[] inputs(String h, String target, String proposal, String more) {
        return Stream.concat(
                        Stream.of("h", h, "target", target, "proposal", proposal),
                        Stream.of(more.split("&"))
                                .filter(pair -> !pair.isEmpty())
                                .flatMap(pair -> Stream.of(pair.split("=", 2))))
                .toArray(String[]::new);
    }

    private static Result run(String h, String target, String proposal, String more) {
        return Runs.run(METHOD, inputs(h, target, proposal, more));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x >= 4    | normal(0, 1)          | 4 + exponential(1)     | ''                             | 3.167124183311992e-5
            1         | cauchy(0, 1)          | 5/x^2                  | lower=5                        | atan(0.2) / pi
            1         | normal(0, 1)          | 20 + exponential(20)   | lower=20                       | 2.7536241186062337e-89
            x^2       | laplace(0, 1)         | normal(0, 4)           | ''                             | 2
            log(x)    | exponential(1)        | cauchy(1, 1)           | ''                             | -0.5772156649015329
            exp(30x)  | normal(0, 1)          | 30 + t(5)              | ''                             | exp(450)
            k >= 9    | binomial(10, 0.5)     | discreteuniform(8, 10) | ''                             | 11/1024
            x         | x^199 (1-x)^3999      | 0.048 + 0.004 * t(4)   | normalize=yes&lower=0&upper=1  | 200/4200
            x^2       | exp(2000 - x^2/2)     | t(5)                   | normalize=yes                  | 1
            """)
    void theIntegralIsFoundOnAnyScale(String h, String target, String proposal, String more, String answer) {
        Result result = run(h, target, proposal, more);
        double exact = Numerals.number(answer);

        assertThat(result.figure("reference")).isCloseTo(exact, withinPercentage(1e-4));
        assertThat(result.figure("estimate")).isCloseTo(exact, within(5 * result.figure("se")));
        assertThat(result.warnings()).isEmpty();
    }

    /** Exactly, p(1 − p) over e^16 Φ(−7) − p², with p = Φ(−3). The estimate's relative error is 0.7% at this n. */
    @Test
    void theVarianceIsComparedWithPlainDraws() {
        assertThat(run("x > 3", "normal(0, 1)", "normal(4, 1)", "n=2e5").figure("varianceRatio"))
                .isCloseTo(141.15, withinPercentage(5));
    }

    /** For N(0, 1) from N(0, 2), the share is √7/4. Its relative error is 0.2% at this n. */
    @Test
    void theEffectiveSampleSizeIsKishs() {
        Result result = run("x", "3 exp(-x^2/2)", "normal(0, 2)", "n=1e5&normalize=yes");

        assertThat(result.figure("ess")).isCloseTo(1e5 * Math.sqrt(7) / 4, withinPercentage(1.5));
        assertThat(result.figure("targetMass")).isCloseTo(3 * Math.sqrt(2 * Math.PI), withinPercentage(1e-4));
    }

    @Test
    void aPerfectProposalLeavesNoErrorAndEarnsNoWarning() {
        Result result = run("x", "exponential(1)", "gamma(2, 1)", "");

        assertThat(result.answer().value()).isEqualTo("1");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void aLargeOffsetLeavesTheSelfNormalisedErrorAsItWas() {
        assertThat(run("1e9 + x", "normal(0, 1)", "t(3)", "normalize=yes").figure("se"))
                .isCloseTo(run("x", "normal(0, 1)", "t(3)", "normalize=yes").figure("se"), withinPercentage(0.01));
    }

    @Test
    void anAnswerTooSmallToHoldIsNotShownAsZero() {
        assertThat(Runs.refusal(METHOD, inputs("x > 40", "normal(0, 1)", "normal(40, 1)", ""))
                        .message())
                .contains("10^-349");
    }

    /** Of 1,000 sound intervals, from 915 to 980 hold the answer in all but 1 case in 100,000. */
    @Test
    void selfNormalisedIntervalsCover() {
        assertThat(run("x", "exp(-(2.5-x)^2/2)/(1+x^2)", "normal(2.5, 1)", "normalize=yes&n=2000&replicates=1000")
                        .figure("coverage"))
                .isBetween(0.915, 0.98);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 | laplace(0, 1) | normal(0, 1)        | ''            | heavy-tail
            1   | t(5)          | 10 + exponential(1) | lower=10      | heavy-tail
            x   | normal(0, 1)  | exponential(1)      | normalize=yes | support-not-covered
            x   | normal(0, 1)  | normal(6, 1)        | normalize=yes | low-ess
            x   | normal(0, 1)  | normal(90, 1)       | normalize=yes | few-hits
            x   | cauchy(0, 1)  | cauchy(0, 2)        | ''            | divergent
            """)
    void aTrapEarnsItsWarning(String h, String target, String proposal, String more, String code) {
        assertThat(run(h, target, proposal, more).warningCodes()).contains(code);
    }

    @Test
    void theMendForALightTailCuresIt() {
        String better = run("x^2", "laplace(0, 1)", "normal(0, 1)", "")
                .warnings()
                .get(0)
                .mends()
                .get(0)
                .inputs()
                .get("proposal");

        assertThat(run("x^2", "laplace(0, 1)", better, "").warnings()).isEmpty();
    }

    @Test
    void eachComparedProposalGetsItsOwnVerdict() {
        Result result = run("x^2", "laplace(0, 1)", "2 * t(3)", "alternatives=normal(0, 1)\nlaplace(0, 3)");

        assertThat(result.warnings()).isEmpty();
        assertThat(result.tables().get(0).rows())
                .extracting(row -> row.get(4).substring(0, 1))
                .containsExactly("✓", "⚠", "✓");
    }

    @Test
    void theDownloadedDrawsAverageToTheEstimate() {
        String[] inputs = inputs("1", "normal(0, 1)", "20 + exponential(20)", "lower=20");

        assertThat(DoubleStream.of(Runs.column(Runs.prepare(METHOD, inputs), "value"))
                        .average()
                        .orElseThrow())
                .isCloseTo(Runs.run(METHOD, inputs).figure("estimate"), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            proposal     | 1       | normal(0, 1) | normal(0, -1) | ''
            proposal     | 1       | poisson(3)   | normal(0, 1)  | ''
            target       | 1       | sin(x)       | normal(0, 1)  | ''
            h            | log(x)  | normal(0, 1) | normal(0, 1)  | ''
            h            | y       | exp(-x^2)    | normal(0, 1)  | ''
            alternatives | 1       | normal(0, 1) | normal(0, 1)  | alternatives=normal(0,
            """)
    void badInputIsRefusedAtItsField(String field, String h, String target, String proposal, String more) {
        assertThat(Runs.refusal(METHOD, inputs(h, target, proposal, more)).field())
                .isEqualTo(field);
    }
}
