package montecarlo.lab.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ReadyLabsTest {
    @Test
    void everyLabIsValidAndSurvivesBeingWrittenOut() {
        for (Lab lab : ReadyLabs.ALL.values()) {
            assertThat(LabFile.open(LabFile.write(lab).getBytes(StandardCharsets.UTF_8)))
                    .isEqualTo(lab);
        }
    }
}
