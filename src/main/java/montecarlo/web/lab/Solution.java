package montecarlo.web.lab;

import java.util.List;
import java.util.Map;
import montecarlo.lab.exercise.DesignTask;
import montecarlo.lab.exercise.ExplanationTask;
import montecarlo.lab.exercise.Task;
import montecarlo.lab.exercise.Variant;
import montecarlo.method.Compute;
import montecarlo.method.Reading;
import montecarlo.method.Result;

/**
 * A right answer with its explanation.
 *
 * @param inputs of a design
 * @param answer HTML; empty for a design or an explanation
 * @param explanation HTML
 */
public record Solution(String heading, List<Result.Fact> inputs, String answer, String explanation) {
    static Solution of(Variant variant, Compute compute) {
        Task task = variant.exercise().task();
        Map<String, String> right = variant.solution(compute);
        String explanation = Prose.html(variant.fill(variant.exercise().explanation()));
        if (task instanceof DesignTask design) {
            List<Result.Fact> inputs = design.free().stream()
                    .map(free -> free.field(variant))
                    .map(input ->
                            new Result.Fact(input.label(), Question.shown(input, right.getOrDefault(input.name(), ""))))
                    .toList();
            return new Solution("One design that works", inputs, "", explanation);
        }
        if (task instanceof ExplanationTask) {
            return new Solution("What a good answer says", List.of(), "", explanation);
        }
        Reading reading = variant.mark(right, compute).reading();
        String answer =
                reading.tex().isEmpty() ? reading.words() : "$$" + reading.tex().get(0) + "$$";
        return new Solution("The answer", List.of(), Prose.html(answer), explanation);
    }
}
