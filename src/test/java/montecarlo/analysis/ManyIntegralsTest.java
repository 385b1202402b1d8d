package montecarlo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import montecarlo.base.Budget;
import montecarlo.formula.Formulas;
import montecarlo.formula.Numerals;
import montecarlo.model.Model;
import montecarlo.model.ModelParser;
import montecarlo.numeric.Integral;
import montecarlo.sampling.estimate.Domain;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManyIntegralsTest {
    private static Integral integral(String formula, String over) {
        Model model = Model.of(ModelParser.parse(over));
        return new ManyIntegrals(new Domain(model.steps()).axes().orElseThrow(), Budget.standard())
                .of(model.scope().scalar(Formulas.parse(formula, model.scope().names())));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(u)^2                | u[10] from 0 to 1                               | 155/6
            prod(exp(u))            | u[5] from 0 to 1                                | (e - 1)^5
            exp(-sum(u^2)/2)        | u[7] from -inf to inf                           | (2pi)^3.5
            x                       | x from 0 to 2; y from 0 to 3; z from 5 to 1     | -24
            x y / z                 | x from 0 to 1; y from 0 to x; z from 1 to e     | 1/8
            (x > 0) * (y > 1) * z^2 | x ~ normal(0, 1); y ~ exponential(1); z ~ t(4)  | 1/e
            mean(k)^2               | k[4] ~ poisson(2)                               | 4.5
            """)
    void sumsAndProductsComeApart(String formula, String over, String exact) {
        assertThat(integral(formula, over).value()).isCloseTo(Numerals.number(exact), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 / (sum(u) + 1)   | u[4] from 0 to 1
            sum(u^2) < 1       | u[3] from -1 to 1
            z                  | x from 0 to 1; y from 0 to x; z from 0 to y
            """)
    void whatDoesNotComeApartIsLeftUnknown(String formula, String over) {
        assertThat(integral(formula, over).status()).isEqualTo(Integral.Status.UNSURE);
    }

    @Test
    void oneDivergentFactorMakesTheWholeDiverge() {
        assertThat(integral("x y z", "x ~ cauchy(0, 1); y from 0 to 1; z from 0 to 1")
                        .diverges())
                .isTrue();
        assertThat(integral("x", "x from 0 to 1; y from 0 to inf").diverges()).isTrue();
    }

    @Property(seed = "1", tries = 25)
    void theSquareOfASumHasItsMeanSquaredPlusItsVariance(
            @ForAll @IntRange(min = 1, max = 30) int terms, @ForAll @IntRange(min = 1, max = 9) int rate) {
        assertThat(integral("sum(w)^2", "w[" + terms + "] ~ exponential(" + rate + ")")
                        .value())
                .isCloseTo(terms * (terms + 1.0) / rate / rate, withinPercentage(1e-5));
    }
}
