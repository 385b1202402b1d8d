package montecarlo.web.access;

import java.util.List;
import java.util.Map;
import montecarlo.base.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A form that was sent back: what was typed into it, and what was wrong.
 *
 * @param action the local path to which it was sent
 */
public record Refused(String action, Map<String, List<String>> typed, List<Refusal.Fault> faults) {
    static final Refused NONE = new Refused("", Map.of(), List.of());

    /** This, for the form that was refused, and nothing for the page's other forms. */
    public Refused at(String formAction) {
        return action.equals(formAction) ? this : NONE;
    }

    public boolean happened() {
        return !faults.isEmpty();
    }

    public String value(String field, String otherwise) {
        return typed.getOrDefault(field, List.of()).stream().findFirst().orElse(otherwise);
    }

    public @Nullable String error(String field) {
        return faults.stream()
                .filter(fault -> field.equals(fault.field()))
                .map(Refusal.Fault::message)
                .findFirst()
                .orElse(null);
    }

    /** The faults that belong to no field. */
    public List<String> general() {
        return faults.stream()
                .filter(fault -> fault.field() == null)
                .map(Refusal.Fault::message)
                .toList();
    }
}
