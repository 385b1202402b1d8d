package montecarlo.method;

import java.util.List;
import java.util.Map;

/**
 * One field of a method's form.
 *
 * @param fallback what a blank means; empty if the input is optional or chosen automatically
 * @param help a short sentence, shown with the field
 * @param shownWhen empty, or "name=value|value": the field matters only under those choices of another input
 */
public record Input(
        String name,
        String label,
        Kind kind,
        String fallback,
        String help,
        List<Choice> choices,
        long least,
        long most,
        boolean isFolded,
        String shownWhen) {
    public static final long MAX_DRAWS = 100_000_000;

    /** How the text is typed, checked and echoed. */
    public enum Kind {
        FORMULA,
        DISTRIBUTION,
        /** A distribution, or a formula in one variable. */
        TARGET,
        NUMBER,
        COUNT,
        SEED,
        CHOICE,
        /** Statements, on several lines. */
        MODEL,
        /** One line that the method reads for itself. */
        TEXT,
        /** Several lines that the method reads for itself. */
        LINES,
        /** A table, pasted or uploaded, that the method reads for itself. */
        DATA;

        public boolean isMultiline() {
            return this == MODEL || this == LINES || this == DATA;
        }

        public boolean isShort() {
            return this == NUMBER || this == COUNT || this == SEED;
        }
    }

    public record Choice(String value, String label) {}

    public static final Input SEED = of("seed", "Seed", Kind.SEED, "Blank: a new one.");
    public static final Input LOWER = of("lower", "Lower limit", Kind.NUMBER, "Blank: no limit.");
    public static final Input UPPER = of("upper", "Upper limit", Kind.NUMBER, "Blank: no limit.");
    public static final Input LEVEL = of("level", "Confidence level", Kind.NUMBER, "Between 0 and 1.")
            .orElse("0.95")
            .folded();

    public static Input of(String name, String label, Kind kind, String help) {
        return new Input(name, label, kind, "", help, List.of(), 0, 0, false, "");
    }

    public static Input count(String name, String label, long least, long most, String help) {
        return new Input(name, label, Kind.COUNT, "", help, List.of(), least, most, false, "");
    }

    /** The input n, which every method has. */
    public static Input draws(String label, long fallback) {
        return count("n", label, 1, MAX_DRAWS, "Up to 10⁸.").orElse(Long.toString(fallback));
    }

    /** The first choice is the default. Give it an empty value if the method then chooses for itself. */
    public static Input choice(String name, String label, String help, Choice... choices) {
        return new Input(name, label, Kind.CHOICE, choices[0].value(), help, List.of(choices), 0, 0, false, "");
    }

    /** Whether the field matters under the choices among these values. */
    public boolean appliesTo(Map<String, String> values) {
        String[] condition = shownWhen.split("=", -1);
        return condition.length < 2
                || List.of(condition[1].split("\\|", -1)).contains(values.getOrDefault(condition[0], ""));
    }

    public Input orElse(String blankMeans) {
        return new Input(name, label, kind, blankMeans, help, choices, least, most, isFolded, shownWhen);
    }

    /** Put away under "More options" until it is used. */
    public Input folded() {
        return new Input(name, label, kind, fallback, help, choices, least, most, true, shownWhen);
    }

    /** Shown only under some choices of another input. Under the others, its text is kept but not read. */
    public Input when(String other, String... values) {
        return new Input(
                name,
                label,
                kind,
                fallback,
                help,
                choices,
                least,
                most,
                isFolded,
                other + "=" + String.join("|", values));
    }
}
