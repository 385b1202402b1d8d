package montecarlo.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** A formula's syntax tree. Immutable; equal trees are equal formulas. */
public sealed interface Expr extends Constants {

    record Num(double value) implements Expr {}

    /** A variable. An array's element is the variable "w[3]" once {@link Scope} has expanded the tree. */
    record Var(String name) implements Expr {}

    record Apply(Op op, List<Expr> arguments) implements Expr {}

    /** One of a distribution's functions at a point, such as dnorm(x, 0, 2). */
    record Chance(Lookup lookup, Law law, Expr at) implements Expr {}

    /** sum, mean, prod, min or max of an array. Gone after expansion. */
    record Reduce(Reduction reduction, Expr array) implements Expr {}

    /** An array's element, counted from 1. Gone after expansion. */
    record Element(String array, Expr index) implements Expr {}

    static Expr of(double value) {
        return new Num(value);
    }

    static Expr variable(String name) {
        return new Var(name);
    }

    default Expr plus(Expr other) {
        return Op.ADD.of(this, other);
    }

    default Expr minus(Expr other) {
        return Op.SUBTRACT.of(this, other);
    }

    default Expr times(Expr other) {
        return Op.MULTIPLY.of(this, other);
    }

    default Expr over(Expr other) {
        return Op.DIVIDE.of(this, other);
    }

    default boolean is(Op op) {
        return this instanceof Apply apply && apply.op() == op;
    }

    default boolean is(double value) {
        return this instanceof Num num && num.value() == value;
    }

    /** Whether this is a comparison or a logical operation, and so 0 or 1. */
    default boolean isCondition() {
        return this instanceof Apply apply && apply.op().isCondition();
    }

    default Expr child(int index) {
        return children().get(index);
    }

    default List<Expr> children() {
        if (this instanceof Apply apply) {
            return apply.arguments();
        }
        if (this instanceof Chance chance) {
            List<Expr> all = new ArrayList<>(chance.law().parameters());
            all.add(0, chance.at());
            return all;
        }
        if (this instanceof Reduce reduce) {
            return List.of(reduce.array());
        }
        return this instanceof Element element ? List.of(element.index()) : List.of();
    }

    /** This node with each child replaced. */
    default Expr mapChildren(UnaryOperator<Expr> change) {
        List<Expr> changed = new ArrayList<>();
        for (Expr child : children()) {
            changed.add(change.apply(child));
        }
        if (this instanceof Apply apply) {
            return new Apply(apply.op(), List.copyOf(changed));
        }
        if (this instanceof Chance chance) {
            return new Chance(
                    chance.lookup(),
                    new Law(chance.law().recipe(), List.copyOf(changed.subList(1, changed.size()))),
                    changed.get(0));
        }
        if (this instanceof Reduce reduce) {
            return new Reduce(reduce.reduction(), changed.get(0));
        }
        return this instanceof Element element ? new Element(element.array(), changed.get(0)) : this;
    }

    /** The names of its variables and arrays, in order of appearance. */
    default Set<String> variables() {
        Set<String> names = new LinkedHashSet<>();
        for (Expr node : Trees.nodes(this)) {
            if (node instanceof Var variable) {
                names.add(variable.name());
            } else if (node instanceof Element element) {
                names.add(element.array());
            }
        }
        return names;
    }

    default Expr substitute(Map<String, Expr> values) {
        return Trees.rewrite(
                this, node -> node instanceof Var variable ? values.getOrDefault(variable.name(), node) : node);
    }
}
