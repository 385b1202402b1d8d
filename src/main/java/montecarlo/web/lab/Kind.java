package montecarlo.web.lab;

import io.javalin.http.BadRequestResponse;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of exercise, as they are put to people. */
public enum Kind {
    DESIGN("Design", "Students fill in some inputs of a run, such as a proposal or a step, to meet your goals."),
    NUMBER("Number", "Right within a tolerance. It comes from your formula, or from a figure of a run."),
    FORMULA("Formula", "Right if it takes the same values as yours, however it is written."),
    CHOICE("Choice", "One of several options, perhaps about the charts of a run."),
    EXPLANATION("Explanation", "A few sentences with a result attached, which you mark yourself.");

    private final String label;
    private final String summary;

    Kind(String label, String summary) {
        this.label = label;
        this.summary = summary;
    }

    static Kind named(String id) {
        return Stream.of(values())
                .filter(kind -> kind.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadRequestResponse("There is no such kind of exercise."));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public String summary() {
        return summary;
    }
}
