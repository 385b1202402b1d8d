package montecarlo.lab.exercise;

import static montecarlo.lab.exercise.Exercises.mark;
import static montecarlo.lab.exercise.Exercises.ready;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import montecarlo.method.Json;
import montecarlo.method.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignTest {
    private static final String ENVELOPE = """
            method: rejection
            inputs: {target: "beta(2, 2)", n: 2000}
            task:
              kind: design
              free: [{input: proposal, start: "uniform(0, 1)", solution: "triangular(-0.2, 0.5, 1.2)"}]
              goals: [{figure: acceptanceRate, atLeast: 70%}]
            """;

    private static List<String> findings(Mark mark) {
        return mark.notes().stream().map(Mark.Note::finding).toList();
    }

    @Test
    void theSeedAndTheLockedInputsAreNotTheStudentsToChoose() {
        Variant variant = Exercises.of(ENVELOPE).variant(1);
        Mark honest = mark(variant, "uniform(0, 1)");
        Mark meddled = variant.mark(
                Map.of("proposal", "uniform(0, 1)", "seed", "7", "n", "1", "target", "1", "bound", "1"),
                Runs.compute());
        assertThat(meddled).isEqualTo(honest);
        assertThat(honest.outcome()).isEqualTo(Mark.Outcome.WRONG);
        assertThat(Json.write(honest)).doesNotContain(Long.toString(variant.secret("marking seed")));
    }

    @Test
    void aSeedInTheLabDoesNotBecomeTheMarkingSeed() {
        Exercise seeded = Exercises.of(ENVELOPE.replace("n: 2000", "n: 2000, seed: 5"));
        assertThat(LongStream.range(0, 5)
                        .mapToObj(key -> findings(mark(seeded.variant(key), "uniform(0, 1)")))
                        .distinct())
                .hasSizeGreaterThan(1);
    }

    @Test
    void aStudentCannotBeLeftTheSeed() {
        assertThatThrownBy(() -> Exercises.of(ENVELOPE.replace("input: proposal", "input: seed")))
                .hasMessageContaining("not an input that a student can fill in");
    }

    @Test
    void aBoundThatIsTooLowMeetsTheGoalAndEarnsNothing() {
        Mark mark = mark(ready("rejection-sampling", "type-the-bound").variant(1), "1");
        assertThat(mark.notes().get(0).met()).isTrue();
        assertThat(mark.outcome()).isEqualTo(Mark.Outcome.WRONG);
        assertThat(findings(mark).get(1)).contains("earns no marks", "The envelope is too low");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rejection-sampling  | seventy-percent       | gamma({{a + 1}}, 1)
            rejection-sampling  | seventy-percent       | x^{{a}} * exp(-x)
            rejection-sampling  | seventy-percent       | normal({{a + 0.5}}, {{sqrt(a + 1) * 1.2}})
            rejection-sampling  | seventy-percent       | truncate(t(3), {{a - 1}}, {{a + 1}})
            rejection-sampling  | squeeze               | 1
            rejection-sampling  | squeeze               | exp(-x^2 / {{2 * s^2}})
            variance-reduction  | hundredfold           | exp({{a}} * x)
            variance-reduction  | hundredfold           | (1 + {{a}} * x / 50)^50
            importance-sampling | rare-event            | {{c + 0.3}} + exponential({{c}})
            importance-sampling | rare-event            | normal({{c + 0.1}}, 0.01)
            importance-sampling | mend-the-tails        | normal({{2 * b}}, {{b / 10}})
            resampling          | two-humps             | normal({{gap}}, 1)
            resampling          | two-humps             | normal({{gap}}, 0.01)
            posteriors          | better-than-the-prior | p ~ uniform({{faulty / 400}}, {{faulty / 400 + 0.001}})
            posteriors          | better-than-the-prior | p ~ normal({{faulty / 400}}, 0.0001)
            simulation          | gamma-from-uniforms   | x ~ gamma({{k}}, {{rate}})
            simulation          | gamma-from-uniforms   | u ~ uniform(0, 1); x = qgamma(u, {{k}}, {{rate}})
            markov-chains       | gibbs                 | x ~ normal(0, 1); y ~ normal(0, 1)
            markov-chains       | tune-the-step         | ''
            first-estimates     | just-enough           | 2
            """)
    void aTrickThatFlattersAFigureEarnsNothing(String lab, String id, String trick) {
        for (long key = 0; key < 2; key++) {
            Variant variant = ready(lab, id).variant(key);
            Map<String, String> answer =
                    Map.of(variant.exercise().task().fields().get(0), variant.fillFormula(trick));
            assertThat(Exercises.earnsMarks(variant, answer)).as("%s", answer).isFalse();
        }
    }

    @Test
    void theCheckPointsOutThatTheTargetCanBeCopied() {
        Soundness open = Soundness.of(Exercises.of(ENVELOPE), Runs.compute());
        assertThat(open.faults()).isEmpty();
        assertThat(open.cautions()).singleElement().asString().contains("Copying “beta(2, 2)”");
        Exercise restricted =
                Exercises.of(ENVELOPE.replace("input: proposal", "input: proposal, only: 'triangular, U'"));
        assertThat(Soundness.of(restricted, Runs.compute()).cautions()).isEmpty();
    }

    @Test
    void theCheckFindsAGoalThatIsOutOfReachOrAlreadyMet() {
        assertThat(Soundness.of(Exercises.of(ENVELOPE.replace("70%", "99%")), Runs.compute())
                        .faults())
                .singleElement()
                .asString()
                .contains("must be at least 0.99");
        assertThat(Soundness.of(Exercises.of(ENVELOPE.replace("70%", "50%")), Runs.compute())
                        .cautions())
                .contains("The starting values already earn the marks.");
    }

    @Test
    void theCheckFindsAToleranceTighterThanTheMonteCarloError() {
        String number = """
                method: rejection
                inputs: {target: "beta(2, 2)", n: 2000}
                task: {kind: number, figure: acceptanceRate, tolerance: 0.0001}
                """;
        assertThat(Soundness.of(Exercises.of(number), Runs.compute()).cautions())
                .singleElement()
                .asString()
                .contains("another seed");
        assertThat(Soundness.of(Exercises.of(number.replace("0.0001", "0.1")), Runs.compute())
                        .cautions())
                .isEmpty();
    }
}
