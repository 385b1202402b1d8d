package montecarlo.method.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.formula.Numerals;
import montecarlo.method.Method;
import montecarlo.method.Result;
import montecarlo.method.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An estimate is held to five of its own standard errors, which a sound one misses under 1 time in 50,000. */
class IntegrationMethodTest {
    private static final Method METHOD = new IntegrationMethod();

    private static Result between(String integrand, String lower, String upper, String... more) {
        return Runs.run(
                METHOD,
                Stream.concat(Stream.of("integrand", integrand, "lower", lower, "upper", upper), Stream.of(more))
                        .toArray(String[]::new));
    }

    private static Result over(String integrand, String over, String... more) {
        return Runs.run(
                METHOD,
                Stream.concat(Stream.of("integrand", integrand, "over", over), Stream.of(more))
                        .toArray(String[]::new));
    }

    private static void assertFinds(Result result, double exact) {
        assertThat(result.figure("reference")).isCloseTo(exact, within(1e-6 * Math.abs(exact)));
        assertThat(result.figure("estimate")).isCloseTo(exact, within(5 * result.figure("se")));
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            3x^2;            0;    2;    8
            x^2;             1;    0;    -1/3
            θ(1 − θ);        0,5;  1;    1/12
            x/(1+x^2)^2;     0;    inf;  0.5
            exp(x);          -inf; 1;    e
            exp(-x);         inf;  2;    -exp(-2)
            exp(-x^2);       '';   '';   sqrt(pi)
            exp(-x^2);       inf;  -inf; -sqrt(pi)
            x^2 exp(x) / (1 + exp(x))^2; ''; ''; pi^2/3
            log(x);          0;    1;    -1
            """)
    void rangesOfEveryKindAreIntegrated(String integrand, String lower, String upper, String exact) {
        assertFinds(between(integrand, lower, upper), Numerals.number(exact));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x^2 + y^2 <= 1 | x from -1 to 1; y from -1 to 1          | pi
            x y            | x from 0 to 1; y from 0 to x            | 1/8
            exp(-y)        | x from 0 to 1; y from x to inf          | 1 - 1/e
            sqrt(x)        | x ~ exponential(1)                      | sqrt(pi)/2
            s^2            | u[10] from 0 to 1; s = sum(u)           | 155/6
            k              | p from 0 to 1; k ~ binomial(10, p)      | 5
            ok * log(x)    | x from -1 to 1; ok = x > 0              | -1
            """)
    void severalVariablesAndExpectationsAreIntegrated(String integrand, String over, String exact) {
        assertFinds(over(integrand, over), Numerals.number(exact));
    }

    /** The sample variance of 10^5 uniforms has a relative error of 0.3%, so 2% is seven of those. */
    @Test
    void aLargeOffsetKeepsItsVariance() {
        assertThat(between("1e9 + x", "0", "1", "n", "1e5").figure("variance"))
                .isCloseTo(1 / 12.0, withinPercentage(2));
    }

    /** The exact ratios are from the integrals of e^2x, e^x and x e^x. At this n they are estimated to within 1%. */
    @ParameterizedTest
    @CsvSource({"antithetic, 30.93", "control, 61.43"})
    void varianceIsReducedAsTheorySays(String technique, double ratio) {
        Result result = between("exp(x)", "0", "1", "technique", technique, "control", "x", "n", "2e5");

        assertFinds(result, Math.E - 1);
        assertThat(result.figure("varianceRatio")).isCloseTo(ratio, withinPercentage(5));
    }

    /** Of 1,000 sound intervals, from 915 to 980 hold the answer in all but 1 case in 100,000. */
    @ParameterizedTest
    @CsvSource({
        "plain, 1000",
        "antithetic, 1001",
        "control, 500",
        "stratified, 37",
        "stratified, 3001",
        "sobol, 50",
        "sobol, 3001"
    })
    void intervalsCoverForAnyTechniqueAndAnyN(String technique, String n) {
        Result result = over(
                "x + y^2",
                "x from 0 to 1; y from 0 to 1",
                "technique",
                technique,
                "control",
                "y",
                "n",
                n,
                "replicates",
                "1000");

        assertThat(result.figure("coverage")).isBetween(0.915, 0.98);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/x                          | x from 0 to 1       | divergent
            exp(x)                       | x from 0 to inf     | divergent
            x                            | x ~ cauchy(0, 1)    | divergent
            1 / (sum(z) + 6)             | z[4] ~ normal(0, 1) | divergent
            x^-0.75                      | x from 0 to 1       | heavy-tail
            z > 4                        | z ~ normal(0, 1)    | few-hits
            x + dnorm(x, 0.3, 1e-9)      | x from 0 to 1       | disagrees-with-reference
            """)
    void aTrapEarnsItsWarning(String integrand, String over, String code) {
        assertThat(over(integrand, over).warningCodes()).contains(code);
    }

    @Test
    void zeroHitsHaveNoErrorBar() {
        Result result = over("z > 7", "z ~ normal(0, 1)");

        assertThat(result.figures()).containsEntry("se", null).containsEntry("intervalUpper", null);
        assertThat(result.answer().value()).isEqualTo("No hits");
    }

    @Test
    void aConstantIsExactAndEarnsNoWarning() {
        Result result = between("3", "0", "2");

        assertThat(result.answer().value()).isEqualTo("6");
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void theMendForAFarOffPeakCuresIt() {
        Map<String, String> mend = between("dnorm(x, 5000, 1)", "0", "inf")
                .warnings()
                .get(0)
                .mends()
                .get(0)
                .inputs();

        assertFinds(between("dnorm(x, 5000, 1)", mend.get("lower"), mend.get("upper")), 1);
    }

    @Test
    void withNoReferenceTheVerdictSaysSo() {
        Result result = over("max(u)", "u[5] from 0 to 1");

        assertThat(result.figures()).containsEntry("reference", null);
        assertThat(result.unchecked()).anyMatch(sentence -> sentence.contains("no independent answer"));
    }

    @Test
    void theDownloadedDrawsAverageToTheEstimate() {
        String[] inputs = {"integrand", "x^2", "lower", "0", "upper", "3", "n", "20000"};

        assertThat(DoubleStream.of(Runs.column(Runs.prepare(METHOD, inputs), "value"))
                        .average()
                        .orElseThrow())
                .isCloseTo(Runs.run(METHOD, inputs).figure("estimate"), within(1e-12));
    }

    @Test
    void aComparisonHasARowForEachTechnique() {
        assertThat(between("exp(x)", "0", "1", "compare", "yes").tables().get(0).rows())
                .hasSize(5)
                .allMatch(row -> row.get(1).startsWith("1.7"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            integrand  | undefined        | integrand=sqrt(x)&lower=-1&upper=1
            integrand  | more than one    | integrand=x y&lower=0&upper=1
            integrand  | 1e308            | integrand=exp(x)&lower=0&upper=1000
            upper      | same infinity    | integrand=x&lower=inf&upper=inf
            lower      | leave this blank | integrand=x&lower=0&over=x from 0 to 1
            over       | keep             | integrand=x&over=x from 0 to 1; keep x > 0.5
            over       | Nothing          | integrand=x&over=x = 2
            control    | needed           | integrand=x&lower=0&upper=1&technique=control
            control    | diverges         | integrand=exp(-x)&lower=0&technique=control&control=x
            replicates | 10^8             | integrand=x&lower=0&upper=1&n=1e6&replicates=1000
            level      | between 0 and 1  | integrand=x&lower=0&upper=1&level=95
            n          | work limit       | integrand=sum(gamma(u))&over=u[1000] from 1 to 2&n=1e8
            """)
    void badInputIsRefusedAtItsField(String field, String says, String query) {
        Refusal.Fault fault = Runs.refusal(
                METHOD,
                Stream.of(query.split("&"))
                        .flatMap(pair -> Stream.of(pair.split("=", 2)))
                        .toArray(String[]::new));

        assertThat(fault.field()).isEqualTo(field);
        assertThat(fault.message()).contains(says);
    }
}
