package montecarlo.method.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import montecarlo.formula.Formulas;
import montecarlo.method.Method;
import montecarlo.method.Runs;
import montecarlo.method.importance.ImportanceMethod;
import montecarlo.method.integration.IntegrationMethod;
import montecarlo.method.inversetransform.InverseTransformMethod;
import montecarlo.method.mcmc.McmcMethod;
import montecarlo.method.normal.NormalMethod;
import montecarlo.method.rejection.RejectionMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text that a reader takes one way and a plain parser another must never be run the parser's way. */
class SlipsTest {
    @ParameterizedTest
    @CsvSource({"sinx, sin(x)", "cos2x, cos(2x)", "lnx, ln(x)", "arctanx, arctan(x)", "3ex, e*x", "xlnx, x*ln(x)"})
    void aFunctionRunIntoItsArgumentIsNoVariable(String typed, String meant) {
        assertThat(Runs.refusal(new IntegrationMethod(), "integrand", typed, "lower", "0", "upper", "1")
                        .message())
                .contains("Did you mean " + meant);
        assertThat(Runs.refusal(new McmcMethod(), "target", typed, "lower", "0", "upper", "1")
                        .message())
                .contains("Did you mean " + meant);
    }

    @Test
    void aDistributionWithoutBracketsIsNoVariable() {
        assertThat(Runs.refusal(new RejectionMethod(), "target", "normal", "lower", "0", "upper", "1")
                        .field())
                .isEqualTo("target");
        assertThat(Runs.refusal(new McmcMethod(), "target", "exponential", "lower", "0", "upper", "5")
                        .message())
                .contains("in brackets");
    }

    @ParameterizedTest
    @ValueSource(strings = {"density", "cdf", "quantile"})
    void aNamedDistributionIsNoConstant(String field) {
        for (String law : List.of("beta(2, 5)", "poisson(2)")) {
            assertThat(draws(new InverseTransformMethod(), field, law, "n", "50"))
                    .isEqualTo(draws(new InverseTransformMethod(), "distribution", law, "n", "50"));
        }
    }

    @Test
    void aNamedDistributionIsNoLogDensity() {
        assertThat(Runs.refusal(new McmcMethod(), "logTarget", "beta(2, 5)", "lower", "0", "upper", "1")
                        .field())
                .isEqualTo("logTarget");
    }

    @ParameterizedTest
    @CsvSource({
        "x^2 + xy^2, x^2 + x*y^2",
        "2xyz + z, 2*x*y*z + z",
        "1/x dx, 1/x",
        "F(x) = x^2, x^2",
        "F^-1(u) = sqrt(u), sqrt(u)",
        "exp(x + y) dy dx, exp(x + y)"
    })
    void booksNotationIsRead(String typed, String meant) {
        assertThat(Formulas.parse(typed)).isEqualTo(Formulas.parse(meant));
    }

    @Test
    void namesThatAreDefinedOrStandAloneStayWhole() {
        assertThat(Formulas.parse("xy dx dy", Set.of("x", "y")).variables()).containsExactlyInAnyOrder("x", "y");
        assertThat(Formulas.parse("xy - x dx", Set.of("x", "xy", "dx")).variables())
                .containsExactlyInAnyOrder("x", "xy", "dx");
        assertThat(Formulas.parse("xy^2").variables()).containsExactly("xy");
        assertThat(Formulas.parse("x/dx").variables()).containsExactlyInAnyOrder("x", "dx");
    }

    @Test
    void aChoiceMayBeSpeltAsInCodeOrProse() {
        assertThat(draws(new NormalMethod(), "algorithm", "Exponential rejection", "n", "50"))
                .isEqualTo(draws(new NormalMethod(), "algorithm", "exponential-rejection", "n", "50"));
        assertThat(Runs.run(
                                new ImportanceMethod(),
                                "h",
                                "x",
                                "target",
                                "dnorm(x)",
                                "proposal",
                                "t(3)",
                                "normalize",
                                "TRUE",
                                "n",
                                "100")
                        .inputs())
                .containsEntry("normalize", "yes");
    }

    private static double[] draws(Method method, String... inputs) {
        return Runs.column(Runs.prepare(method, inputs), "x");
    }
}
