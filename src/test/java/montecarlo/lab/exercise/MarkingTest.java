package montecarlo.lab.exercise;

import static montecarlo.lab.exercise.Exercises.mark;
import static montecarlo.lab.exercise.Mark.Outcome.PENDING;
import static montecarlo.lab.exercise.Mark.Outcome.RIGHT;
import static montecarlo.lab.exercise.Mark.Outcome.WRONG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.method.Runs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkingTest {
    private static final Variant NUMBER = Exercises.of("""
            task:
              kind: number
              answer: 0.25
              tolerance: 0.01
              mistakes: [{answer: 0.75, feedback: That is the complement.}]
            """).variant(1);

    private static final Variant FORMULA = Exercises.of("""
            parameters: {rate: 2.5}
            task: {kind: formula, answer: -log(1 - u) / rate, variables: {u: 0 to 1}}
            """).variant(1);

    private static final Exercise CHOICE = Exercises.of("""
            parameters: {a: "1, 2"}
            task:
              kind: choice
              options:
                - {text: One, when: a == 1, feedback: It is not one.}
                - {text: Two, when: a == 2}
                - {text: Three}
            """);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.25",
                "0,25",
                " .25 ",
                "1/4",
                "25%",
                "25 %",
                "2.5e-1",
                "p = 0.25",
                "≈ 0.25",
                "0.25 ± 0.003",
                "0.26",
                "0.24"
            })
    void aNumberIsReadAsStudentsWriteIt(String typed) {
        assertThat(mark(NUMBER, typed).outcome()).isEqualTo(RIGHT);
    }

    @Test
    void aNumberIsEchoedAsItWasRead() {
        assertThat(mark(NUMBER, "1/8").reading().words()).isEqualTo("0.125");
    }

    @Test
    void aNumberJustOutsideTheToleranceIsWrongAndCalledClose() {
        Mark mark = mark(NUMBER, "0.2601");
        assertThat(mark.outcome()).isEqualTo(WRONG);
        assertThat(mark.notes().get(0).finding()).contains("close").doesNotContain("0.25");
    }

    @Test
    void aForeseenMistakeGetsItsFeedback() {
        assertThat(mark(NUMBER, "0.751").notes().get(0).advice()).isEqualTo("That is the complement.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  ", "a quarter", "0.2.5", "1,234", "1/0", "0/0", "(1", "%"})
    void anUnreadableNumberIsRefusedAtItsFieldAndNotMarked(String typed) {
        assertThat(catchThrowableOfType(Refusal.class, () -> mark(NUMBER, typed))
                        .faults()
                        .get(0)
                        .field())
                .isEqualTo(Task.ANSWER);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-log(1-u)/2.5",
                "-0,4 ln(1-u)",
                "x = 0.4*log(1/(1-U))",
                "F^-1(u) = −ln(1−u)/2.5",
                "-log(1-p)*0.4001"
            })
    void aFormulaIsRightHoweverItIsWritten(String typed) {
        Mark mark = mark(FORMULA, typed);
        assertThat(mark.outcome()).isEqualTo(RIGHT);
        assertThat(mark.reading().tex()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2.5 * log(1-u)              | constant factor
            log(1-u) / 2.5               | wrong sign
            -log(u) / 2.5                | too
            sqrt(u - 0.5)                | should have a value
            (u + u^2/2 + u^3/3) / 2.5    | too small
            """)
    void aWrongFormulaIsToldHowItDiffers(String typed, String finding) {
        Mark mark = mark(FORMULA, typed);
        assertThat(mark.outcome()).isEqualTo(WRONG);
        assertThat(mark.notes().get(0).finding()).contains(finding);
    }

    @ParameterizedTest
    @ValueSource(strings = {"qexp(u, 2.5)", "-log(1-u)/rate", "-log(1-u"})
    void aFormulaThatLooksTheAnswerUpOrCannotBeReadIsRefused(String typed) {
        assertThatThrownBy(() -> mark(FORMULA, typed)).isInstanceOf(Refusal.class);
    }

    @Test
    void anyScaleTakesPositiveMultiplesOnly() {
        Variant shape = Exercises.of("task: {kind: formula, answer: x^2, variables: {x: 1 to 2}, anyScale: true}")
                .variant(1);
        assertThat(Stream.of("7x^2", "-x^2", "0*x", "x^2.1")
                        .map(typed -> mark(shape, typed).outcome()))
                .containsExactly(RIGHT, WRONG, WRONG, WRONG);
    }

    @Test
    void theRightOptionFollowsTheParametersAndOneStudentsTokensAreNoUseToAnother() {
        Set<Integer> places = new HashSet<>();
        for (long key = 0; key < 40; key++) {
            Variant variant = CHOICE.variant(key);
            String token = variant.solution(Runs.compute()).get(Task.ANSWER);
            Mark mark = mark(variant, token);
            assertThat(mark.reading().words()).isEqualTo(variant.parameters().get("a") == 1 ? "One" : "Two");
            assertThat(mark.notes().get(0).advice()).isEmpty();
            assertThat(Exercises.earnsMarks(CHOICE.variant(key + 1), Map.of(Task.ANSWER, token)))
                    .isFalse();
            places.add(((ChoiceTask) CHOICE.task())
                    .offers(variant).stream()
                            .map(ChoiceTask.Offer::token)
                            .toList()
                            .indexOf(token));
        }
        assertThat(places).containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void anExplanationWaitsForTheInstructorAndItsLinkStaysOnThisSite() {
        Variant variant = Exercises.of("task: {kind: explanation}").variant(1);
        Function<String, Mark> attach =
                link -> variant.mark(Map.of("answer", "Because.", "link", link), Runs.compute());
        assertThat(attach.apply("https://lab.example/r/abc123").outcome()).isEqualTo(PENDING);
        assertThat(attach.apply("https://lab.example/stats/r/abc123").link()).isEqualTo("/r/abc123");
        assertThat(attach.apply("localhost:7070/normal?n=10&seed=1#charts").link())
                .isEqualTo("/normal?n=10&seed=1");
        for (String link : List.of("", "javascript:alert(1)", "https://lab.example/", "/teach?x=1")) {
            assertThatThrownBy(() -> attach.apply(link)).hasMessageContaining("Attach a result");
        }
    }

    @Property(tries = 300, seed = "1")
    void anyTextIsMarkedOrRefused(
            @ForAll @CharRange(from = '%', to = '9') @Chars({'u', 'e', '=', '^', ' ', '±'}) @StringLength(max = 12)
                    String typed) {
        for (Variant variant : List.of(NUMBER, FORMULA)) {
            try {
                assertThat(mark(variant, typed).notes()).hasSize(1);
            } catch (Refusal refusal) {
                assertThat(refusal.faults().get(0).field()).isEqualTo(Task.ANSWER);
            }
        }
    }
}
