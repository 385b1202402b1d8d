package montecarlo.lab.exercise;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Map;
import montecarlo.method.Compute;

/** What an exercise asks for, and how it is marked. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
    @JsonSubTypes.Type(value = DesignTask.class, name = "design"),
    @JsonSubTypes.Type(value = NumberTask.class, name = "number"),
    @JsonSubTypes.Type(value = FormulaTask.class, name = "formula"),
    @JsonSubTypes.Type(value = ChoiceTask.class, name = "choice"),
    @JsonSubTypes.Type(value = ExplanationTask.class, name = "explanation")
})
public sealed interface Task permits DesignTask, NumberTask, FormulaTask, ChoiceTask, ExplanationTask {
    /** The field of an answer that has only one. */
    String ANSWER = "answer";

    /** As the lab file names it. */
    String kind();

    /** The names of an answer's fields. */
    default List<String> fields() {
        return List.of(ANSWER);
    }

    Mark mark(Variant variant, Map<String, String> answer, Compute compute);

    Map<String, String> solution(Variant variant, Compute compute);

    /** Refuses what the author got wrong, at its field. Nothing is run. */
    void validate(Variant variant);
}
