package montecarlo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import montecarlo.base.Budget;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Numerals;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupremumTest {
    private static Supremum of(String top, String proposal, double lower, double upper) {
        Target target = Target.read(top, new Interval(lower, upper));
        Expr bottom = Formulas.parseLaw(proposal).density(Target.X);
        return target.isDiscrete()
                ? Supremum.of(
                        target.formula(),
                        bottom,
                        target.law().orElseThrow().distribution(),
                        target.range(),
                        Budget.standard())
                : Supremum.of(target.formula(), bottom, target.range(), Budget.standard());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2x                                   | uniform(0, 1)        | 0         | 1        | 2
            beta(5, 2)                           | uniform(0, 1)        | 0         | 1        | 2.4576
            exp(-x^2/2)                          | laplace(0, 1)        | -Infinity | Infinity | 2sqrt(e)
            exp(-x^2/2)                          | normal(0, 1)         | -Infinity | Infinity | sqrt(2pi)
            normal(0, 1)                         | cauchy(0, 1)         | -Infinity | Infinity | sqrt(2pi/e)
            exp(-x^2/2)                          | 10 + exponential(10) | 10        | Infinity | exp(-50)/10
            1 + 99exp(-1e14 (x-0.7312)^2)        | uniform(0, 1)        | 0         | 1        | 100
            dnorm(x) + dnorm(x, 3000, 0.001)     | cauchy(0, 1)         | -Infinity | Infinity | pi (1 + 9e6) dnorm(0, 0, 0.001)
            1/(1 + 1e12 (x-500)^2)               | uniform(0, 1000)     | 0         | 1000     | 1000
            1 + 9(0.31 < x < 0.310001)           | uniform(0, 1)        | 0         | 1        | 10
            x exp(-x)/(1+x)                      | exponential(1)       | 0         | Infinity | 1
            1/(4 + x^2)                          | cauchy(0, 1)         | -Infinity | Infinity | pi
            gamma(0.5, 2)                        | gamma(0.5, 1)        | 0         | Infinity | sqrt(2)
            1/sqrt(1 - x^2)                      | -1 + 2 * beta(0.5, 0.5) | -1     | 1        | pi
            (1 - cos(x))/x^2                     | uniform(0, 1)        | 0         | 1        | 0.5
            sin(x)                               | pi * beta(2, 2)      | 0         | 3.141592653589793 | 2pi/3
            x(1 + cos(2000pi x))                 | uniform(0, 1)        | 0         | 1        | 2
            (2 + sin(300x)) exp(-x^2/2)          | normal(0, 1)         | -Infinity | Infinity | 3sqrt(2pi)
            poisson(3)                           | geometric(0.25)      | -Infinity | Infinity | dpois(4, 3)/(0.25 * 0.75^4)
            poisson(2)                           | poisson(3)           | -Infinity | Infinity | e
            geometric(0.5)                       | geometric(0.5)       | -Infinity | Infinity | 1
            binomial(1000000, 0.5)               | discreteuniform(0, 1000000) | -Infinity | Infinity | 1000001 dbinom(500000, 1000000, 0.5)
            discreteuniform(1, 1000000)          | discreteuniform(1, 2000000) | -Infinity | Infinity | 2
            """)
    void findsTheSupremum(String target, String proposal, double lower, double upper, String exact) {
        assertThat(of(target, proposal, lower, upper).log()).isCloseTo(Math.log(Numerals.number(exact)), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cauchy(0, 1)          | normal(0, 1)     | 0 | Infinity | Infinity
            normal(0.001, 1)      | normal(0, 1)     | -Infinity | Infinity | Infinity
            normal(0, 1.0001)     | normal(0, 1)     | 0 | Infinity | Infinity
            gamma(1.01, 1)        | exponential(1)   | 0 | Infinity | Infinity
            t(2.9)                | t(3)             | 0 | Infinity | Infinity
            lognormal(0, 0.1)     | exponential(1)   | 0 | Infinity | Infinity
            sin(x)^2/x^1.5        | cauchy(0, 1)     | 1 | Infinity | Infinity
            gamma(0.99, 2)        | exponential(1)   | 0 | Infinity | 0
            -log(x)               | uniform(0, 1)    | 0 | 1        | 0
            -log(1-x)             | uniform(0, 1)    | 0 | 1        | 1
            1                     | beta(2, 1)       | 0 | 1        | 0
            abs(x^2 - 2)^-0.2     | uniform(0, 3)    | 0 | 3        | 1.4142135623730951
            poisson(3.01)         | poisson(3)       | 0 | Infinity | Infinity
            negbinomial(2, 0.5)   | geometric(0.5)   | 0 | Infinity | Infinity
            """)
    void saysWhereARatioGrowsWithoutBound(String target, String proposal, double lower, double upper, double where) {
        Supremum found = of(target, proposal, lower, upper);
        assertThat(found.isUnbounded()).isTrue();
        assertThat(found.where()).isCloseTo(where, within(1e-12));
    }

    @Property(tries = 40, seed = "5")
    void findsANeedleWhereverItIs(
            @ForAll @DoubleRange(min = -9_999, max = 9_999) double centre,
            @ForAll @DoubleRange(min = 1, max = 6) double digits) {
        String target = "1 + 4exp(-((x - (" + centre + ")) * 10^" + digits + ")^2)";
        assertThat(of(target, "uniform(-1e4, 1e4)", -1e4, 1e4).log()).isCloseTo(Math.log(1e5), within(1e-6));
    }
}
