package montecarlo.lab.exercise;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import montecarlo.base.Refusal;

/**
 * One exercise as its author wrote it. Any text may hold {{a}} or {{2*a}}, filled in from the student's parameters.
 *
 * @param id what submissions are filed under; it outlives edits and reordering
 * @param parameters for each name, the {@link Values} that it may take
 * @param method the method of the exercise's run, or empty if it has none
 * @param inputs the run's inputs, which the student cannot change
 * @param explanation shown with the right answer
 */
@JsonPropertyOrder({"id", "title", "points", "parameters", "prompt", "method", "inputs", "show", "task"})
public record Exercise(
        String id,
        String title,
        @JsonProperty(required = true) double points,
        Map<String, String> parameters,
        String prompt,
        String method,
        Map<String, String> inputs,
        @JsonSetter(nulls = Nulls.SET) Show show,

        @JsonProperty(required = true) @JsonSetter(nulls = Nulls.FAIL)
        Task task,

        List<String> hints,
        String explanation) {
    private static final int VARIANTS_VALIDATED = 8;

    /** What a student sees of the run, in any kind of exercise but design. */
    public enum Show {
        /** A link that opens the run on the method's page. */
        @JsonProperty("link")
        LINK,
        /** Its charts and headline, without its inputs or warnings: a run to diagnose. */
        @JsonProperty("charts")
        CHARTS,
        @JsonProperty("nothing")
        NOTHING
    }

    public Exercise {
        show = Objects.requireNonNullElse(show, Show.LINK);
    }

    /** @param key a secret of the student's, from which their parameters and seeds derive */
    public Variant variant(long key) {
        return new Variant(this, key);
    }

    /** Refuses, at the field at fault, an exercise that could not be set as it stands. Nothing is run. */
    public void validate() {
        if (!id.matches("[a-z0-9][a-z0-9-]{0,59}")) {
            throw Refusal.of("id", "An id is up to 60 small letters, digits and hyphens, such as first-estimate.");
        }
        Limits.require("title", title, Limits.LINE, "An exercise needs a title.");
        Limits.require("prompt", prompt, Limits.PASSAGE, "Write the question that students will see.");
        if (!(points >= 0 && points <= 1000)) {
            throw Refusal.of("points", "Points run from 0 to 1,000.");
        }
        Limits.count("parameters", parameters.keySet(), Limits.ROWS);
        Limits.count("hints", hints, Limits.ROWS);
        if (method.isEmpty() && !inputs.isEmpty()) {
            throw Refusal.of("method", "There are inputs for a run, but no method to run them.");
        }
        for (int key = 0; key < (parameters.isEmpty() ? 1 : VARIANTS_VALIDATED); key++) {
            variant(key).validate();
        }
    }
}
