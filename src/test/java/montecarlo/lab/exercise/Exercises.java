package montecarlo.lab.exercise;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.method.Runs;

/** Exercises for tests, written as they stand in a lab file. */
public final class Exercises {
    private Exercises() {}

    /** From the lines that follow its id, title, points and prompt. */
    public static Exercise of(String lines) {
        String exercise = "id: test\ntitle: A test\npoints: 1\nprompt: Answer this.\n" + lines;
        return LabFile.open(("format: 1\ntitle: A lab\nexercises:\n  -\n" + exercise.indent(4)).getBytes(UTF_8))
                .exercises()
                .get(0);
    }

    public static Exercise ready(String lab, String id) {
        return ReadyLabs.ALL.get(lab).exercise(id).orElseThrow();
    }

    static Mark mark(Variant variant, String answer) {
        return variant.mark(Map.of(variant.exercise().task().fields().get(0), answer), Runs.compute());
    }

    /** An answer that cannot be read earns nothing either. */
    static boolean earnsMarks(Variant variant, Map<String, String> answer) {
        try {
            return variant.mark(answer, Runs.compute()).outcome() == Mark.Outcome.RIGHT;
        } catch (Refusal refused) {
            return false;
        }
    }
}
