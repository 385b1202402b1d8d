package montecarlo.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;

/**
 * Reads a distribution. It is parsed as a formula in which each named distribution stands as a placeholder variable, and
 * the formula must then be a shift and a scale of one placeholder.
 */
final class LawReader {
    private static final String PLACEHOLDER = "#";
    private static final Set<String> BUILDERS = Set.of("table", "truncate", "truncated", "mixture");
    private static final Set<String> ALSO_FUNCTIONS = Set.of("exp", "gamma", "beta");

    private enum Mode {
        NUMBERS,
        /** exp, gamma and beta are functions, as in exp(2) * normal(0, 1). */
        SURE_NAMES,
        ALL_NAMES
    }

    private final Tokens tokens;
    private final Parser parser;
    private final Calls calls;
    private final List<Law> found = new ArrayList<>();
    private Mode mode = Mode.NUMBERS;

    LawReader(Tokens tokens, Parser parser, Calls calls) {
        this.tokens = tokens;
        this.parser = parser;
        this.calls = calls;
    }

    Law read() {
        Token first = tokens.peek();
        Expr formula = in(hasSureName() ? Mode.SURE_NAMES : Mode.ALL_NAMES, () -> parser.nested(parser::formula));
        if (!isRandom(formula)) {
            String hint = Family.named(first.text())
                    .map(family -> " Its parameters go in brackets after " + family.label() + ".")
                    .or(() -> Family.named(first.text().replaceFirst("^[dr]", ""))
                            .map(family -> " Did you mean " + family.label() + "?"))
                    .or(() -> Text.nearest(first.text(), names()).map(name -> " Did you mean " + name + "?"))
                    .orElse("");
            throw Refusal.at(
                    first.start(), "A distribution is needed here, such as normal(0, 1) or 4 + exponential(1)." + hint);
        }
        return FamilyArguments.checked(shiftedAndScaled(formula, first.start()), first.start());
    }

    /** Whether, outside any call's brackets, a name follows that can only be a distribution's. */
    private boolean hasSureName() {
        int depth = 0;
        int callDepth = Integer.MAX_VALUE;
        for (int ahead = 0; ; ahead++) {
            Token token = tokens.peek(ahead);
            if (token.endsStatement() || depth == 0 && (token.is(",") || token.is(")"))) {
                return false;
            }
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            callDepth = token.is(")") && depth <= callDepth ? Integer.MAX_VALUE : callDepth;
            if (token.type() == Token.Type.NAME && tokens.peek(ahead + 1).is("(") && depth < callDepth) {
                if (isName(token.text())
                        && !ALSO_FUNCTIONS.contains(token.text().toLowerCase(Locale.ROOT))) {
                    return true;
                }
                callDepth = depth;
            }
        }
    }

    static boolean isName(String name) {
        return BUILDERS.contains(name.toLowerCase(Locale.ROOT))
                || Family.named(name).isPresent();
    }

    /** U[0, 1], as books write it. A small u may be an array. */
    static boolean isSquareUniform(Token name, Token next) {
        return next.is("[") && (name.text().equals("U") || name.isWord("uniform") || name.isWord("unif"));
    }

    private static List<String> names() {
        return Stream.concat(BUILDERS.stream(), Stream.of(Family.values()).map(Family::label))
                .toList();
    }

    Optional<String> nearest(String name) {
        return mode == Mode.NUMBERS ? Optional.empty() : Text.nearest(name, names());
    }

    boolean accepts(Token name) {
        return mode != Mode.NUMBERS
                && isName(name.text())
                && (mode == Mode.ALL_NAMES
                        || !ALSO_FUNCTIONS.contains(name.text().toLowerCase(Locale.ROOT)));
    }

    Expr suspended(Supplier<Expr> reading) {
        return in(Mode.NUMBERS, reading);
    }

    private Expr in(Mode inner, Supplier<Expr> reading) {
        Mode outer = mode;
        mode = inner;
        try {
            return reading.get();
        } finally {
            mode = outer;
        }
    }

    Expr placeholder(Token name) {
        Optional<Family> family = Family.named(name.text());
        Law law;
        if (family.isPresent()) {
            law = FamilyArguments.law(family.get(), calls.arguments(false), name.start());
        } else {
            Token opener = tokens.take();
            law = name.isWord("table") ? table() : name.isWord("mixture") ? mixture() : truncation();
            parser.close(opener);
        }
        found.add(FamilyArguments.checked(law, name.start()));
        return Expr.variable(PLACEHOLDER + (found.size() - 1));
    }

    private Expr number() {
        return suspended(() -> parser.enclosed(false));
    }

    private void expect(String symbol, String example) {
        if (!tokens.takeIf(symbol)) {
            throw Refusal.at(tokens.peek().start(), Text.quote(symbol) + " is needed here, as in " + example + ".");
        }
    }

    private Law table() {
        List<Expr> parameters = new ArrayList<>();
        do {
            parameters.add(number());
            expect(":", "table(0: 0.3, 1: 0.7)");
            parameters.add(number());
        } while (tokens.takeIf(","));
        return new Law(new Recipe.Tabled(parameters.size() / 2), List.copyOf(parameters));
    }

    private Law mixture() {
        List<Recipe> parts = new ArrayList<>();
        List<Expr> parameters = new ArrayList<>();
        do {
            parameters.add(number());
            expect(tokens.peek().is(":") ? ":" : ",", "mixture(0.3, normal(0, 1), 0.7, normal(5, 1))");
            Law part = read();
            parts.add(part.recipe());
            parameters.addAll(part.parameters());
        } while (tokens.takeIf(","));
        return new Law(new Recipe.Mixed(List.copyOf(parts)), List.copyOf(parameters));
    }

    private Law truncation() {
        Law base = read();
        if (nestedTruncations(base) >= 2) {
            throw Refusal.at(tokens.peek().start(), "truncate may be nested two deep at most.");
        }
        Expr[] ends = {Expr.MINUS_INFINITY, Expr.of(Double.POSITIVE_INFINITY)};
        for (int place = 0; place < 2 && tokens.takeIf(","); place++) {
            Calls.Argument end = calls.argument(false);
            int side = end.name().isEmpty() ? place : List.of("lower", "upper").indexOf(end.name());
            if (side < 0) {
                throw Refusal.at(end.start(), "The ends in truncate are called lower and upper.");
            }
            ends[side] = end.value();
        }
        return base.truncated(ends[0], ends[1]);
    }

    /** Each level multiplies the work of a draw and of the cdf. */
    private static int nestedTruncations(Law law) {
        return (law.recipe() instanceof Recipe.Cut ? 1 : 0)
                + law.parts().stream()
                        .mapToInt(LawReader::nestedTruncations)
                        .max()
                        .orElse(0);
    }

    private static boolean isRandom(Expr formula) {
        return formula.variables().stream().anyMatch(name -> name.startsWith(PLACEHOLDER));
    }

    private Law shiftedAndScaled(Expr formula, int position) {
        Expr shift = Expr.ZERO;
        Expr scale = Expr.ONE;
        Expr rest = formula;
        while (!(rest instanceof Expr.Var)) {
            List<Expr> random =
                    rest.children().stream().filter(LawReader::isRandom).toList();
            boolean onLeft = isRandom(rest.child(0));
            Expr other = rest.child(onLeft ? rest.children().size() - 1 : 0);
            if (random.size() > 1) {
                throw Refusal.at(
                        position,
                        "Two distributions cannot be combined by arithmetic here. Draw each on a line of a model, or use mixture(…).");
            } else if (rest.is(Op.ADD) || rest.is(Op.SUBTRACT)) {
                boolean subtracts = rest.is(Op.SUBTRACT);
                shift = subtracts && onLeft ? shift.minus(scale.times(other)) : shift.plus(scale.times(other));
                scale = subtracts && !onLeft ? Op.NEGATE.of(scale) : scale;
            } else if (rest.is(Op.MULTIPLY) || rest.is(Op.NEGATE)) {
                scale = rest.is(Op.NEGATE) ? Op.NEGATE.of(scale) : scale.times(other);
            } else if (rest.is(Op.DIVIDE) && onLeft) {
                scale = scale.over(other);
            } else {
                throw Refusal.at(
                        position, "A distribution can only be shifted and multiplied by numbers, as in 4 + 2 * t(3).");
            }
            rest = random.get(0);
        }
        Law law = found.get(Integer.parseInt(((Expr.Var) rest).name().substring(1)));
        return formula instanceof Expr.Var ? law : law.moved(Simplifier.tidy(shift), Simplifier.tidy(scale));
    }
}
