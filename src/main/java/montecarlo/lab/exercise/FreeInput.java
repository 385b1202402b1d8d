package montecarlo.lab.exercise;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Formulas;
import montecarlo.formula.Numerals;
import montecarlo.method.Input;
import montecarlo.method.Inputs;

/**
 * An input of the method that the student fills in.
 *
 * @param start what the field holds at first
 * @param only its {@link Restriction}
 * @param optional whether it may be left blank, which often asks the method to choose for itself
 */
public record FreeInput(String input, String start, String solution, String only, boolean optional) {
    /** A student who may set n could otherwise meet a goal by luck, with a handful of draws. */
    private static final int FEWEST_DRAWS = 100;

    /** The method's own field, offering only the choices that are allowed. */
    public Input field(Variant variant) {
        List<Input> inputs = variant.method().inputs().stream()
                .filter(each -> each.kind() != Input.Kind.SEED)
                .toList();
        return inputs.stream()
                .filter(each -> each.name().equals(input))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.of(Text.quote(input) + " is not an input that a student can fill in. They are "
                                + Text.list(inputs.stream().map(Input::name).toList()) + "."));
    }

    /** The choices that the student has, if it is a choice. */
    public List<Input.Choice> choices(Variant variant) {
        return field(variant).choices().stream()
                .filter(choice -> choice.value().isEmpty()
                        ? optional
                        : Restriction.of(only).allows(choice.value()))
                .toList();
    }

    /** The distributions that an answer uses, as a restriction to them; empty if it cannot be restricted so. */
    public static String familiesIn(Input input, String answer) {
        try {
            return input.kind() != Input.Kind.FORMULA && Formulas.meansLaw(answer)
                    ? Restriction.names(Formulas.parseLaw(answer)).distinct().collect(Collectors.joining(", "))
                    : "";
        } catch (Refusal noDistribution) {
            return "";
        }
    }

    /** What the student is told of the restriction, or empty. */
    public String rule(Variant variant) {
        return Restriction.of(only).describe(field(variant));
    }

    /** Passes on what was typed, or refuses it. */
    String admit(Variant variant, String typed) {
        if (!Numerals.trim(typed).isEmpty()) {
            Restriction.of(only).require(field(variant), typed);
            if (input.equals("n") && variant.isSeeded() && Numerals.count(typed, 1, Input.MAX_DRAWS) < FEWEST_DRAWS) {
                throw Refusal.of("Use at least " + FEWEST_DRAWS + ": a shorter run could meet a goal by luck.");
            }
        } else if (!optional) {
            throw Refusal.of("Fill this in: choosing it is the exercise.");
        }
        return typed;
    }

    void validate(Variant variant, String path) {
        Limits.at(path + "input", () -> field(variant));
        Limits.at(path + "only", () -> Restriction.of(only).validate(field(variant)));
        variant.validateText(path + "start", start);
        if (!optional) {
            Limits.require(
                    path + "solution",
                    solution,
                    Limits.PASSAGE,
                    "Give a value that meets the goals. It shows that the exercise can be solved.");
        }
        Limits.at(path + "solution", () -> {
            Map<String, String> inputs = variant.inputs();
            inputs.put(input, admit(variant, variant.fillFormula(solution)));
            new Inputs(variant.method(), inputs).all();
        });
    }
}
