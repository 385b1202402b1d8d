package montecarlo.lab.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import montecarlo.method.Method;
import montecarlo.method.Runs;
import montecarlo.method.catalog.Catalog;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each author's answer clears its goals by several standard errors. The tightest is a test of fit, which a right answer
 * fails once in 10,000 runs, so the whole of this test has a false-alarm rate near 1%, on seeds that are fixed.
 */
class ReadyLabsTest {
    private static final int VARIANTS = Integer.getInteger("variants", 8);

    static Stream<Named<Exercise>> all() {
        return Stream.of(ReadyLabs.ALL, ReadyLabs.PRACTICE)
                .flatMap(labs -> labs.values().stream())
                .flatMap(lab -> lab.exercises().stream())
                .map(exercise -> Named.of(exercise.id(), exercise));
    }

    static Stream<Named<Exercise>> markedAutomatically() {
        return all().filter(each -> !(each.getPayload().task() instanceof ExplanationTask));
    }

    static Stream<Arguments> assignedAndPractised() {
        return ReadyLabs.ALL.keySet().stream()
                .flatMap(lab -> ReadyLabs.ALL.get(lab).exercises().stream()
                        .filter(exercise -> !(exercise.task() instanceof ExplanationTask))
                        .map(exercise -> Arguments.of(
                                Named.of(exercise.id(), exercise),
                                Named.of(
                                        "practice",
                                        ReadyLabs.PRACTICE
                                                .get(lab)
                                                .exercise(exercise.id())
                                                .orElseThrow()))));
    }

    private static Stream<Variant> variants(Exercise exercise) {
        boolean needsRuns = exercise.task() instanceof DesignTask
                || exercise.task() instanceof NumberTask number
                        && !number.figure().isEmpty();
        boolean isAssigned =
                ReadyLabs.ALL.values().stream().anyMatch(lab -> lab.exercises().contains(exercise));
        return LongStream.range(0, !needsRuns ? 5L * VARIANTS : isAssigned ? VARIANTS : VARIANTS / 4)
                .mapToObj(exercise::variant);
    }

    @Test
    void thereAreFortyExercisesInEightLabsAndTheyCoverEveryMethodAndKind() {
        List<Exercise> exercises = ReadyLabs.ALL.values().stream()
                .flatMap(lab -> lab.exercises().stream())
                .toList();
        assertThat(ReadyLabs.ALL).hasSizeGreaterThanOrEqualTo(8);
        assertThat(exercises).hasSizeGreaterThanOrEqualTo(40).allSatisfy(exercise -> {
            assertThat(exercise.hints()).isNotEmpty();
            assertThat(exercise.explanation()).isNotBlank();
        });
        assertThat(exercises.stream().map(Exercise::method))
                .containsAll(Catalog.METHODS.stream().map(Method::id).toList());
        assertThat(exercises.stream().map(exercise -> exercise.task().kind()).distinct())
                .hasSize(5);
    }

    @Test
    void everyLabIsValidAndSurvivesBeingWrittenOut() {
        for (Lab lab : ReadyLabs.ALL.values()) {
            assertThat(LabFile.open(LabFile.write(lab).getBytes(UTF_8))).isEqualTo(lab);
        }
    }

    @ParameterizedTest
    @MethodSource("markedAutomatically")
    void theAuthorsAnswerEarnsTheMarksAndAWrongOneDoesNot(Exercise exercise) {
        variants(exercise).forEach(variant -> {
            String which = exercise.id() + " with " + variant.describe();
            variant.validate();
            Map<String, String> solution = variant.solution(Runs.compute());
            assertThat(variant.mark(solution, Runs.compute()).notes()).as(which).allMatch(Mark.Note::met);
            assertThat(wrongAnswers(variant, solution))
                    .as(which)
                    .isNotEmpty()
                    .allSatisfy(wrong -> assertThat(
                                    variant.mark(wrong, Runs.compute()).outcome())
                            .isEqualTo(Mark.Outcome.WRONG));
        });
    }

    /** The design's starting values, every other option, or the right answer made a third larger. */
    private static List<Map<String, String>> wrongAnswers(Variant variant, Map<String, String> solution) {
        Task task = variant.exercise().task();
        if (task instanceof DesignTask design) {
            return List.of(design.start(variant));
        }
        String right = solution.get(Task.ANSWER);
        Stream<String> wrong = task instanceof ChoiceTask choice
                ? choice.offers(variant).stream().map(ChoiceTask.Offer::token).filter(token -> !token.equals(right))
                : Stream.of(task instanceof NumberTask ? "1.3 * (" + right + ") + 1" : "(" + right + ")^2");
        return wrong.map(answer -> Map.of(Task.ANSWER, answer)).toList();
    }

    @ParameterizedTest
    @MethodSource("all")
    void aForeseenMistakeIsWrongAndGetsItsFeedback(Exercise exercise) {
        List<Mistake> mistakes = exercise.task() instanceof NumberTask number
                ? number.mistakes()
                : exercise.task() instanceof FormulaTask formula ? formula.mistakes() : List.of();
        for (Mistake mistake : mistakes) {
            assertThat(variants(exercise)
                            .limit(VARIANTS)
                            .map(variant -> Exercises.mark(variant, variant.withNumbers(mistake.answer()))))
                    .as(exercise.id() + ": " + mistake.answer())
                    .allMatch(mark -> mark.outcome() == Mark.Outcome.WRONG
                            && !mark.notes().get(0).advice().isEmpty());
        }
    }

    @ParameterizedTest
    @MethodSource("assignedAndPractised")
    void anAnswerShownInPracticeIsNoUseInAnAssignment(Exercise assigned, Exercise practised) {
        Set<Map<String, Double>> practiceNumbers = LongStream.range(0, 200)
                .mapToObj(key -> practised.variant(key).parameters())
                .collect(Collectors.toSet());
        assertThat(LongStream.range(0, 200)
                        .mapToObj(key -> assigned.variant(key).parameters()))
                .as(assigned.id())
                .doesNotContainAnyElementsOf(practiceNumbers);
        if (assigned.task() instanceof ChoiceTask choice) {
            assertThat(choice.options())
                    .as(assigned.id())
                    .allMatch(option ->
                            LongStream.range(0, 60).anyMatch(key -> !option.isRightIn(assigned.variant(key))));
        } else {
            assertThat(LongStream.range(0, 2)
                            .filter(key -> Exercises.earnsMarks(
                                    assigned.variant(key),
                                    practised.variant(key).solution(Runs.compute()))))
                    .as(assigned.id())
                    .isEmpty();
        }
    }

    @Test
    void everyRunThatAnExerciseOffersCanBeDone() {
        ReadyLabs.ALL.values().stream()
                .flatMap(lab -> lab.exercises().stream())
                .filter(exercise -> !exercise.method().isEmpty() && !(exercise.task() instanceof DesignTask))
                .forEach(exercise -> assertThat(
                                exercise.variant(0).run(Runs.compute()).charts())
                        .as(exercise.id())
                        .isNotEmpty());
    }
}
