package montecarlo.script;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import montecarlo.base.Refusal;
import montecarlo.distribution.Family;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Op;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;
import montecarlo.script.Code.Level;

/**
 * Prints a syntax tree as code. With many draws at once, an array has a row for each draw in R and a column for each in
 * Python, which is how each language lines it up with a vector of draws.
 */
final class FormulaPrinter {
    private static final int LARGEST = 4 * Formulas.MAX_NODES;

    final Language language;
    final Variables variables;
    /** The code for how many draws are made at once; empty for one at a time. */
    String count = "n";

    FormulaPrinter(Language language) {
        this.language = language;
        this.variables = new Variables(language);
    }

    Code value(Expr formula) {
        return number(prepared(formula));
    }

    /** As true or false, where {@link #value} gives 1 or 0. */
    Code condition(Expr formula) {
        return truth(prepared(formula));
    }

    String text(Expr formula) {
        return value(formula).text();
    }

    private Expr prepared(Expr formula) {
        Map<String, Expr> tests = new HashMap<>();
        variables.conditions().forEach(name -> tests.put(name, Op.NOT_EQUAL.of(Expr.variable(name), Expr.ZERO)));
        Expr guarded = Simplifier.guarded(formula.substitute(tests));
        if (Trees.size(guarded) > LARGEST) {
            throw Refusal.of("This problem is too large to show as a script.");
        }
        return guarded;
    }

    private Code number(Expr node) {
        if (node instanceof Expr.Num num) {
            return Code.number(num.value(), language);
        }
        if (node instanceof Expr.Var variable) {
            return Code.inLeaf(variable.name()).orElseGet(() -> variable(variable.name()));
        }
        if (node instanceof Expr.Element element) {
            int index = (int) Simplifier.value(element.index());
            boolean matrix = !count.isEmpty() && variables.kind(element.array()) != Variables.Kind.DATA;
            return Code.atom(variables.name(element.array()) + "["
                    + language.pick((matrix ? ", " : "") + index, "" + (index - 1)) + "]");
        }
        if (node instanceof Expr.Reduce reduce) {
            return reduced(reduce);
        }
        if (node instanceof Expr.Chance chance) {
            return chance.law().recipe() instanceof Family family
                    ? new FamilyCalls(this, family, chance.law().parameters()).lookUp(chance.lookup(), chance.at())
                    : value(new LawFormulas(this).of(chance.lookup(), chance.law(), chance.at()));
        }
        if (!node.isCondition()) {
            return operation((Expr.Apply) node);
        }
        if (node.is(Op.NOT_EQUAL)
                && node.child(1).is(0)
                && node.child(0) instanceof Expr.Var held
                && variables.conditions().contains(held.name())) {
            return number(held);
        }
        // NumPy adds truth values as "or", and cannot subtract them.
        return language == Language.R
                ? truth(node)
                : new Code("1.0 * " + truth(node).within(Level.ATOM), Level.PRODUCT);
    }

    private Code variable(String variable) {
        String name = variables.name(variable);
        if (count.isEmpty() || variables.kind(variable) != Variables.Kind.DATA) {
            return Code.atom(name);
        }
        return Code.atom(language.pick(
                "matrix(" + name + ", " + count + ", " + variables.size(variable) + ", byrow = TRUE)",
                name + "[:, None]"));
    }

    private Code reduced(Expr.Reduce reduce) {
        Code array = number(reduce.array());
        String label = reduce.reduction().label();
        if (variables.size(reduce.array()) == 0) {
            return array;
        }
        if (count.isEmpty()) {
            return Code.call(language.pick("", "np.") + label, array.text());
        }
        if (language == Language.PYTHON) {
            return Code.call("np." + label, array.text(), "axis=0");
        }
        return switch (reduce.reduction()) {
            case SUM -> Code.call("rowSums", array.text());
            case MEAN -> Code.call("rowMeans", array.text());
            default -> Code.call("apply", array.text(), "1", label);
        };
    }

    private Code operation(Expr.Apply node) {
        Expr a = node.child(0);
        Expr b = node.child(node.op().arity() - 1);
        return switch (node.op()) {
            case ADD -> infix(a, " + ", b, Level.SUM, Level.PRODUCT);
            case SUBTRACT -> infix(a, " - ", b, Level.SUM, Level.PRODUCT);
            case MULTIPLY -> infix(a, " * ", b, Level.PRODUCT, Level.SIGNED);
            case DIVIDE -> infix(a, " / ", b, Level.PRODUCT, Level.SIGNED);
            case NEGATE -> new Code("-" + number(a).within(Level.POWER), Level.SIGNED);
            case POWER ->
                new Code(
                        number(a).within(Level.ATOM)
                                + language.pick("^", "**")
                                + number(b).within(Level.ATOM),
                        Level.POWER);
            case MOD ->
                new Code(
                        number(a).within(Level.POWER)
                                + language.pick(" %% ", " % ")
                                + number(b).within(Level.POWER),
                        Level.SUM);
            case IF -> branch(a, node.child(1), b);
            case WEIGH ->
                a.variables().isEmpty() && !a.is(0)
                        ? number(a.times(b))
                        : branch(Op.EQUAL.of(a, Expr.ZERO), Expr.ZERO, a.times(b));
            // R's pmin and pmax take their shape from the first argument.
            case MIN, MAX ->
                variables.size(a) < variables.size(b)
                        ? call(node.op(), List.of(b, a))
                        : call(node.op(), node.arguments());
            default -> call(node.op(), node.arguments());
        };
    }

    private Code call(Op op, List<Expr> arguments) {
        return Code.call(
                FunctionNames.of(op, language),
                arguments.stream().map(argument -> number(argument).text()).toArray(String[]::new));
    }

    private Code infix(Expr a, String sign, Expr b, Level level, Level right) {
        return new Code(number(a).within(level) + sign + number(b).within(right), level);
    }

    private Code branch(Expr test, Expr yes, Expr no) {
        if (test.variables().isEmpty()) {
            return number(Simplifier.value(test) != 0 ? yes : no);
        }
        String condition = truth(test).text();
        if (language == Language.PYTHON) {
            return Code.call("np.where", condition, asFloat(yes), asFloat(no));
        }
        // R's ifelse gives only as many values as its test has.
        if (variables.isConstant(test)) {
            return Code.atom("(if (" + condition + ") " + number(yes).text() + " else "
                    + number(no).text() + ")");
        }
        int size = Math.max(variables.size(yes), variables.size(no));
        return Code.call(
                "ifelse",
                variables.size(test) < size ? "replicate(" + size + ", " + condition + ")" : condition,
                number(yes).text(),
                number(no).text());
    }

    /** NumPy's whole numbers overflow, and cannot be raised to negative powers. */
    private String asFloat(Expr node) {
        return number(node).text().replaceFirst("^-?\\d+$", "$0.0");
    }

    private Code truth(Expr node) {
        if (!node.isCondition()) {
            return truth(Op.NOT_EQUAL.of(node, Expr.ZERO));
        }
        Op op = ((Expr.Apply) node).op();
        Expr a = node.child(0);
        Expr b = node.child(op.arity() - 1);
        return switch (op) {
            case NOT ->
                language == Language.R
                        ? new Code("!" + truth(a).within(Level.ATOM), Level.LOGIC)
                        : Code.call("np.logical_not", truth(a).text());
            case AND, OR -> new Code(operand(a, op) + (op == Op.AND ? " & " : " | ") + operand(b, op), Level.LOGIC);
            case LESS -> relation(a, " < ", " > ", b);
            case LESS_OR_EQUAL -> relation(a, " <= ", " >= ", b);
            case EQUAL -> relation(a, " == ", " == ", b);
            default -> relation(a, " != ", " != ", b);
        };
    }

    private String operand(Expr node, Op logic) {
        return node.is(logic) ? truth(node).text() : truth(node).within(language.pick(Level.RELATION, Level.ATOM));
    }

    /** The tree keeps x > 3 as 3 < x; people put the variable first. */
    private Code relation(Expr a, String sign, String mirrored, Expr b) {
        String left = number(a).within(Level.SUM);
        String right = number(b).within(Level.SUM);
        return new Code(
                a.variables().isEmpty() && !b.variables().isEmpty() ? right + mirrored + left : left + sign + right,
                Level.RELATION);
    }
}
