package montecarlo.script;

import java.util.Optional;
import montecarlo.base.Text;
import montecarlo.formula.Expr;

/** A piece of an expression, with how tightly it binds. */
record Code(String text, Level level) {
    enum Level {
        LOGIC,
        RELATION,
        SUM,
        PRODUCT,
        SIGNED,
        POWER,
        ATOM
    }

    /** No typed name can start with this, since it opens a comment. */
    private static final String LEAF = "#";

    static Code atom(String text) {
        return new Code(text, Level.ATOM);
    }

    static Code call(String function, String... arguments) {
        return atom(function + "(" + String.join(", ", arguments) + ")");
    }

    static Code number(double value, Language language) {
        double size = Math.abs(value);
        String text = Double.isNaN(size)
                ? language.pick("NaN", "np.nan")
                : Double.isInfinite(size)
                        ? language.pick("Inf", "np.inf")
                        : size == Math.PI
                                ? language.pick("pi", "np.pi")
                                : size == Math.E ? language.pick("exp(1)", "np.e") : Text.exact(size);
        return value < 0 ? new Code("-" + text, Level.SIGNED) : atom(text);
    }

    /** A vector of doubles, broken into lines of a readable length. */
    static Code vector(double[] values, Language language) {
        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        for (double value : values) {
            boolean full = text.length() - lineStart > 80;
            lineStart = full ? text.length() : lineStart;
            text.append(text.isEmpty() ? "" : full ? ",\n    " : ", ").append(number(value, language).text);
        }
        return atom(language.pick("c(" + text + ")", "np.array([" + text + "], dtype=float)"));
    }

    /** In brackets, unless it binds at least this tightly. */
    String within(Level needed) {
        return level.compareTo(needed) < 0 ? "(" + text + ")" : text;
    }

    /** As a leaf of a syntax tree, so that formulas can be built around it. */
    Expr leaf() {
        return Expr.variable(LEAF + level + LEAF + text);
    }

    static Optional<Code> inLeaf(String name) {
        String[] parts = name.split(LEAF, 3);
        return name.startsWith(LEAF) ? Optional.of(new Code(parts[2], Level.valueOf(parts[1]))) : Optional.empty();
    }
}
