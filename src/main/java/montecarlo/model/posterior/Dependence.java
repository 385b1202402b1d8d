package montecarlo.model.posterior;

import java.util.IdentityHashMap;
import java.util.List;
import montecarlo.formula.Expr;
import montecarlo.formula.Trees;

/** Which parts of a formula change from row to row, and which with the parameters. */
final class Dependence {
    private static final int DATA = 1;
    private static final int PARAMETERS = 2;

    private final IdentityHashMap<Expr, Integer> kinds = new IdentityHashMap<>();

    Dependence(Expr formula, List<String> columns) {
        for (Expr node : Trees.nodes(formula)) {
            int own = node instanceof Expr.Var variable ? columns.contains(variable.name()) ? DATA : PARAMETERS : 0;
            kinds.put(node, node.children().stream().mapToInt(this::kind).reduce(own, (a, b) -> a | b));
        }
    }

    private int kind(Expr node) {
        return kinds.getOrDefault(node, 0);
    }

    boolean onData(Expr node) {
        return (kind(node) & DATA) != 0;
    }

    boolean onParameters(Expr node) {
        return (kind(node) & PARAMETERS) != 0;
    }

    /** Comparing trees visits a shared part again and again, so large ones are not compared. */
    boolean isSame(Expr a, Expr b) {
        return Trees.size(a) < 10_000 && a.equals(b);
    }
}
