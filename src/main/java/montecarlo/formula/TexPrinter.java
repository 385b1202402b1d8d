package montecarlo.formula;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;

/** Prints a syntax tree as TeX, to show how a formula was read. */
public final class TexPrinter {
    private static final int LOGIC = 0;
    private static final int RELATION = 2;
    private static final int SUM = 3;
    private static final int PRODUCT = 4;
    private static final int POWER = 5;
    private static final int ATOM = 6;
    private static final Pattern SUBSCRIPTED = Pattern.compile("(.+?)(?:_(.+)|(\\d+)|\\[(\\d+)])");

    private TexPrinter() {}

    public static String print(Expr formula) {
        if (formula instanceof Expr.Num num) {
            return number(num.value());
        }
        if (formula instanceof Expr.Var variable) {
            return name(variable.name());
        }
        if (formula instanceof Expr.Element element) {
            return "{" + name(element.array()) + "}_{" + print(element.index()) + "}";
        }
        if (formula instanceof Expr.Reduce reduce) {
            return call(reduce.reduction().label(), List.of(reduce.array()));
        }
        return formula instanceof Expr.Chance chance ? chance(chance) : apply((Expr.Apply) formula);
    }

    public static String print(Law law) {
        List<Expr> p = law.parameters();
        List<String> parts = law.parts().stream().map(TexPrinter::print).toList();
        if (law.recipe() instanceof Family family) {
            return word(family.label()) + bracket(parameters(family, p));
        }
        if (law.recipe() instanceof Recipe.Moved) {
            return (p.get(0).is(0) ? "" : print(p.get(0)) + " + ")
                    + (p.get(1).is(1) ? "" : within(p.get(1), PRODUCT) + " \\cdot ")
                    + parts.get(0);
        }
        if (law.recipe() instanceof Recipe.Cut) {
            return parts.get(0) + "\\text{ on }\\left[" + print(p.get(0)) + ", " + print(p.get(1)) + "\\right]";
        }
        if (law.recipe() instanceof Recipe.Mixed) {
            return word("mixture")
                    + bracket(joined(parts.size(), i -> print(law.weights().get(i)) + "\\colon " + parts.get(i)));
        }
        return word("table")
                + bracket(joined(p.size() / 2, i -> print(p.get(2 * i)) + "\\colon " + print(p.get(2 * i + 1))));
    }

    public static String name(String name) {
        Matcher parts = SUBSCRIPTED.matcher(name);
        if (parts.matches()) {
            String subscript = Stream.of(parts.group(2), parts.group(3), parts.group(4))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            return "{" + name(parts.group(1)) + "}_{" + upright(subscript) + "}";
        }
        return Greek.isName(name) ? "\\" + name + " " : name.matches("[A-Za-z]") ? name : upright(name);
    }

    private static String upright(String text) {
        return "\\text{" + text.replaceAll("[^\\p{L}\\p{N}_.]", "").replace("_", "\\_") + "}";
    }

    public static String number(double value) {
        if (value == Math.PI || value == Math.E) {
            return value == Math.PI ? "\\pi " : "e";
        }
        return Double.isNaN(value)
                ? "\\text{undefined}"
                : Text.number(value, 15).replace("∞", "\\infty ").replaceAll("e(-?\\d+)", " \\\\times 10^{$1}");
    }

    private static String apply(Expr.Apply node) {
        Expr a = node.child(0);
        Expr b = node.child(node.op().arity() - 1);
        return switch (node.op()) {
            case ADD -> within(a, SUM) + " + " + within(b, PRODUCT);
            case SUBTRACT -> within(a, SUM) + " - " + within(b, PRODUCT);
            case NEGATE -> "-" + within(a, PRODUCT);
            case MULTIPLY, WEIGH -> {
                String right = within(b, PRODUCT);
                yield within(a, a.is(Op.NEGATE) ? SUM : PRODUCT)
                        + (Character.isDigit(right.charAt(0)) || b.is(Op.DIVIDE) ? " \\cdot " : "\\,")
                        + right;
            }
            case DIVIDE -> "\\frac{" + print(a) + "}{" + print(b) + "}";
            case POWER -> "{" + within(a, ATOM) + "}^{" + print(b) + "}";
            case LESS -> relation(a, " < ", " > ", b);
            case LESS_OR_EQUAL -> relation(a, " \\le ", " \\ge ", b);
            case EQUAL -> relation(a, " = ", " = ", b);
            case NOT_EQUAL -> relation(a, " \\ne ", " \\ne ", b);
            case AND -> within(a, RELATION) + "\\text{ and }" + within(b, RELATION);
            case OR -> within(a, RELATION) + "\\text{ or }" + within(b, RELATION);
            case NOT -> "\\text{not }" + within(a, ATOM);
            case IF ->
                "\\begin{cases}" + print(node.child(1)) + " & \\text{if }" + print(a) + " \\\\ " + print(b)
                        + " & \\text{otherwise}\\end{cases}";
            case ABS -> "\\left|" + print(a) + "\\right|";
            case SQRT -> "\\sqrt{" + print(a) + "}";
            case FLOOR -> "\\left\\lfloor " + print(a) + "\\right\\rfloor ";
            case CEILING -> "\\left\\lceil " + print(a) + "\\right\\rceil ";
            case GAMMA -> "\\Gamma" + bracket(print(a));
            case FACTORIAL -> within(a, ATOM) + "!";
            case CHOOSE -> "\\binom{" + print(a) + "}{" + print(b) + "}";
            case LOG -> call("ln", node.arguments());
            case LOG_ADD -> print(Op.LOG.of(Op.EXP.of(a).plus(Op.EXP.of(b))));
            default -> call(node.op().names().get(0), node.arguments());
        };
    }

    /** The tree keeps x > 3 as 3 < x; people put the variable first. */
    private static String relation(Expr a, String sign, String mirrored, Expr b) {
        return a.variables().isEmpty() && !b.variables().isEmpty()
                ? within(b, SUM) + mirrored + within(a, SUM)
                : within(a, SUM) + sign + within(b, SUM);
    }

    private static String chance(Expr.Chance chance) {
        Law law = chance.law();
        String letter = switch (chance.lookup()) {
            case DENSITY, LOG_DENSITY -> "d";
            case CDF, SURVIVAL -> "p";
            case QUANTILE, UPPER_QUANTILE -> "q";
        };
        boolean upper = chance.lookup() == Lookup.SURVIVAL || chance.lookup() == Lookup.UPPER_QUANTILE;
        String function = word(letter + (law.recipe() instanceof Family family ? family.suffix() : ""));
        String given = law.recipe() instanceof Family family ? parameters(family, law.parameters()) : print(law);
        return (chance.lookup() == Lookup.LOG_DENSITY ? "\\ln " : "")
                + function
                + bracket(print(chance.at()) + ";\\ " + given + (upper ? ",\\ \\text{upper tail}" : ""));
    }

    private static String parameters(Family family, List<Expr> values) {
        return joined(values.size(), i -> upright(family.parameters().get(i).name()) + "{=}" + print(values.get(i)));
    }

    private static String joined(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(",\\ "));
    }

    private static String call(String function, List<Expr> arguments) {
        return word(function) + bracket(joined(arguments.size(), i -> print(arguments.get(i))));
    }

    private static String word(String word) {
        return "\\operatorname{" + word + "}";
    }

    private static String bracket(String inner) {
        return "\\mathopen{}\\left(" + inner + "\\right)";
    }

    private static String within(Expr node, int level) {
        return level(node) < level ? "\\left(" + print(node) + "\\right)" : print(node);
    }

    private static int level(Expr node) {
        if (node instanceof Expr.Num num) {
            return num.value() < 0 ? SUM : number(num.value()).contains("times") ? PRODUCT : ATOM;
        }
        return !(node instanceof Expr.Apply apply)
                ? ATOM
                : switch (apply.op()) {
                    case AND, OR, NOT, IF -> LOGIC;
                    case LESS, LESS_OR_EQUAL, EQUAL, NOT_EQUAL -> RELATION;
                    case ADD, SUBTRACT, NEGATE -> SUM;
                    case MULTIPLY, WEIGH, DIVIDE -> PRODUCT;
                    case POWER, FACTORIAL -> POWER;
                    default -> ATOM;
                };
    }
}
