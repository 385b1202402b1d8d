package montecarlo.formula;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Family;
import montecarlo.formula.Calls.Argument;

/** The names of constants and functions, and the trees that calls stand for. */
public final class Functions {
    private record FamilyFunction(char letter, Family family) {}

    private static final Map<String, Op> OPS = new TreeMap<>();
    private static final Map<String, FamilyFunction> FAMILY_FUNCTIONS = new TreeMap<>();
    private static final Map<String, Reduction> REDUCTIONS = new TreeMap<>(
            Map.of("average", Reduction.MEAN, "product", Reduction.PROD, "all", Reduction.MIN, "any", Reduction.MAX));
    private static final Map<String, UnaryOperator<Expr>> SHORTHANDS = new TreeMap<>(Map.of(
            "sec",
            x -> Expr.ONE.over(Op.COS.of(x)),
            "csc",
            x -> Expr.ONE.over(Op.SIN.of(x)),
            "cot",
            x -> Expr.ONE.over(Op.TAN.of(x)),
            "sech",
            x -> Expr.ONE.over(Op.COSH.of(x)),
            "logit",
            x -> Op.LOG.of(x.over(Expr.ONE.minus(x))),
            "expit",
            x -> Expr.ONE.over(Expr.ONE.plus(Op.EXP.of(Op.NEGATE.of(x)))),
            "lfactorial",
            x -> Op.LGAMMA.of(x.plus(Expr.ONE)),
            "square",
            x -> Op.POWER.of(x, Expr.of(2)),
            "as.numeric",
            x -> x));
    private static final Set<String> NAMES = new TreeSet<>();

    static {
        Stream.of(Op.values()).forEach(op -> op.names().forEach(name -> OPS.put(name, op)));
        SHORTHANDS.put("var", Functions::variance);
        SHORTHANDS.put("sd", x -> Op.SQRT.of(variance(x)));
        for (Reduction reduction : Reduction.values()) {
            REDUCTIONS.put(reduction.label(), reduction);
        }
        for (Family family : Family.values()) {
            for (char letter : "dpq".toCharArray()) {
                FAMILY_FUNCTIONS.put(letter + family.suffix(), new FamilyFunction(letter, family));
                FAMILY_FUNCTIONS.put(letter + family.label(), new FamilyFunction(letter, family));
            }
        }
        Stream.of(OPS, FAMILY_FUNCTIONS, REDUCTIONS, SHORTHANDS).forEach(map -> NAMES.addAll(map.keySet()));
    }

    private Functions() {}

    private static Expr variance(Expr array) {
        Expr squares = Op.POWER.of(array.minus(new Expr.Reduce(Reduction.MEAN, array)), Expr.of(2));
        Expr length = new Expr.Reduce(Reduction.SUM, Op.POWER.of(array, Expr.ZERO));
        return new Expr.Reduce(Reduction.SUM, squares).over(length.minus(Expr.ONE));
    }

    static Set<String> names() {
        return NAMES;
    }

    /** Each function once, by its own name, but for those of the distributions. */
    public static List<String> elementaryNames() {
        return Stream.of(
                        OPS.values().stream().map(op -> op.names().get(0)),
                        SHORTHANDS.keySet().stream(),
                        REDUCTIONS.keySet().stream())
                .flatMap(names -> names)
                .distinct()
                .sorted()
                .toList();
    }

    static boolean exists(String name) {
        return NAMES.contains(name.toLowerCase(Locale.ROOT));
    }

    /** Whether a function's name is also a word that people use for a quantity. */
    static boolean isLikelyVariable(String name) {
        return !Set.of("exp", "log", "ln", "sin", "cos", "tan", "sqrt", "abs").contains(name.toLowerCase(Locale.ROOT));
    }

    static OptionalDouble constant(String name) {
        return switch (name.equals("E") ? name : name.toLowerCase(Locale.ROOT)) {
            case "pi" -> OptionalDouble.of(Math.PI);
            case "e" -> OptionalDouble.of(Math.E);
            case "inf", "infinity" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "true" -> OptionalDouble.of(1);
            case "false" -> OptionalDouble.of(0);
            default -> OptionalDouble.empty();
        };
    }

    static Expr apply(String name, List<Argument> arguments, int position) {
        FamilyFunction ofFamily = FAMILY_FUNCTIONS.get(name);
        if (ofFamily != null) {
            return FamilyArguments.function(ofFamily.letter(), ofFamily.family(), arguments, position);
        }
        for (Argument argument : arguments) {
            boolean known = argument.name().equals(name.equals("log") ? "base" : name.equals("round") ? "digits" : "");
            if (!argument.name().isEmpty() && !(known && argument.equals(arguments.get(arguments.size() - 1)))) {
                throw Refusal.at(
                        argument.start(),
                        name + " has no argument called " + Text.quote(argument.name())
                                + ". To test for equality, write ==.");
            }
        }
        List<Expr> values = arguments.stream().map(Argument::value).toList();
        Op op = OPS.get(name);
        Reduction reduction = op == Op.MIN ? Reduction.MIN : op == Op.MAX ? Reduction.MAX : REDUCTIONS.get(name);
        if (reduction != null && !values.isEmpty()) {
            return values.size() == 1 ? new Expr.Reduce(reduction, values.get(0)) : reduction.of(values);
        }
        if (name.equals("if") && values.size() == 1) {
            throw Refusal.at(position, "For a choice between two values, write ifelse(condition, a, b).");
        }
        if (values.size() == 2 && name.equals("log")) {
            return Op.LOG.of(values.get(0)).over(Op.LOG.of(values.get(1)));
        }
        if (values.size() == 2 && op == Op.ROUND) {
            Expr scale = Op.POWER.of(Expr.of(10), values.get(1));
            return Op.ROUND.of(values.get(0).times(scale)).over(scale);
        }
        int arity = op == null ? 1 : op.arity();
        if (values.size() != arity) {
            throw Refusal.at(
                    position,
                    name + " takes " + arity + (arity == 1 ? " argument" : " arguments") + ", but has " + values.size()
                            + (values.size() > arity ? ". Decimals take a point, as in 0.5." : "."));
        }
        return op != null
                ? new Expr.Apply(op, values)
                : Objects.requireNonNull(SHORTHANDS.get(name)).apply(values.get(0));
    }
}
