package montecarlo.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.sampling.Streams;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0,5; 0.5",
                "-0,123; -0.123",
                "1234,567; 1234.567",
                "1,234.5; 1234.5",
                "1.234,5; 1234.5",
                "1 000; 1000",
                "1,234,567; 1234567",
                "1,5e3; 1500",
                "2*pi; 6.283185307179586",
                "−∞; -Infinity",
                "Inf; Infinity",
                "95%; 0.95",
                "99,9 %; 0.999"
            })
    void numbersAreReadAsPeopleTypeThem(String text, double value) {
        assertThat(Numerals.number(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1e6",
                "10^6",
                "10⁶",
                "1,000,000",
                "1 000 000",
                "1\u00A0000\u00A0000",
                "1'000'000",
                "1_000_000",
                " 1e+06 ",
                "10×10^5"
            })
    void aMillionHasManySpellings(String text) {
        assertThat(Numerals.count(text, 1, 100_000_000)).isEqualTo(1_000_000);
    }

    @Test
    void aCommaBeforeThreeDigitsIsQueriedOutsideACount() {
        assertThat(assertThrows(Refusal.class, () -> Numerals.number("1,234"))
                        .faults()
                        .get(0)
                        .suggestions())
                .containsExactly("1234", "1.234");
        assertThat(Numerals.count("1,234", 1, 10_000)).isEqualTo(1234);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0; from 1 to",
                "1e15; from 1 to",
                "inf; from 1 to",
                "2.5; whole number",
                "1.000; marks decimals",
                "many; number is needed",
                "0/0; undefined"
            })
    void badCountsAreRefused(String text, String reason) {
        assertThatThrownBy(() -> Numerals.count(text, 1, 100_000_000))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    @Property(seed = "1")
    void everyNumberIsReadBackFromItsExactText(@ForAll long bits) {
        double value = Double.longBitsToDouble(Streams.mix(bits));
        Assume.that(!Double.isNaN(value));
        assertThat(Numerals.number(Text.exact(value))).isEqualTo(value);
    }
}
