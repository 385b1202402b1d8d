package montecarlo.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @ParameterizedTest
    @CsvSource({
        "0.855624, 0.0024, 0.8556",
        "1234.5, 170, 1230",
        "3.16712e-8, 8.5e-11, 3.1671e-8",
        "-0.00001, 0.02, 0.000",
        "5, 0, 5",
        "1000000000.50012, 0.00065, 1000000000.50012"
    })
    void aValueIsRoundedToWhatItsErrorSupports(double value, double error, String text) {
        assertThat(Text.toError(value, error)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "1e-7, 1e-7",
        "0.1234567, 0.123457",
        "1e6, 1000000",
        "-2.5e20, -2.5e20",
        "NaN, undefined",
        "-Infinity, -∞"
    })
    void numbersAreShort(double value, String text) {
        assertThat(Text.number(value)).isEqualTo(text);
    }

    @Test
    void onlyNearWordsAreSuggested() {
        List<String> known = List.of("seed", "normal", "n");
        assertThat(Stream.of("sead", "nromal", "m", "banana")
                        .map(typed -> Text.nearest(typed, known).orElse("none")))
                .containsExactly("seed", "normal", "none", "none");
    }
}
