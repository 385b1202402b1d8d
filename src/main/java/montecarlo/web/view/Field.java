package montecarlo.web.view;

import java.util.List;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.method.Addresses;
import montecarlo.method.Input;
import montecarlo.method.Reading;
import org.jspecify.annotations.Nullable;

/**
 * One field of a form, as the fragment "fragments/field" shows it.
 *
 * @param id unique in its page
 * @param reading how the text was understood, if it was
 */
public record Field(
        String id, Input input, String value, @Nullable Reading reading, List<Complaint> complaints) {
    private static final int EXCERPT = 24;

    /** A fault, with the text around the character that it points at. All three parts are empty if it points at none. */
    public record Complaint(String message, String before, String at, String after, List<Suggestion> suggestions) {}

    /** @param change the replacement, as a query string */
    public record Suggestion(String text, String change) {}

    public static Field of(Input input, String value, @Nullable Reading reading, List<Refusal.Fault> faults) {
        return new Field(
                "field-" + input.name(),
                input,
                value,
                reading,
                faults.stream()
                        .filter(fault -> input.name().equals(fault.field()))
                        .map(fault -> complaint(input, value, fault))
                        .toList());
    }

    /** For a page with several forms. */
    public Field withId(String unique) {
        return new Field(unique, input, value, reading, complaints);
    }

    private static Complaint complaint(Input input, String typed, Refusal.Fault fault) {
        List<Suggestion> suggestions = fault.suggestions().stream()
                .map(text -> new Suggestion(text, Addresses.query(Map.of(input.name(), text))))
                .toList();
        Integer position = fault.position();
        String text = typed.replace("\r\n", "\n");
        if (position == null || position < 0 || text.isEmpty() || input.kind() == Input.Kind.CHOICE) {
            return new Complaint(fault.message(), "", "", "", suggestions);
        }
        int start = Math.min(position, text.length());
        int lineStart = text.lastIndexOf('\n', start - 1) + 1;
        int lineEnd = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
        int end = start < lineEnd ? text.offsetByCodePoints(start, 1) : start;
        return new Complaint(
                fault.message(),
                start - lineStart > EXCERPT
                        ? "…" + text.substring(start - EXCERPT, start)
                        : text.substring(lineStart, start),
                end > start ? text.substring(start, end) : " ",
                lineEnd - end > EXCERPT ? text.substring(end, end + EXCERPT) + "…" : text.substring(end, lineEnd),
                suggestions);
    }

    public String control() {
        return input.kind() == Input.Kind.CHOICE ? "select" : input.kind().isMultiline() ? "textarea" : "input";
    }

    public boolean takesFile() {
        return input.kind() == Input.Kind.DATA;
    }

    public int rows() {
        return (int)
                Math.max(2, Math.min(takesFile() ? 3 : 8, value.lines().limit(8).count()));
    }

    public boolean isChosen(Input.Choice choice) {
        return choice.value().equalsIgnoreCase(value.strip());
    }

    /** Whether it holds something that its owner would miss if it were folded away. */
    boolean needsShowing() {
        return !complaints.isEmpty() || !value.isBlank() && !value.strip().equals(input.fallback());
    }
}
