package montecarlo.analysis.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.formula.Simplifier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedDensityTest {
    private static final double INF = Double.POSITIVE_INFINITY;

    private static TypedDensity density(String formula, double lower, double upper) {
        return TypedDensity.of(Target.read(formula, new Interval(lower, upper)), Budget.standard());
    }

    private static double errorAgainst(TypedDensity typed, String law) {
        Distribution exact = Formulas.parseLaw(law).distribution();
        double largest = typed.inverse().uError(exact);
        for (double u : new Interval(1e-15, 1 - 1e-15).grid(2_003)) {
            largest = Math.max(largest, InverseTable.uError(exact, u, typed.quantile(u), largest));
        }
        return largest;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exp(-x^2/2)                       | -Infinity | Infinity | normal(0, 1)
            exp(-(x-116)^2/2)                 | -Infinity | Infinity | normal(116, 1)
            exp(-(x-1e6)^2/2)                 | -Infinity | Infinity | normal(1e6, 1)
            exp(-((x+5000)/0.001)^2/2)        | -Infinity | Infinity | normal(-5000, 0.001)
            1e-200 exp(-x/1e20)               | 0         | Infinity | exponential(1e-20)
            5/x^2                             | 5         | Infinity | pareto(5, 1)
            x^-1.05                           | 1         | Infinity | pareto(1, 0.05)
            1/(1+x^2)                         | -Infinity | Infinity | cauchy(0, 1)
            1/sqrt(x(1-x))                    | 0         | 1        | beta(0.5, 0.5)
            x^-0.9 exp(-x)                    | 0         | Infinity | gamma(0.1, 1)
            x^-0.99                           | 0         | 1        | beta(0.01, 1)
            (1-x)^-0.7                        | 0         | 1        | beta(1, 0.3)
            x^199 (1-x)^3999                  | 0         | 1        | beta(200, 4000)
            x^-0.9 (1-x)^-0.9                 | 0         | 1        | beta(0.1, 0.1)
            exp(-abs(x-3))                    | -Infinity | Infinity | laplace(3, 1)
            1                                 | 2         | 5        | uniform(2, 5)
            (0<x<1) + 3(4<x<5)                | -Infinity | Infinity | mixture(0.25, uniform(0, 1), 0.75, uniform(4, 5))
            x^2                               | -1        | 1        | mixture(0.5, -1 * beta(3, 1), 0.5, beta(3, 1))
            abs(x-2)^-0.5                     | 1         | 3        | mixture(0.5, 2 - beta(0.5, 1), 0.5, 2 + beta(0.5, 1))
            dnorm(x) + dnorm(x, 1000, 0.01)   | -Infinity | Infinity | mixture(0.5, normal(0, 1), 0.5, normal(1000, 0.01))
            exp(-log(x)^2/18)/x               | 0         | Infinity | lognormal(0, 3)
            """)
    void meetsItsUErrorAgainstTheExactCdf(String formula, double lower, double upper, String law) {
        TypedDensity typed = density(formula, lower, upper);
        assertThat(errorAgainst(typed, law)).isLessThan(Interpolation.U_ERROR);
        assertThat(typed.inverse().uError(typed) + typed.cdfError()).isLessThan(Interpolation.U_ERROR);
    }

    @Property(tries = 25, seed = "3")
    void invertsAnyGammaDensityInOrder(
            @ForAll @DoubleRange(min = 0.1, max = 60) double shape,
            @ForAll @DoubleRange(min = 0.01, max = 500) double rate) {
        TypedDensity typed = density("x^(" + shape + " - 1) * exp(-" + rate + " * x)", 0, INF);
        assertThat(errorAgainst(typed, "gamma(" + shape + ", " + rate + ")")).isLessThan(Interpolation.U_ERROR);
        assertThat(DoubleStream.of(new Interval(0, 1).grid(5_000))
                        .map(typed::quantile)
                        .toArray())
                .isSorted();
    }

    @Test
    void neverDrawsAPoleItself() {
        TypedDensity typed = density("(x-1)^-0.9 + (2-x)^-0.9", 1, 2);
        assertThat(typed.quantile(1e-15)).isGreaterThan(1);
        assertThat(typed.quantile(1 - 1e-15)).isLessThan(2);
    }

    @Test
    void standsInFormulasAsItsNormalisedDensity() {
        Law law = Law.of(density("x^199 (1-x)^3999", 0, 1));
        double exact = Family.BETA.make(200, 4000).logDensity(0.05);
        assertThat(Simplifier.value(law.logDensity(Expr.of(0.05)))).isCloseTo(exact, within(1e-9));
        assertThat(Simplifier.value(law.density(Expr.of(0.05)))).isCloseTo(Math.exp(exact), within(1e-7));
        assertThat(Simplifier.value(law.density(Expr.of(2)))).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/x       | 1 | Infinity | does not fall fast enough toward +∞
            1/x       | 0 | 1        | grows too fast near x = 0
            sin(x)    | 0 | 6        | cannot be negative
            sqrt(1-x) | 0 | 2        | undefined
            x > 5     | 0 | 1        | 0 everywhere
            x^-1.01   | 1 | Infinity | pass 1e300
            """)
    void namesWhyAFormulaIsNoDensity(String formula, double lower, double upper, String cause) {
        assertThatThrownBy(() -> density(formula, lower, upper))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }
}
