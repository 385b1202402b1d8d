package montecarlo.base;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something that the user typed cannot be used. The message is written for them. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * @param field the input at fault, or null where the layer that found the fault does not know it
     * @param position the offset of the character at fault in what was typed
     * @param suggestions whole replacements for what was typed
     */
    public record Fault(
            @Nullable String field,
            String message,
            @Nullable Integer position,
            List<String> suggestions) {}

    private final transient List<Fault> faults;

    public Refusal(List<Fault> faults) {
        super(faults.get(0).message(), null, false, false);
        this.faults = List.copyOf(faults);
    }

    public static Refusal of(String message) {
        return new Refusal(List.of(new Fault(null, message, null, List.of())));
    }

    public static Refusal of(String field, String message) {
        return of(message).in(field);
    }

    public static Refusal at(int position, String message, String... suggestions) {
        return new Refusal(List.of(new Fault(null, message, position, List.of(suggestions))));
    }

    /** Does the work, laying any fault that has no field yet at this one. */
    public static <T> T blaming(String field, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw refusal.in(field);
        }
    }

    public Refusal in(String field) {
        return new Refusal(faults.stream()
                .map(f -> f.field() == null ? new Fault(field, f.message(), f.position(), f.suggestions()) : f)
                .toList());
    }

    public List<Fault> faults() {
        return faults;
    }

    @Override
    public String getMessage() {
        return faults.get(0).message();
    }
}
