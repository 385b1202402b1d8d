package montecarlo.lab.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import montecarlo.lab.TestCourse;
import montecarlo.lab.course.Assignment;
import montecarlo.lab.course.Person;
import montecarlo.lab.course.Student;
import montecarlo.lab.course.Terms;
import montecarlo.lab.exercise.Lab;
import montecarlo.lab.exercise.LabFile;
import montecarlo.lab.exercise.Mark;
import montecarlo.lab.exercise.Variant;
import montecarlo.method.Json;
import montecarlo.method.Runs;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** A lab file of format 1 that uses every field. It is never edited: a new format adds its own. */
class ReleasedLabTest {
    private static final Path FILE = Path.of("src/test/resources/formats/lab-1.yaml");

    private static Lab lab() throws IOException {
        return LabFile.open(Files.readAllBytes(FILE));
    }

    /** Each value by its path, as text. */
    private static Map<String, String> values(String yaml) {
        return values("", Json.MAPPER.valueToTree(new Yaml().<Object>load(yaml)));
    }

    private static Map<String, String> values(String path, JsonNode node) {
        Map<String, String> values = new HashMap<>();
        if (node.isValueNode()) {
            values.put(path, node.asText().replaceFirst("\\.0$", ""));
        }
        node.properties().forEach(field -> values.putAll(values(path + "/" + field.getKey(), field.getValue())));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            values.putAll(values(path + "/" + i, node.get(i)));
        }
        return values;
    }

    @Test
    void itOpensWhole() throws IOException {
        assertThat(values(LabFile.write(lab()))).containsAllEntriesOf(values(Files.readString(FILE)));
    }

    @Test
    void itsOwnAnswersStillEarnTheMarks() throws IOException {
        assertThat(lab().exercises().subList(0, 6)).allSatisfy(exercise -> {
            Variant variant = exercise.variant(1);
            assertThat(TestCourse.MARKER
                            .mark(variant, variant.solution(Runs.compute()))
                            .outcome())
                    .isEqualTo(Mark.Outcome.RIGHT);
        });
    }

    @Test
    void aStudentKeepsTheirNumbersAndTheirChosenOption() throws IOException {
        Lab lab = lab();
        Assignment assignment =
                new Assignment("lab", "course", lab, new Terms(true, null, null, null, Terms.Solutions.NEVER));
        Student student = new Student("student", "course", new Person("Student A", "1001", "", "", ""), false, 1, true);
        List<Variant> variants = lab.exercises().stream()
                .map(exercise -> assignment.variant(student, exercise))
                .toList();

        assertThat(List.of(
                        variants.get(0).describe(),
                        variants.get(2).describe(),
                        variants.get(5).solution(Runs.compute()).toString()))
                .containsExactly("a = 9", "p = 0.2 and c = 1.95", "{answer=5b6e5c7c80df983b}");
    }

    /** Otherwise an upgrade would tell every instructor that their exercises had changed since marking. */
    @Test
    void itsExercisesKeepTheVersionsThatAttemptsWereMarkedAgainst() throws IOException {
        assertThat(lab().exercises().stream().map(Work::version))
                .containsExactly(
                        "0fee6ddfb7f46327",
                        "02398a6077ff6daa",
                        "cfee3f1a49a9dcaa",
                        "478ea33ff414aa85",
                        "3267e7bf053b76e1",
                        "5e8fe1ed4c54704b",
                        "f8098181fea1d474");
    }
}
