package montecarlo.web.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.Figures;
import montecarlo.lab.exercise.Soundness;
import montecarlo.lab.exercise.Variant;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Result;
import montecarlo.method.Warning;
import montecarlo.method.catalog.Catalog;
import org.jspecify.annotations.Nullable;

/** The form for one exercise, as "labs/edit-exercise" shows it. */
public final class EditorView {
    public record Option(String value, String label) {}

    private final Fields fields;
    private List<Refusal.Fault> faults = List.of();
    private Map<String, Double> figures = Map.of();
    private String runNote = "";
    private @Nullable Soundness soundness;

    EditorView(Fields fields) {
        this.fields = fields;
    }

    /** Does the run as it stands, to learn which figures it gives. */
    Optional<Result> run(Compute compute) {
        try {
            if (fields.has("method") && !fields.under("inputs.").isEmpty()) {
                Variant variant = ExerciseFields.run(fields);
                Result result = variant.run(compute);
                figures = Figures.all(result);
                runNote = (variant.parameters().isEmpty() ? "" : "With " + variant.describe() + ": ")
                        + result.answer().label() + " " + result.answer().value() + "."
                        + result.warnings().stream()
                                .map(warning -> " Warning: " + warning.code().heading() + ".")
                                .collect(Collectors.joining());
                return Optional.of(result);
            }
        } catch (Refusal refusal) {
            runNote = "The run cannot be done yet. "
                    + label(refusal.faults().get(0).field()) + refusal.getMessage();
        }
        return Optional.empty();
    }

    private String label(@Nullable String name) {
        return inputs().stream()
                .filter(input -> input.name().equals(name))
                .map(input -> input.label() + ": ")
                .collect(Collectors.joining());
    }

    void refused(Refusal refusal) {
        faults = refusal.faults();
    }

    void checked(Soundness found) {
        soundness = found;
    }

    public Kind kind() {
        return Kind.named(fields.get("kind"));
    }

    public String get(String name) {
        return fields.get(name);
    }

    public boolean has(String name) {
        return fields.has(name);
    }

    /** How high a box must be for its text. */
    public int lines(String name, int least) {
        int needed = get(name)
                .lines()
                .limit(20)
                .mapToInt(line -> 1 + line.length() / 100)
                .sum();
        return Math.min(14, Math.max(least, needed));
    }

    public List<Refusal.Fault> faults() {
        return faults;
    }

    /** Empty if the field has none. */
    public String fault(String name) {
        return faults.stream()
                .filter(fault -> name.equals(fault.field()))
                .map(Refusal.Fault::message)
                .collect(Collectors.joining(" "));
    }

    /** The rows of a list that are filled in, then a blank one, or as many as make up the least number. */
    public List<String> rows(String list, int least) {
        List<String> filled = fields.rows(list);
        int next = filled.isEmpty()
                ? 0
                : Integer.parseInt(filled.get(filled.size() - 1).substring(list.length() + 1)) + 1;
        Stream<String> blank = IntStream.range(next, next + Math.max(1, least - filled.size()))
                .filter(Fields::isRead)
                .mapToObj(i -> list + "." + i);
        return Stream.concat(filled.stream(), blank).toList();
    }

    /** A design has no seed to set: it is marked on a secret one. */
    public List<Input> inputs() {
        return ExerciseFields.declared(fields).stream()
                .filter(input -> input.kind() != Input.Kind.SEED || kind() != Kind.DESIGN)
                .toList();
    }

    /** The input's condition on the editor's own field, where a blank stands for the default choice. */
    public @Nullable String shownWhen(Input input) {
        if (input.shownWhen().isEmpty()) {
            return null;
        }
        Map<String, String> defaults = inputs().stream().collect(Collectors.toMap(Input::name, Input::fallback));
        return "inputs." + input.shownWhen() + (input.appliesTo(defaults) ? "|" : "");
    }

    public String help(Input input) {
        return input.kind() == Input.Kind.SEED
                ? "Blank: each student has their own."
                : input.help() + (input.fallback().isEmpty() ? "" : " Blank: " + input.fallback() + ".");
    }

    public List<Option> methods() {
        return withBlank(
                kind() == Kind.DESIGN ? "Choose a method" : "No run",
                Catalog.METHODS.stream().map(method -> new Option(method.id(), method.title())));
    }

    public List<Option> choices(Input input) {
        return withBlank(
                "Default: " + input.choices().get(0).label(),
                input.choices().stream()
                        .filter(choice -> !choice.value().isEmpty())
                        .map(choice -> new Option(choice.value(), choice.label())));
    }

    /** The run's figures with their values. The one already chosen stays, even if the run no longer gives it. */
    public List<Option> figures(String name) {
        Stream<Option> kept = has(name) && !figures.containsKey(get(name))
                ? Stream.of(new Option(get(name), Figures.label(get(name))))
                : Stream.empty();
        Stream<Option> given = figures.entrySet().stream()
                .limit(300)
                .map(figure -> new Option(
                        figure.getKey(),
                        Figures.label(figure.getKey()) + " (" + Text.number(figure.getValue(), 4) + " in this run)"));
        return withBlank(figures.isEmpty() ? "Fill in the run, then press Update" : "None", Stream.concat(kept, given));
    }

    public List<Option> shows() {
        return List.of(
                new Option(Exercise.Show.LINK.name(), "A link that opens it"),
                new Option(Exercise.Show.CHARTS.name(), "Its charts alone, to diagnose"),
                new Option(Exercise.Show.NOTHING.name(), "Nothing"));
    }

    public List<Option> warnings() {
        return Stream.of(Warning.Code.values())
                .map(code -> new Option("warnings." + code.text(), code.heading()))
                .toList();
    }

    public List<Option> warningRoles() {
        return withBlank(
                "Loses the marks",
                Stream.of(new Option("tolerate", "Does no harm"), new Option("provoke", "Is required")));
    }

    public boolean excusesWarnings() {
        return !fields.under("warnings.").isEmpty();
    }

    /** What the field for a restriction takes, or empty if the input cannot be restricted. */
    public String restrictionHelp(Input input) {
        return switch (input.kind()) {
            case CHOICE ->
                "Blank: any. Or some of "
                        + Text.list(choices(input).stream()
                                .skip(1)
                                .map(Option::value)
                                .toList()) + ".";
            case FORMULA -> "Blank: anything. Or linear, quadratic, cubic, or formula (with no qexp and the like).";
            case TARGET ->
                "Blank: anything. Or distributions, such as normal, t, mixture, or formula (with no qexp and the like).";
            case DISTRIBUTION, MODEL -> "Blank: anything. Or distributions, such as normal, t, mixture.";
            default -> "";
        };
    }

    private static List<Option> withBlank(String blank, Stream<Option> others) {
        return Stream.concat(Stream.of(new Option("", blank)), others).toList();
    }

    public String runNote() {
        return runNote;
    }

    public @Nullable Soundness soundness() {
        return soundness;
    }
}
