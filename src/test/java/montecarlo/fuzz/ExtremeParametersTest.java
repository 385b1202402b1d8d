package montecarlo.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.charset.StandardCharsets;
import java.util.List;
import montecarlo.distribution.Family;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExtremeParametersTest {
    private static final List<String> SIZES = List.of("1e-310", "1e-100", "1e-6", "1", "1e9", "1e100", "1e308");

    @ParameterizedTest
    @EnumSource(Family.class)
    void aFamilyWorksOrIsRefused(Family family) {
        List<String> laws = SIZES.stream()
                .flatMap(first -> SIZES.stream()
                        .map(rest -> family.label() + "(" + first + (", " + rest).repeat(family.arity() - 1) + ")"))
                .distinct()
                .toList();
        assertThat(laws.stream()
                        .map(law -> assertDoesNotThrow(
                                () -> Targets.DISTRIBUTION.accepts(law.getBytes(StandardCharsets.UTF_8)), law))
                        .toList())
                .contains(true);
    }
}
