package montecarlo.web.lab;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** The text of a form's fields by name. A row of a list is named as in "goals.0.figure" or "hints.2". */
final class Fields {
    /** More than any list may hold, so that too many rows are refused and not dropped. */
    private static final int ROWS_READ = 40;

    private final Map<String, String> values = new LinkedHashMap<>();

    static Fields of(Map<String, List<String>> posted) {
        Fields fields = new Fields();
        posted.forEach((name, texts) -> fields.put(
                name,
                texts.stream().findFirst().orElse("").replace("\r\n", "\n").stripTrailing()));
        return fields;
    }

    static boolean isRead(int row) {
        return row < ROWS_READ;
    }

    String get(String name) {
        return values.getOrDefault(name, "");
    }

    boolean has(String name) {
        return !get(name).isEmpty();
    }

    Fields put(String name, String text) {
        values.put(name, text);
        return this;
    }

    Fields tick(String name, boolean ticked) {
        return put(name, ticked ? "on" : "");
    }

    /** The fields that are filled in and whose names start with the prefix, by the rest of their names. */
    Map<String, String> under(String prefix) {
        Map<String, String> found = new LinkedHashMap<>();
        values.forEach((name, text) -> {
            if (name.startsWith(prefix) && !text.isEmpty()) {
                found.put(name.substring(prefix.length()), text);
            }
        });
        return found;
    }

    /** The names of a list's rows that have anything typed in them, such as "goals.0" and "goals.2". */
    List<String> rows(String list) {
        return IntStream.range(0, ROWS_READ)
                .mapToObj(i -> list + "." + i)
                .filter(row -> has(row) || under(row + ".").keySet().stream().anyMatch(part -> !part.equals("id")))
                .toList();
    }

    <T> void putRows(String list, List<T> items, BiConsumer<String, T> writer) {
        for (int i = 0; i < items.size(); i++) {
            writer.accept(list + "." + i, items.get(i));
        }
    }

    /** Reads lines of "name = values". */
    Map<String, String> definitions(String field) {
        Map<String, String> defined = new LinkedHashMap<>();
        for (String line : get(field).lines().filter(each -> !each.isBlank()).toList()) {
            String[] sides = line.strip().split("[=:]|\\s(?=from\\s)", 2);
            if (sides.length < 2) {
                throw Refusal.of(field, "Write " + Text.quote(line) + " as a name, =, and its values: a = 1 to 4.");
            }
            if (defined.put(sides[0].strip(), sides[1].strip()) != null) {
                throw Refusal.of(field, Text.quote(sides[0].strip()) + " is given twice.");
            }
        }
        return defined;
    }

    void putDefinitions(String field, Map<String, String> defined) {
        put(
                field,
                defined.entrySet().stream()
                        .map(each -> each.getKey() + " = " + each.getValue())
                        .collect(Collectors.joining("\n")));
    }
}
