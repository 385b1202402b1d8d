package montecarlo.lab.exercise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Report;

/**
 * What came of trying an exercise as several students would get it.
 *
 * @param faults why some student could not earn its marks
 * @param cautions ways in which it may not test what its author means it to
 */
public record Soundness(int variantsTried, List<String> faults, List<String> cautions) {
    private static final int VARIANTS_WITH_A_RUN = 6;
    private static final int VARIANTS_WITHOUT = 60;

    /** For an exercise that is valid. */
    public static Soundness of(Exercise exercise, Compute compute) {
        int variants = exercise.method().isEmpty() ? VARIANTS_WITHOUT : VARIANTS_WITH_A_RUN;
        for (int key = 0; key < variants; key++) {
            List<String> faults = faults(exercise, key, compute);
            if (!faults.isEmpty()) {
                return new Soundness(key + 1, faults, List.of());
            }
        }
        return new Soundness(variants, List.of(), cautions(exercise.variant(0), compute));
    }

    private static List<String> faults(Exercise exercise, long key, Compute compute) {
        String who = "";
        try {
            Variant variant = exercise.variant(key);
            who = variant.parameters().isEmpty() ? "" : "With " + variant.describe() + ": ";
            variant.validate();
            return misses(variant, compute).map(who::concat).toList();
        } catch (Refusal refusal) {
            return List.of(who + refusal.getMessage());
        }
    }

    private static Stream<String> misses(Variant variant, Compute compute) {
        if (variant.showsCharts()) {
            variant.run(compute);
        }
        return variant.exercise().task() instanceof ExplanationTask
                ? Stream.empty()
                : variant.mark(variant.solution(compute), compute).notes().stream()
                        .filter(note -> !note.met())
                        .map(Mark.Note::finding);
    }

    private static List<String> cautions(Variant variant, Compute compute) {
        List<String> cautions = new ArrayList<>();
        if (variant.exercise().task() instanceof DesignTask design) {
            if (passes(variant, design.start(variant), compute)) {
                cautions.add("The starting values already earn the marks.");
            }
            design.free().forEach(input -> copied(variant, input, compute).ifPresent(cautions::add));
        }
        if (variant.exercise().task() instanceof NumberTask number && dependsOnSeed(variant, number, compute)) {
            cautions.add("On another seed the " + Figures.label(number.figure())
                    + " falls outside the tolerance, so a student who runs it afresh may be marked wrong."
                    + " Widen the tolerance, or use more draws.");
        }
        return cautions;
    }

    /** The target is a perfect proposal, and the integrand a perfect control variate. */
    private static Optional<String> copied(Variant variant, FreeInput input, Compute compute) {
        Map<String, String> locked = variant.inputs();
        for (String source : List.of("target", "integrand", "compare")) {
            String text = locked.getOrDefault(source, "");
            Map<String, String> answer = new HashMap<>(variant.solution(compute));
            answer.put(input.input(), input.field(variant).kind() == Input.Kind.MODEL ? "x ~ " + text : text);
            if (!text.isEmpty() && passes(variant, answer, compute)) {
                return Optional.of("Copying " + Text.quote(text) + " into "
                        + Text.quote(input.field(variant).label())
                        + " earns the marks. Say what is allowed there to prevent it.");
            }
        }
        return Optional.empty();
    }

    private static boolean dependsOnSeed(Variant variant, NumberTask number, Compute compute) {
        if (number.figure().isEmpty() || !variant.isSeeded()) {
            return false;
        }
        Map<String, String> inputs = variant.inputs();
        for (int seed = 1; seed <= VARIANTS_WITH_A_RUN; seed++) {
            inputs.put("seed", Integer.toString(seed));
            double found = Figures.of(Report.run(variant.method(), inputs, compute), number.figure());
            if (!passes(variant, Map.of(Task.ANSWER, Double.toString(found)), compute)) {
                return true;
            }
        }
        return false;
    }

    private static boolean passes(Variant variant, Map<String, String> answer, Compute compute) {
        try {
            return variant.mark(answer, compute).outcome() == Mark.Outcome.RIGHT;
        } catch (Refusal notAllowed) {
            return false;
        }
    }
}
