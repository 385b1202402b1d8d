package montecarlo.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import montecarlo.base.Budget;
import montecarlo.formula.Formulas;
import montecarlo.formula.Numerals;
import montecarlo.model.ModelParser;
import montecarlo.model.Statement;
import montecarlo.numeric.Integral;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables in integrals/ say what each of their rows promises. */
class IntegralsTest {
    private static Integral over(String integrand, String lower, String upper) {
        return Integrals.over(
                Formulas.parse(integrand),
                "x",
                new Interval(Numerals.number(lower), Numerals.number(upper)),
                Budget.standard());
    }

    private static void assertRight(Integral integral, double value, double tolerance) {
        assertThat(integral.status()).as(integral.toString()).isEqualTo(Integral.Status.TRUSTED);
        assertThat(integral.value())
                .isCloseTo(value, within(Math.max(tolerance * Math.abs(value), integral.errorIn(0))));
    }

    @ParameterizedTest(name = "{0} from {1} to {2}")
    @CsvFileSource(resources = "/integrals/sound.csv", delimiter = ';')
    void soundIntegralsAreRight(String integrand, String lower, String upper, String value) {
        assertRight(over(integrand, lower, upper), Numerals.number(value), 1e-7);
    }

    @ParameterizedTest(name = "{0} from {1} to {2}")
    @CsvFileSource(resources = "/integrals/hard.csv", delimiter = ';')
    void hardIntegralsAreRightOrWithheld(String integrand, String lower, String upper, String value) {
        Integral integral = over(integrand, lower, upper);
        if (integral.status() != Integral.Status.UNSURE) {
            assertRight(integral, Numerals.number(value), 1e-6);
        }
    }

    @ParameterizedTest(name = "{0} from {1} to {2}")
    @CsvFileSource(resources = "/integrals/divergent.csv", delimiter = ';')
    void divergenceIsRecognised(String integrand, String lower, String upper) {
        assertThat(over(integrand, lower, upper).status()).isEqualTo(Integral.Status.DIVERGENT);
    }

    private static Axis axis(String line) {
        Statement statement = ModelParser.parse(line).get(0);
        return statement instanceof Statement.Range range
                ? new Axis.Ranged(range.name(), range.from(), range.to())
                : new Axis.Drawn(statement.name(), ((Statement.Draw) statement).law());
    }

    @ParameterizedTest(name = "{0} over {1}, {2}")
    @CsvFileSource(resources = "/integrals/double.csv", delimiter = ';')
    void doubleIntegralsAreRight(String integrand, String outer, String inner, String value) {

        Integral integral = Integrals.over(Formulas.parse(integrand), axis(outer), axis(inner), Budget.standard());
        if (value.equals("inf")) {
            assertThat(integral.status()).isEqualTo(Integral.Status.DIVERGENT);
        } else {
            assertRight(integral, Numerals.number(value), 1e-6);
        }
    }

    @ParameterizedTest(name = "{0} under {1}")
    @CsvSource(
            delimiter = ';',
            value = {
                "x^2; poisson(3); 12",
                "x >= 40; poisson(3); ppois(39, 3, lower.tail = FALSE)",
                "x; binomial(1e6, 0.3); 3e5",
                "1.5^x; geometric(0.5); 2",
                "x; 0.1*binomial(10, 0.5); 0.5",
                "x; table(1: 0.5, 4: 0.5); 2.5",
                "x; truncate(poisson(1), 1, inf); 1/(1 - 1/e)",
                "2^x; geometric(0.5); inf",
                "1/x; poisson(2); inf"
            })
    void expectationsUnderDiscreteDistributionsAreSummed(String formula, String law, String value) {
        Integral sum = Integrals.over(Formulas.parse(formula), axis("x ~ " + law), Budget.standard());
        if (value.equals("inf")) {
            assertThat(sum.status()).isEqualTo(Integral.Status.DIVERGENT);
        } else {
            assertRight(sum, Numerals.number(value), 1e-9);
        }
    }

    @Property(tries = 150, seed = "1")
    void aPeakIsFoundWhereverItIsAndHoweverNarrow(
            @ForAll @DoubleRange(min = -1000, max = 1000) double place,
            @ForAll @IntRange(min = -3, max = 5) int farness,
            @ForAll @IntRange(min = -6, max = 3) int narrowness,
            @ForAll @IntRange(min = 0, max = 2) int shape) {
        double centre = place * Math.pow(10, farness);
        double width = Math.max(1, Math.abs(centre)) * Math.pow(10, narrowness);
        String peak = List.of("exp(-pi*z^2)", "1/(pi*(1 + z^2))", "(|z| < 0.5)")
                .get(shape)
                .replace("z", "((x - " + centre + ")/" + width + ")");
        assertRight(over("dlogis(x) + " + peak + "/" + width, "-inf", "inf"), 2, 1e-6);
    }

    @Property(tries = 100, seed = "1")
    void powersConvergeOnOneSideOfMinusOneOnly(
            @ForAll @DoubleRange(min = 0.05, max = 3) double gap,
            @ForAll @DoubleRange(min = -50, max = 50) double pole) {
        String from = Double.toString(pole);
        String next = Double.toString(pole + 1);
        assertRight(over("(x - " + pole + ")^(" + (gap - 1) + ")", from, next), 1 / gap, 1e-6);
        assertRight(over("(x - " + pole + ")^(" + (-gap - 1) + ")", next, "inf"), 1 / gap, 1e-6);
        assertThat(over("(x - " + pole + ")^(" + (-gap - 1) + ")", from, next).diverges())
                .isTrue();
        assertThat(over("(x - " + pole + ")^(" + (gap - 1) + ")", next, "inf").diverges())
                .isTrue();
    }
}
