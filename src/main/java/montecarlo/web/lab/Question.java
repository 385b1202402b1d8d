package montecarlo.web.lab;

import java.util.List;
import java.util.Map;
import montecarlo.base.Text;
import montecarlo.lab.exercise.ChoiceTask;
import montecarlo.lab.exercise.DesignTask;
import montecarlo.lab.exercise.Exercise;
import montecarlo.lab.exercise.ExplanationTask;
import montecarlo.lab.exercise.FormulaTask;
import montecarlo.lab.exercise.FreeInput;
import montecarlo.lab.exercise.NumberTask;
import montecarlo.lab.exercise.Task;
import montecarlo.lab.exercise.Variant;
import montecarlo.method.Addresses;
import montecarlo.method.Input;
import montecarlo.method.Method;
import montecarlo.method.Result;
import org.jspecify.annotations.Nullable;

/** What a student is asked. Nothing here tells the answer. Its texts are HTML, unless they say otherwise. */
public final class Question {
    public record Offer(String token, String html) {}

    private final Variant variant;
    private final Exercise exercise;

    Question(Variant variant) {
        this.variant = variant;
        this.exercise = variant.exercise();
    }

    /** Plain text. */
    public String title() {
        return exercise.title();
    }

    public Kind kind() {
        return Kind.named(exercise.task().kind());
    }

    public String points() {
        return Outline.points(exercise.points());
    }

    public String prompt() {
        return Prose.html(variant.fill(exercise.prompt()));
    }

    public List<String> hints() {
        return exercise.hints().stream().map(variant::fill).map(Prose::html).toList();
    }

    /** Plain text. */
    public List<String> demands() {
        return exercise.task() instanceof DesignTask design ? design.demands(variant) : List.of();
    }

    /** The inputs of a design that the student cannot change, in plain text. */
    public List<Result.Fact> locked() {
        if (!(exercise.task() instanceof DesignTask design)) {
            return List.of();
        }
        Map<String, String> inputs = variant.inputs();
        return variant.method().inputs().stream()
                .filter(input ->
                        input.kind() != Input.Kind.SEED && !design.fields().contains(input.name()))
                .filter(input -> !inputs.getOrDefault(input.name(), "").isBlank())
                .map(input -> new Result.Fact(input.label(), shown(input, inputs.getOrDefault(input.name(), ""))))
                .toList();
    }

    static String shown(Input input, String value) {
        return input.choices().stream()
                .filter(choice -> choice.value().equals(value))
                .map(Input.Choice::label)
                .findFirst()
                .orElse(value);
    }

    public List<Offer> offers() {
        return exercise.task() instanceof ChoiceTask choice
                ? choice.offers(variant).stream()
                        .map(offer -> new Offer(offer.token(), Prose.phrase(offer.text())))
                        .toList()
                : List.of();
    }

    /** The method whose page the student is sent to, if they are. */
    public @Nullable Method linked() {
        boolean offered = exercise.show() == Exercise.Show.LINK
                && !exercise.method().isEmpty()
                && !(exercise.task() instanceof DesignTask);
        return offered ? variant.method() : null;
    }

    /** Only for a run that is linked. */
    public Map<String, String> runInputs() {
        return variant.inputs();
    }

    /** Empty if the inputs are too long for an address, and must be posted. */
    public String runAddress() {
        String address = Addresses.of(exercise.method(), variant.inputs());
        return address.length() <= Addresses.MAX_LENGTH ? address : "";
    }

    /** The fields that take the answer; a choice has offers instead. */
    List<Input> inputs() {
        Task task = exercise.task();
        if (task instanceof DesignTask design) {
            return design.free().stream().map(this::input).toList();
        }
        if (task instanceof NumberTask number) {
            String help = "Give it " + number.statedTolerance(variant) + ". Arithmetic such as 1/3 or sqrt(2) is fine.";
            return List.of(Input.of(Task.ANSWER, "Your answer", Input.Kind.TEXT, help));
        }
        if (task instanceof FormulaTask formula) {
            String help = "Type it as on a calculator: ^ for a power, and exp, log and sqrt with brackets."
                    + (formula.anyScale() ? " A constant factor does not matter." : "");
            String label = "Your formula in " + Text.list(formula.variables().keySet());
            return List.of(Input.of(Task.ANSWER, label, Input.Kind.FORMULA, help));
        }
        return task instanceof ExplanationTask explanation
                ? List.of(Input.of(
                        ExplanationTask.LINK,
                        "The address of your result" + (explanation.linkOptional() ? " (optional)" : ""),
                        Input.Kind.TEXT,
                        "Do the run on a method's page, then copy that page's address."))
                : List.of();
    }

    /** The method's own field, less what the exercise does not allow: blanks, some choices and uploads. */
    private Input input(FreeInput free) {
        Input own = free.field(variant);
        String help = free.optional() ? own.help() : own.help().replaceAll("Blank\\b.*", "");
        return new Input(
                own.name(),
                own.label(),
                own.kind() == Input.Kind.DATA ? Input.Kind.LINES : own.kind(),
                free.optional() ? own.fallback() : "",
                free.rule(variant).isEmpty() ? help : free.rule(variant),
                free.choices(variant),
                own.least(),
                own.most(),
                false,
                own.shownWhen());
    }
}
