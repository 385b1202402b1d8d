package montecarlo.method.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import montecarlo.base.Refusal;
import montecarlo.formula.Numerals;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WholeNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2^64 - 59            | 18446744073709551557
            2**31-1              | 2147483647
            2³¹ − 1              | 2147483647
            2,147,483,647        | 2147483647
            2 147 483 647        | 2147483647
            0x5DEECE66DL         | 25214903917
            6364136223846793005  | 6364136223846793005
            1.5e19               | 15000000000000000000
            -(2 + 3) * 2^2^3     | -1280
            """)
    void numbersAreExact(String text, BigInteger value) {
        assertThat(WholeNumbers.read(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1.5", "1,5", "1.000", "1.25e1", "7/2", "pi", "2^", "(2", "2^(0-1)", "9^9^9^9", "2 3", "1e999"})
    void whatIsNoWholeNumberIsRefused(String text) {
        assertThatThrownBy(() -> WholeNumbers.read(text)).isInstanceOf(Refusal.class);
    }

    @Property(tries = 2000, seed = "1")
    void smallSumsMeanWhatTheyDoInAFormula(
            @ForAll @Chars({'1', '2', '3', '+', '-', '*', '^', '(', ')'}) @StringLength(min = 1, max = 6) String text) {
        BigInteger exact;
        try {
            exact = WholeNumbers.read(text);
        } catch (Refusal refusal) {
            assertThat(refusal.faults().get(0).position()).isBetween(0, text.length());
            return;
        }
        assertThat(exact.doubleValue())
                .isCloseTo(Numerals.number(text), within(1e-12 * exact.abs().doubleValue()));
    }
}
