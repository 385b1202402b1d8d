package montecarlo.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import montecarlo.analysis.Target;
import montecarlo.base.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
    private static double at(String text, double x) {
        return Program.compile("x", Target.inX(Formulas.parse(text), text))
                .points()
                .applyAsDouble(x);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/formulas/readings.tsv", delimiter = '\t')
    void formulasAreReadAsPeopleMeanThem(String typed, String inFull) {
        for (double x : new double[] {0.7, 1.5, 2.25}) {
            assertThat(at(typed, x)).isNotNaN().isCloseTo(at(inFull, x), within(1e-12));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/formulas/functions.csv", delimiter = ';')
    void functionsAgreeWithR(String call, double value) {
        assertThat(at(call, 0)).isCloseTo(value, within(1e-11 * Math.abs(value)));
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/formulas/refusals.tsv", delimiter = '\t')
    void faultsAreNamedAndMended(ArgumentsAccessor row) {
        Refusal.Fault fault = assertThrows(Refusal.class, () -> at(String.valueOf(row.get(0)), 1))
                .faults()
                .get(0);
        assertThat(fault.message()).contains(row.getString(1));
        assertThat(fault.suggestions().stream().limit(1))
                .containsExactlyElementsOf(
                        row.toList().stream().skip(2).map(String::valueOf).toList());
        fault.suggestions()
                .forEach(suggestion ->
                        assertThatCode(() -> Formulas.parse(suggestion)).doesNotThrowAnyException());
    }

    @Test
    void aFaultPointsAtItsCharacterEvenAfterAHeading() {
        assertThat(assertThrows(Refusal.class, () -> Formulas.parse("f(x) = 1 + $"))
                        .faults()
                        .get(0)
                        .position())
                .isEqualTo(11);
    }

    @Test
    void limitsHoldAtTheirStatedSize() {
        int deep = Formulas.MAX_NESTING;
        assertThat(at("(".repeat(deep) + "x" + ")".repeat(deep), 2)).isEqualTo(2);
        assertThat(at("x" + "+x".repeat(Formulas.MAX_CHAIN - 1), 1)).isEqualTo(Formulas.MAX_CHAIN);
        assertThat(at("x" + " ".repeat(Formulas.MAX_LENGTH - 1), 2)).isEqualTo(2);
        for (String tooMuch : List.of(
                "(".repeat(deep + 1) + "x" + ")".repeat(deep + 1),
                "x" + "+x".repeat(Formulas.MAX_CHAIN),
                "x" + " ".repeat(Formulas.MAX_LENGTH),
                "-".repeat(3000) + "x",
                "x" + "^x".repeat(1500),
                "x" + "!".repeat(3000),
                "√".repeat(3000) + "x",
                "logit(".repeat(50) + "x" + ")".repeat(50))) {
            assertThatThrownBy(() -> Formulas.parse(tooMuch))
                    .isInstanceOf(Refusal.class)
                    .hasMessageMatching(".*(limit|longer).*");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "N(0, 1); true",
                "exp(2); true",
                "4 + Exp(1); true",
                "U[0, 1]; true",
                "beta(2, 3); true",
                "nromal(0, 1); true",
                "normal(mu, 1); true",
                "exp(-x); false",
                "exp(-1); false",
                "t(1 - t); false",
                "gamma(x); false",
                "1; false",
                "dnorm(x); false"
            })
    void aTargetIsADistributionOrAFormula(String text, boolean law) {
        assertThat(Formulas.meansLaw(text)).isEqualTo(law);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "N(0, 2^2); normal with mean 0 and standard deviation 4 (variance 16)",
                "X ~ Normal(σ = 2, μ = 1); normal with mean 1 and standard deviation 2 (variance 4)",
                "gamma(2, scale = 4); gamma with shape 2 and rate 0.25 (scale 4, mean 8)",
                "U[0, 2]; uniform from 0 to 2",
                "χ²(3); chi-squared with 3 degrees of freedom",
                "1 - Student-t(3)/2; Student's t with 3 degrees of freedom, multiplied by -0.5, shifted by 1",
                "truncate(Po(3), lower = 1); Poisson with mean 3, truncated to the range from 1 to ∞",
                "table(1: 1/4, 0: 3/4); a table: 0 with probability 0.75 and 1 with probability 0.25"
            })
    void aDistributionSaysHowItWasRead(String text, String description) {
        assertThat(Formulas.parseLaw(text).distribution().description()).isEqualTo(description);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "normal(0, -1); sd must be above 0",
                "beta(2); needs a value for b",
                "nromal(0, 1); Did you mean normal",
                "dnorm(0, 1); Did you mean normal",
                "table(0: 0.3, 1: 0.6); sum to 0.9",
                "0.3*N(0, 1) + 0.7*N(5, 1); use mixture",
                "N(0, 1)^2; only be shifted",
                "normal(mu, 1); must be numbers",
                "truncate(U(0, 1), 2, 3); holds none",
                "binomial(2.5, 0.5); whole number",
                "gamma(2, rate = 1, scale = 1); second time",
                "hypergeometric(1e9, 1e9, 1e9); at most 1e6"
            })
    void badDistributionsAreRefused(String text, String reason) {
        assertThatThrownBy(() -> Formulas.parseLaw(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }
}
