package montecarlo.lab.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.LongStream;
import montecarlo.base.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariantTest {
    private static Exercise with(String parameters) {
        return Exercises.of("parameters: {" + parameters + "}\ntask: {kind: explanation}");
    }

    /** Students' stored work depends on these. They were worked out apart from this code, with Python's hashlib. */
    @Test
    void aStudentsNumbersNeverChange() {
        assertThat(with("a: 1 to 1000 by 1, b: 0 to 1").variant(42).describe()).isEqualTo("a = 812 and b = 0.38");
    }

    @Test
    void everyValueOfARangeTurnsUpExactlyAsItIsWritten() {
        Exercise exercise = with("a: -0.3 to 0.3 by 0.1");
        assertThat(LongStream.range(0, 200)
                        .mapToObj(key -> exercise.variant(key).fill("{{a}}"))
                        .distinct())
                .containsExactlyInAnyOrder("-0.3", "-0.2", "-0.1", "0", "0.1", "0.2", "0.3");
    }

    @Test
    void parametersBuildOnEarlierOnesAndAreSafeInFormulasAndInTex() {
        Variant variant = with("a: -2, m: 2^31 + a + 1").variant(1);
        assertThat(variant.fillFormula("{{a}}^2")).isEqualTo("(-2)^2");
        assertThat(variant.fill("$x^{{{a}}} \\bmod {{m}}$, {{1/3}}")).isEqualTo("$x^{-2} \\bmod 2147483647$, 0.333333");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a: 4 to 1", "a: 1 to 4 by 0", "a: b", "pi: 3", "a: 1/0", "a: '0,5, 1,5'", "a: 0 to 1 by 1e-320"
            })
    void parametersThatMakeNoSenseAreRefused(String parameters) {
        assertThatThrownBy(() -> with(parameters)).isInstanceOf(Refusal.class).hasMessageContaining("at parameters");
    }
}
