package montecarlo.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays the inputs in fuzz/, one on each line: the fuzzer's seeds, and each kind of fault that it has found. */
class KeptInputsTest {
    @ParameterizedTest
    @EnumSource(Targets.class)
    void eachInputIsAcceptedOrRefused(Targets target) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("fuzz", target.name().toLowerCase(Locale.ROOT) + ".txt"));
        assertThat(lines.stream()
                        .map(line -> assertDoesNotThrow(
                                () -> target.accepts(line.translateEscapes().getBytes(StandardCharsets.UTF_8)), line))
                        .toList())
                .contains(true, false);
    }
}
