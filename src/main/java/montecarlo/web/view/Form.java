package montecarlo.web.view;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import montecarlo.base.Refusal;
import montecarlo.method.Input;
import montecarlo.method.Reading;

/**
 * A method's form.
 *
 * @param strays faults that belong to no field of it
 */
public record Form(List<Field> shown, List<Field> folded, List<String> strays) {
    private static final int MOST_ECHOED = 16_000_000;

    public static Form of(
            List<Input> inputs, Map<String, String> typed, Map<String, Reading> readings, List<Refusal.Fault> faults) {
        Map<Boolean, List<Field>> byFolding = inputs.stream()
                .map(input -> Field.of(
                        input,
                        echo(typed.getOrDefault(input.name(), input.fallback())),
                        readings.get(input.name()),
                        faults))
                .collect(Collectors.partitioningBy(field -> field.input().isFolded()));
        return new Form(
                byFolding.getOrDefault(false, List.of()),
                byFolding.getOrDefault(true, List.of()),
                faults.stream()
                        .filter(fault ->
                                inputs.stream().noneMatch(input -> input.name().equals(fault.field())))
                        .map(Refusal.Fault::message)
                        .toList());
    }

    /** What was typed, unless it is so far past every limit that a page holding it would exhaust the heap. */
    public static String echo(String typed) {
        long escapes = typed.chars()
                .filter(character -> "\"'<>&".indexOf(character) >= 0)
                .count();
        return typed.length() + 5 * escapes > MOST_ECHOED ? "" : typed;
    }

    public boolean isUnfolded() {
        return folded.stream().anyMatch(Field::needsShowing);
    }
}
