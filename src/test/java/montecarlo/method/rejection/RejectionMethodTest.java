package montecarlo.method.rejection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.formula.Numerals;
import montecarlo.method.DrawChecks;
import montecarlo.method.Method;
import montecarlo.method.Report;
import montecarlo.method.Result;
import montecarlo.method.Run;
import montecarlo.method.Runs;
import montecarlo.method.chart.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each sound run has two tests that fail once in 10,000 seeds or less, and bounds of five standard errors. */
class RejectionMethodTest {
    private static final Method METHOD = new RejectionMethod();

    private static String[] inputs(String target, String lower, String upper, String proposal, String... more) {
        return Stream.concat(
                        Stream.of("target", target, "lower", lower, "upper", upper, "proposal", proposal),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2x                       | 0  | 1  | ''                    | beta(2, 1)          | 2              | 1
            30x^4(1-x)               | 0  | 1  | ''                    | beta(5, 2)          | 2.4576         | 1
            3x^2                     | '' | '' | uniform(0, 1)         | beta(3, 1)          | 3              | 1
            exp(-t^2/2)              | '' | '' | laplace(0, 1)         | normal(0, 1)        | 2sqrt(e)       | sqrt(2pi)
            normal(0, 1)             | 4  | '' | 4 + exponential(4)    | truncate(normal(0, 1), 4, inf) | dnorm(4)/4 | pnorm(-4)
            exp(-x^2/2)              | 0  | '' | laplace(0, 1)         | truncate(normal(0, 1), 0, inf) | 2sqrt(e) | sqrt(pi/2)
            cauchy(0, 1)             | 5  | '' | 5/x^2                 | truncate(cauchy(0, 1), 5, inf) | 1/(5pi) | atan(1/5)/pi
            exp(-x)/sqrt(x)          | 0  | '' | gamma(0.5, 0.5)       | gamma(0.5, 1)       | sqrt(2pi)      | sqrt(pi)
            dnorm(x, 116, 0.5)       | 0  | 200 | ''                   | normal(116, 0.5)    | 400dnorm(0)    | 1
            table(1: 0.2, 2.5: 0.8)  | '' | '' | ''                    | table(1: 0.2, 2.5: 0.8) | 1.6        | 1
            binomial(10, 0.5)        | '' | '' | ''                    | binomial(10, 0.5)   | 11 * 252/1024  | 1
            poisson(2)               | '' | '' | poisson(3)            | poisson(2)          | e              | 1
            choose(4, k)             | '' | '' | discreteuniform(0, 4) | binomial(4, 0.5)    | 30             | 16
            """)
    void drawsTheTargetUnderTheLeastEnvelope(
            String target, String lower, String upper, String proposal, String law, String supremum, String area) {
        String[] inputs = inputs(target, lower, upper, proposal, "n", "20000");
        Result result = Runs.run(METHOD, inputs);
        double least = Numerals.number(supremum);
        double rate = Numerals.number(area) / result.figure("bound");
        assertThat(result.warnings()).isEmpty();
        assertThat(result.figure("bound")).isBetween(least * (1 - 1e-12), least * 1.001);
        assertThat(result.figure("expectedAcceptanceRate")).isCloseTo(rate, within(1e-9));
        assertThat(result.figure("acceptanceRate")).isCloseTo(rate, within(5 * rate * Math.sqrt((1 - rate) / 20_000)));
        DrawChecks.assertFollow(Runs.column(Runs.prepare(METHOD, inputs), "x"), law);
    }

    @Test
    void worksInLogsWhereTheTargetUnderflows() {
        String[] inputs = inputs("x^199 (1-x)^3999", "0", "1", "");
        Result result = Runs.run(METHOD, inputs);
        assertThat(result.figures().get("bound")).isNull();
        assertThat(result.figure("logBound"))
                .isCloseTo(199 * Math.log(199.0 / 4198) + 3999 * Math.log(3999.0 / 4198), within(2e-4));
        assertThat(result.warnings()).isEmpty();
        DrawChecks.assertFollow(Runs.column(Runs.prepare(METHOD, inputs), "x"), "beta(200, 4000)");
    }

    @Test
    void aSqueezeSavesEvaluationsAndChangesNoDraw() {
        String[] plain = inputs("exp(-x^2/2)", "", "", "laplace(0, 1)", "n", "40000");
        String[] squeezed = inputs("exp(-x^2/2)", "", "", "laplace(0, 1)", "n", "40000", "squeeze", "1 - x^2/2");
        Result result = Runs.run(METHOD, squeezed);
        double unsettled = 1 - 4 * Math.sqrt(2) / 3 / result.figure("bound");
        assertThat(result.warnings()).isEmpty();
        assertThat(result.figure("targetEvaluations") / result.figure("proposals"))
                .isCloseTo(unsettled, within(5 * 0.5 / Math.sqrt(result.figure("proposals"))));
        assertThat(Runs.column(Runs.prepare(METHOD, squeezed), "x"))
                .isEqualTo(Runs.column(Runs.prepare(METHOD, plain), "x"));
    }

    @Test
    void aLowBoundDrawsTheClippedTargetAndSaysSo() {
        String[] inputs = inputs("2x", "0", "1", "", "bound", "1");
        Result result = Runs.run(METHOD, inputs);
        assertThat(result.warningCodes()).containsExactly("envelope-violated", "poor-fit");
        assertThat(result.figure("expectedAcceptanceRate")).isCloseTo(0.75, within(1e-9));
        DrawChecks.assertFollow(
                Runs.column(Runs.prepare(METHOD, inputs), "x"), x -> (x < 0.5 ? x * x : x - 0.25) / 0.75);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + exp(-1e16 (x-0.3)^2) | 0  | 1  | ''             | bound   | 1.5                     | envelope-violated
            t(30)                    | '' | '' | normal(0, 2)   | bound   | 3                       | envelope-violated
            2x                       | 0  | 1  | ''             | squeeze | 3(0.5 < x < 0.5000001)  | squeeze-violated
            x > 0.5                  | 0  | 1  | ''             | squeeze | 0.0001                  | squeeze-violated
            normal(0, 1)             | '' | '' | uniform(-4, 4) | squeeze | ''                      | support-not-covered
            """)
    void warnsOfFaultsTooSmallForTheDrawsToShow(
            String target, String lower, String upper, String proposal, String field, String value, String code) {
        Result result = Runs.run(METHOD, inputs(target, lower, upper, proposal, field, value, "n", "200"));
        assertThat(result.warningCodes()).containsExactly(code);
        Map<String, String> mended = new HashMap<>(result.inputs());
        mended.putAll(result.warnings().get(0).mends().get(0).inputs());
        assertThat(Report.run(METHOD, mended, Runs.compute()).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cauchy(0, 1)   | '' | '' | normal(0, 1)   | toward
            beta(0.5, 2)   | '' | '' | ''             | near x = 0
            gamma(0.5, 1)  | '' | '' | exponential(0.5) | near x = 0
            poisson(5)     | '' | '' | poisson(3)     | toward +∞
            exp(-x^2/2)    | '' | '' | ''             | Set lower and upper
            dnorm(x, 500, 1e-6) | 0 | 1000 | ''       | one proposal in
            """)
    void suggestsAProposalThatWorks(String target, String lower, String upper, String proposal, String cause) {
        Refusal.Fault fault = Runs.refusal(METHOD, inputs(target, lower, upper, proposal));
        assertThat(fault.field()).isEqualTo("proposal");
        assertThat(fault.message()).contains(cause);
        assertThat(Runs.run(
                                METHOD,
                                inputs(target, lower, upper, fault.suggestions().get(0)))
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(x)       | 0  | 6  | ''                    | ''   | target
            1/x          | 0  | 1  | ''                    | ''   | target
            0            | 0  | 1  | ''                    | ''   | target
            x - 2        | '' | '' | discreteuniform(1, 5) | ''   | target
            2x           | 0  | 1  | ''                    | 1e15 | bound
            2x           | 0  | 1  | ''                    | -1   | bound
            2x           | 0  | 1  | uniform(2, 3)         | ''   | proposal
            normal(0, 1) | '' | '' | poisson(3)            | ''   | proposal
            poisson(3)   | '' | '' | exp(-x)               | ''   | proposal
            """)
    void laysEachFaultAtItsField(
            String target, String lower, String upper, String proposal, String bound, String field) {
        assertThat(Runs.refusal(METHOD, inputs(target, lower, upper, proposal, "bound", bound))
                        .field())
                .isEqualTo(field);
    }

    @Test
    void aLongerRunExtendsAShorterOne() {
        double[] longer = Runs.column(Runs.prepare(METHOD, inputs("2x", "0", "1", "", "n", "40000")), "x");
        assertThat(longer)
                .hasSize(40_000)
                .startsWith(Runs.column(Runs.prepare(METHOD, inputs("2x", "0", "1", "", "n", "17000")), "x"));
    }

    @Test
    void theWalkthroughTellsTheRunsOwnProposals() {
        String[] inputs = inputs("2x", "0", "1", "", "n", "30", "squeeze", "x");
        Run run = Runs.prepare(METHOD, inputs);
        List<Series> points = run.walkthrough().orElseThrow().steps().stream()
                .flatMap(step -> step.kept().stream())
                .toList();
        assertThat(points).hasSize((int) Runs.run(METHOD, inputs).figure("proposals"));
        assertThat(points.stream()
                        .filter(point -> point.label().startsWith("Accepted"))
                        .mapToDouble(point -> point.x()[0])
                        .toArray())
                .isEqualTo(Runs.column(run, "x"));
        assertThat(points).allMatch(point -> point.label().equals("Rejected") == point.y()[0] > 2 * point.x()[0]);
    }
}
