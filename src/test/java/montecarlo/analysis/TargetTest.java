package montecarlo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TargetTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = ';',
            value = {
                "sin(x); cannot be negative",
                "(t - 3)^2 - 1e-6; at t = 2.999",
                "sqrt(x - 1); undefined",
                "log(x); cannot be negative"
            })
    void aFormulaThatIsNoDensityIsRefused(String text, String reason) {
        assertThatThrownBy(() -> Target.read(text, new Interval(0, 6)).requireDensity(Budget.standard()))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest(name = "{0} from {1}")
    @CsvSource(
            delimiter = ';',
            value = {
                "normal(0, 1); exponential(1); 0.5",
                "normal(0, 1); t(3); 0",
                "normal(0, 1); uniform(-9, 9); 0",
                "(x > 4)*dnorm(x); 4 + exponential(1); 0",
                "uniform(0, 4); mixture(0.5, U(0, 1), 0.5, U(2, 4)); 0.25",
                "dunif(x) + dnorm(x, 500, 0.001); U(0, 1); 0.5",
                "binomial(2, 0.5); bernoulli(0.5); 0.25",
                "1; U(0, 1); Infinity"
            })
    void theMassThatAProposalMissesIsMeasured(String text, String proposal, double missed) {
        Target target = Target.read(text, Interval.LINE);
        assertThat(Reach.of(target, target.formula(), Formulas.parseLaw(proposal), Budget.standard())
                        .missed())
                .isCloseTo(missed, within(1e-9));
    }

    @Test
    void theCdfOfAFormulaComesFromItsQuadrature() {
        Expr formula = Formulas.parse("exp(-(x - 116)^2/2)");
        Cumulative cumulative = new Cumulative(
                formula, "x", Integrals.quadrature(formula, "x", Interval.LINE, Budget.standard()), Budget.standard());
        assertThat(cumulative.cdf(117)).isCloseTo(0.841344746068543, within(1e-10));
        assertThat(cumulative.quantile(0.975)).isCloseTo(117.959963984540, within(1e-8));
    }
}
