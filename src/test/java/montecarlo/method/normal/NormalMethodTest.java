package montecarlo.method.normal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import montecarlo.method.Method;
import montecarlo.method.Result;
import montecarlo.method.Run;
import montecarlo.method.Runs;
import montecarlo.method.Walkthrough;
import montecarlo.sampling.normal.Ziggurat;
import montecarlo.summary.PairMoments;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each bound is five standard errors (false alarms 6e-7); each test of fit has false alarms of 1e-4. */
class NormalMethodTest {
    private static final Method METHOD = new NormalMethod();

    /** The last column bounds the standard deviation of the uniforms that one draw takes. */
    @ParameterizedTest
    @CsvSource({
        "box-muller, 128, 1, 1, 0",
        "polar, 128, 0.7853981634, 1.2732395447, 0.84",
        "exponential-rejection, 128, 0.7601734505, 3.6309784939, 1.29",
        "ziggurat, 128, 0.9877925, 1.0409, 0.3",
        "inversion, 128, 1, 1, 0"
    })
    void eachAlgorithmIsNormalAtItsKnownCost(
            String algorithm, String layers, double rate, double uniforms, double spread) {
        int n = 400_000;
        Result result =
                Runs.run(METHOD, "algorithm", algorithm, "layers", layers, "mean", "125", "sd", "15", "n", "" + n);
        assertThat(result.figure("fitP")).isGreaterThan(1e-4);
        assertThat(result.quantity("x", "mean")).isCloseTo(125, within(5 * 15 / Math.sqrt(n)));
        assertThat(result.quantity("x", "sd")).isCloseTo(15, within(5 * 15 / Math.sqrt(2.0 * n)));
        assertThat(result.figure("acceptanceRate")).isCloseTo(rate, within(5 * rate * Math.sqrt(2 * (1 - rate) / n)));
        assertThat(result.figure("uniformsPerDraw")).isCloseTo(uniforms, within(5 * spread / Math.sqrt(n)));
        assertThat(Way.chosen(algorithm).exhibit(128).algorithm().uniformsPerDraw())
                .isCloseTo(uniforms, within(1e-4));
    }

    /** With few layers, many draws go through the overhangs and the tail. A draw's uniforms have an sd below 2. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 8})
    void aCoarseZigguratIsStillExact(int layers) {
        Result result = Runs.run(METHOD, "algorithm", "ziggurat", "layers", "" + layers, "n", "1e6");
        assertThat(result.figure("fitP")).isGreaterThan(1e-4);
        assertThat(result.figure("uniformsPerDraw"))
                .isCloseTo(Ziggurat.of(layers).uniformsPerDraw(), within(5 * 2e-3));
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void successiveDrawsAreUncorrelated(Way way) {
        double[] x = Runs.column(Runs.prepare(METHOD, "algorithm", way.choice().value(), "n", "40001"), "x");
        assertThat(PairMoments.of(x, Arrays.copyOfRange(x, 1, x.length), 0, 40_000)
                        .correlation())
                .isCloseTo(0, within(5 / 200.0));
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void theWalkthroughTellsOfTheRunsOwnDraws(Way way) {
        Run run = Runs.prepare(METHOD, "algorithm", way.choice().value(), "layers", "4", "mean", "125", "sd", "15");
        Walkthrough walkthrough = run.walkthrough().orElseThrow();
        double[] told = walkthrough.steps().stream()
                .flatMap(step -> Pattern.compile("Scaled, x = (.*)\\.$")
                        .matcher(step.sentence())
                        .results())
                .flatMap(match -> Stream.of(match.group(1).split(" and ")))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(told).containsExactly(Arrays.copyOf(Runs.column(run, "x"), Walkthrough.DRAWS), within(0.006));
        assertThat(walkthrough.steps().stream().map(Walkthrough.Step::line).distinct())
                .hasSameSizeAs(walkthrough.algorithm());
    }

    @ParameterizedTest
    @CsvSource({"0, 0, sd", "0, -1, sd", "0, inf, sd", "inf, 1, mean", "1e15, 1, sd"})
    void impossibleParametersAreRefused(String mean, String sd, String field) {
        assertThat(Runs.refusal(METHOD, "mean", mean, "sd", sd).field()).isEqualTo(field);
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void oneDrawIsEnoughForAPage(Way way) {
        Result result = Runs.run(METHOD, "algorithm", way.choice().value(), "n", "1");
        assertThat(result.quantity("x", "mean")).isFinite();
        assertThat(result.tables().get(0).rows()).hasSize(5);
    }
}
