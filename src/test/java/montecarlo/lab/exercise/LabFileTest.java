package montecarlo.lab.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import montecarlo.base.Refusal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabFileTest {
    private static final String FILE = """
            format: 1
            title: Première séance
            exercises:
              - id: half
                title: A half
                points: 1.5
                prompt: |
                  Halve it.

                  Then stop.
                task:
                  kind: number
                  answer: 010
                  tolerance: 0.10
                hints:
                  - no
            """;

    private static Lab open(String text) {
        return LabFile.open(text.getBytes(UTF_8));
    }

    @Test
    void valuesStayAsTheyWereTyped() {
        Exercise exercise = open(FILE).exercises().get(0);
        assertThat(exercise.task()).isEqualTo(new NumberTask("010", "", "0.10", List.of()));
        assertThat(exercise.hints()).containsExactly("no");
        assertThat(exercise.points()).isEqualTo(1.5);
        assertThat(LabFile.write(open(FILE))).isEqualTo(FILE.replace("|", "|-").replace("010", "'010'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void aFileSavedOnWindowsReadsTheSame(String charset) {
        String windows = (charset.equals("UTF-8") ? "\uFEFF" : "") + FILE.replace("\n", "\r\n");
        assertThat(LabFile.open(windows.getBytes(Charset.forName(charset)))).isEqualTo(open(FILE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: 1       | format: 2         | needs a newer
            format: 1       | name: x           | not a lab file
            tolerance: 0.10 | tolerence: 0.10   | Line 14: “tolerence” does not belong here. Did you mean tolerance?
            tolerance: 0.10 | answer: 3         | Line 14: “answer” is given twice
            tolerance: 0.10 | tolerance: -1     | Exercise 1, “A half”, at tolerance
            kind: number    | kind: essay       | Line 11: A task needs a kind
            points: 1.5     | points: many      | Line 6: “points” must be a number
            points: 1.5     | explanation: x    | “points” is missing
            answer: 010     | answer: {{a}}     | Line 13: Braces mean something else
            title: A half   | title: A: half    | Line 5 cannot be read
            title: A half   | title: [A half]   | Line 5: “title” must be text
            title: A half   | title: &a A half  | anchors
            """)
    void aFaultIsNamedWithItsPlace(String right, String wrong, String message) {
        assertThatThrownBy(() -> open(FILE.replace(right, wrong)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFileCopiedFromAWebPageReadsTheSame() {
        String copied = "```yaml\n" + FILE.replace("  ", "\u00A0\u00A0").replace(": ", ":\u00A0") + "```\n";
        assertThat(open(copied)).isEqualTo(open(FILE));
    }

    @Test
    void whatIsNoLabIsRefused() {
        assertThatThrownBy(() -> open("")).hasMessageContaining("empty");
        assertThatThrownBy(() -> open("name,id\nStudent A,1")).hasMessageContaining("not a lab file");
        assertThatThrownBy(() -> open("a: " + "[".repeat(10_000))).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> LabFile.open(new byte[LabFile.MAX_BYTES + 1])).hasMessageContaining("1 MB");
    }

    @Property(tries = 500, seed = "1")
    void anyTextSurvivesBeingWrittenOut(
            @ForAll
                    @Chars({
                        'a', '1', ' ', '\n', '\r', '\t', ':', '#', '-', '{', '"', '\'', '\\', '|', '*', 'é', '\u0085',
                        '\u2028', '\u00A0', '\0'
                    })
                    @StringLength(max = 200)
                    String text) {
        Lab lab = new Lab("A lab", text.stripTrailing(), List.of());
        assertThat(LabFile.read(LabFile.write(lab))).isEqualTo(lab);
    }

    @Property(tries = 500, seed = "1")
    void aDamagedFileOpensOrIsRefused(
            @ForAll @IntRange(max = 200) int at,
            @ForAll @IntRange(max = 25) int lost,
            @ForAll @Chars({' ', '\n', ':', '-', '[', '{', '"', '!', '?'}) @StringLength(max = 2) String added) {
        try {
            assertThat(open(FILE.substring(0, at) + added + FILE.substring(at + lost))
                            .title())
                    .isNotBlank();
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).doesNotContain("montecarlo", "java.");
        }
    }
}
