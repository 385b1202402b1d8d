package montecarlo.lab.exercise;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.formula.Numerals;
import montecarlo.formula.Op;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;
import montecarlo.method.Input;
import montecarlo.model.ModelParser;
import montecarlo.model.Statement;

/**
 * What a student may type into a design's input. Without one, the target itself is a perfect proposal and the
 * integrand a perfect control variate.
 *
 * @param words choices of the input, distribution families, or the words below; none means anything
 */
record Restriction(List<String> words) {
    private static final String FORMULA = "formula";
    private static final List<String> DEGREES = List.of("constant", "linear", "quadratic", "cubic");
    private static final List<String> BUILDERS = List.of("mixture", "truncate", "table");

    static Restriction of(String only) {
        return new Restriction(Pattern.compile("[,;\\s]+")
                .splitAsStream(only.toLowerCase(Locale.ROOT))
                .filter(word -> !List.of("", "or", "and").contains(word))
                .toList());
    }

    /** A sentence for the student, or empty. */
    String describe(Input input) {
        if (words.isEmpty() || input.kind() == Input.Kind.CHOICE) {
            return "";
        }
        List<String> phrases = words.stream()
                .map(word -> word.equals(FORMULA)
                        ? "a formula with no distribution in it"
                        : DEGREES.contains(word) ? "a polynomial of degree at most " + DEGREES.indexOf(word) : word)
                .toList();
        return (input.kind() == Input.Kind.MODEL ? "Distributions allowed here: " : "Allowed here: ")
                + String.join(", ", phrases) + ".";
    }

    boolean allows(String word) {
        return words.isEmpty() || words.contains(word);
    }

    void require(Input input, String text) {
        if (words.isEmpty()) {
            return;
        }
        boolean allowed = switch (input.kind()) {
            case CHOICE -> allows(Numerals.trim(text).toLowerCase(Locale.ROOT));
            case MODEL -> ModelParser.parse(text).stream().allMatch(this::allows);
            default ->
                input.kind() != Input.Kind.FORMULA && Formulas.meansLaw(text)
                        ? allows(Formulas.parseLaw(text))
                        : allowsAlone(Formulas.parse(text));
        };
        if (!allowed) {
            throw Refusal.of("This exercise does not allow that. "
                    + (input.kind() == Input.Kind.CHOICE ? "Choose from " + Text.list(words) + "." : describe(input)));
        }
    }

    private boolean allows(Statement statement) {
        return !(statement instanceof Statement.Draw draw && !allows(draw.law()))
                && statement.formulas().stream().noneMatch(Restriction::looksUp);
    }

    private boolean allows(Law law) {
        return names(law)
                .allMatch(name -> words.stream()
                        .anyMatch(word -> Family.named(word)
                                .map(Family::label)
                                .orElse(word)
                                .equals(name)));
    }

    /** The families and builders that a distribution is made of. Shifting and scaling are always allowed. */
    static Stream<String> names(Law law) {
        Recipe recipe = law.recipe();
        Stream<String> own = recipe instanceof Family family
                ? Stream.of(family.label())
                : recipe instanceof Recipe.Moved
                        ? Stream.empty()
                        : Stream.of(
                                recipe instanceof Recipe.Mixed
                                        ? "mixture"
                                        : recipe instanceof Recipe.Cut ? "truncate" : "table");
        return Stream.concat(own, law.parts().stream().flatMap(Restriction::names));
    }

    private boolean allowsAlone(Expr formula) {
        return allows(FORMULA) && !looksUp(formula)
                || words.stream().anyMatch(word -> degree(formula) <= DEGREES.indexOf(word));
    }

    /** Whether it calls a distribution's own function, such as qexp, on a variable. */
    static boolean looksUp(Expr formula) {
        return Trees.nodes(formula).stream()
                .anyMatch(
                        node -> node instanceof Expr.Chance && !node.variables().isEmpty());
    }

    /** Infinite if it is not written as a polynomial. */
    private static double degree(Expr formula) {
        return Trees.<Double>fold(formula, (node, degree) -> {
            List<Double> parts = node.children().stream().map(degree).toList();
            if (parts.stream().allMatch(part -> part == 0)) {
                return node.variables().isEmpty() ? 0.0 : 1.0;
            }
            if (node.is(Op.ADD)
                    || node.is(Op.SUBTRACT)
                    || node.is(Op.NEGATE)
                    || node.is(Op.DIVIDE) && parts.get(1) == 0) {
                return Collections.max(parts);
            }
            if (node.is(Op.MULTIPLY)) {
                return parts.get(0) + parts.get(1);
            }
            double power = node.is(Op.POWER) && parts.get(1) == 0 ? Simplifier.value(node.child(1)) : Double.NaN;
            return power >= 1 && power == Math.rint(power) ? parts.get(0) * power : Double.POSITIVE_INFINITY;
        });
    }

    void validate(Input input) {
        List<String> known = switch (input.kind()) {
            case CHOICE ->
                input.choices().stream()
                        .map(Input.Choice::value)
                        .filter(value -> !value.isEmpty())
                        .toList();
            case FORMULA, DISTRIBUTION, TARGET, MODEL ->
                Stream.of(List.of(FORMULA), DEGREES, BUILDERS)
                        .flatMap(List::stream)
                        .toList();
            default -> List.of();
        };
        boolean families = known.contains(FORMULA);
        for (String word : words) {
            if (!known.contains(word) && !(families && Family.named(word).isPresent())) {
                throw Refusal.of(
                        known.isEmpty()
                                ? "An input of this kind cannot be restricted. Set a goal instead."
                                : Text.quote(word) + " is not understood. Use "
                                        + (families ? "names of distributions, or " : "") + String.join(", ", known)
                                        + ".");
            }
        }
    }
}
