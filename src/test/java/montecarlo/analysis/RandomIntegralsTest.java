package montecarlo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Program;
import montecarlo.formula.RandomFormulas;
import montecarlo.numeric.Integral;
import montecarlo.summary.Moments;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Quadrature of random bounded formulas against the midpoint rule, whose error at each jump is under a step. */
class RandomIntegralsTest {
    private static final Interval RANGE = new Interval(-1.3, 2.1);

    @Provide
    Arbitrary<String> inX() {
        return RandomFormulas.bounded("x");
    }

    @Provide
    Arbitrary<String> inXAndY() {
        return RandomFormulas.bounded("x", "y");
    }

    private static double[] midpoints(int steps) {
        return IntStream.range(0, steps)
                .mapToDouble(i -> RANGE.lower() + RANGE.width() * (i + 0.5) / steps)
                .toArray();
    }

    @Property(tries = 400, seed = "1")
    void singleIntegralsAreAlwaysFound(@ForAll("inX") String text) {
        Expr formula = Formulas.parse(text);
        double[] values = Program.compile("x", formula).blocks().map(midpoints(20_000));
        double variation = IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .sum();
        assertThat(Integrals.over(formula, "x", RANGE, Budget.standard()).value())
                .isCloseTo(
                        Moments.of(values).mean() * RANGE.width(),
                        within(1e-9 + variation * RANGE.width() / values.length));
    }

    @Property(tries = 60, seed = "1")
    void doubleIntegralsDoNotDependOnTheOrder(@ForAll("inXAndY") String text) {
        Axis x = new Axis.Ranged("x", Expr.of(RANGE.lower()), Expr.of(RANGE.upper()));
        Axis y = new Axis.Ranged("y", Expr.of(-0.4), Expr.of(1.2));
        Integral one = Integrals.over(Formulas.parse(text), x, y, Budget.standard());
        Integral other = Integrals.over(Formulas.parse(text), y, x, Budget.standard());
        assertThat(List.of(one.status(), other.status())).isSubsetOf(Integral.Status.TRUSTED, Integral.Status.UNSURE);
        Assume.that(one.isTrusted() && other.isTrusted());
        assertThat(one.value()).isCloseTo(other.value(), within(1e-6 * (1 + Math.abs(other.value()))));
    }
}
