package montecarlo.web.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.lab.exercise.Exercises;
import montecarlo.lab.exercise.Soundness;
import montecarlo.method.Example;
import montecarlo.method.Method;
import montecarlo.method.Report;
import montecarlo.method.Result;
import montecarlo.method.Runs;
import montecarlo.method.catalog.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExerciseFieldsTest {
    private static Fields design() {
        return ExerciseFields.of(Exercises.ready("rejection-sampling", "seventy-percent"));
    }

    private static String placeOfFault(Fields fields) {
        return catchThrowableOfType(Refusal.class, () -> ExerciseFields.read(fields))
                .faults()
                .get(0)
                .field();
    }

    @Test
    void aFaultIsLaidAtTheEditorsOwnField() {
        assertThat(placeOfFault(design().put("inputs.proposal", "gamma(2, 1)"))).isEqualTo("inputs.proposal");
        assertThat(placeOfFault(design().put("inputs.target", "x^"))).isEqualTo("inputs.target");
        assertThat(placeOfFault(design().put("only.proposal", "bells"))).isEqualTo("only.proposal");
        assertThat(placeOfFault(design().put("goals.5.figure", "bound"))).isEqualTo("goals.5.atLeast");
        assertThat(placeOfFault(design().put("hints.0", "").put("hints.1", "{{b}}")))
                .isEqualTo("hints.1");
        assertThat(placeOfFault(design().put("parameters", "a"))).isEqualTo("parameters");
        assertThat(placeOfFault(design().put("points", "many"))).isEqualTo("points");
        assertThat(placeOfFault(design().tick("free.proposal", false))).isEqualTo("free");
    }

    static Stream<String> methods() {
        return Catalog.METHODS.stream().map(Method::id);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anyMethodsResultBecomesANumberExerciseThatWorksAsDrafted(String id) {
        Method method = Catalog.named(id).orElseThrow();
        Result result = Report.run(method, Example.of(method).get(0).seeded(method), Runs.compute());
        Fields fields = new Fields()
                .put("id", "drafted")
                .put("kind", "number")
                .put("points", "1")
                .put("method", id);
        result.inputs().forEach((name, text) -> fields.put("inputs." + name, text));
        FirstDraft.fill(fields, result);
        Soundness soundness = Soundness.of(ExerciseFields.read(fields), Runs.compute());
        assertThat(soundness.faults()).isEmpty();
        assertThat(soundness.cautions()).isEmpty();
    }
}
