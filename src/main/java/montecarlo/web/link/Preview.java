package montecarlo.web.link;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.method.Input;
import montecarlo.method.Method;
import montecarlo.method.Result;
import montecarlo.method.catalog.Catalog;

/** A saved result in a line and in a sentence or two, for a browser's tab and for a chat program's preview. */
public record Preview(String title, String description) {
    private static final int SUBJECT_LENGTH = 70;
    private static final Set<Input.Kind> PROBLEM_KINDS = EnumSet.of(
            Input.Kind.FORMULA, Input.Kind.DISTRIBUTION, Input.Kind.TARGET, Input.Kind.MODEL, Input.Kind.LINES);

    static Preview of(Result result) {
        Optional<Method> method = Catalog.named(result.method());
        String subject = subject(method.map(Method::inputs).orElse(List.of()), result.inputs());
        return new Preview(
                method.map(Method::title).orElse(result.method()) + (subject.isEmpty() ? "" : ": " + cut(subject)),
                description(result));
    }

    /** The formulas that state the problem or, for a method that has none, its settings. Never the data. */
    private static String subject(List<Input> declared, Map<String, String> values) {
        List<Input> filled = declared.stream()
                .filter(input -> input.appliesTo(values)
                        && !values.getOrDefault(input.name(), "").isBlank())
                .filter(input -> input.kind() != Input.Kind.DATA && input.kind() != Input.Kind.SEED)
                .toList();
        String formulas = filled.stream()
                .filter(input -> PROBLEM_KINDS.contains(input.kind()))
                .map(input -> oneLine(values.getOrDefault(input.name(), "")))
                .collect(Collectors.joining("; "));
        return !formulas.isEmpty()
                ? formulas
                : filled.stream()
                        .limit(3)
                        .map(input -> input.name() + " = " + oneLine(values.getOrDefault(input.name(), "")))
                        .collect(Collectors.joining(", "));
    }

    private static String oneLine(String text) {
        return text.lines()
                .map(line -> line.replaceFirst("#.*", "").strip().replaceAll("\\s+", " "))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String cut(String text) {
        return text.codePointCount(0, text.length()) <= SUBJECT_LENGTH
                ? text
                : text.substring(0, text.offsetByCodePoints(0, SUBJECT_LENGTH - 1))
                                .stripTrailing() + "…";
    }

    /** A warning comes first: previews are cut short, and a number must not travel without it. */
    private static String description(Result result) {
        String warnings = result.warnings().stream()
                .map(warning -> warning.code().heading())
                .collect(Collectors.joining(". "));
        Result.Answer answer = result.answer();
        return Stream.of(
                        warnings.isEmpty() ? "" : "Do not rely on this result. " + warnings,
                        answer.label() + ": " + answer.value(),
                        answer.detail(),
                        answer.reference())
                .filter(sentence -> !sentence.isBlank())
                .map(sentence -> sentence.endsWith(".") ? sentence : sentence + ".")
                .collect(Collectors.joining(" "));
    }
}
