package montecarlo.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Walks over syntax trees. A subtree that is shared is visited once, so sharing cannot make a walk exponential. */
public final class Trees {
    private Trees() {}

    /** Every node, children before their parent. */
    public static List<Expr> nodes(Expr root) {
        List<Expr> order = new ArrayList<>();
        visit(root, Collections.newSetFromMap(new IdentityHashMap<>()), order);
        return order;
    }

    private static void visit(Expr node, Set<Expr> seen, List<Expr> order) {
        if (seen.add(node)) {
            for (Expr child : node.children()) {
                visit(child, seen, order);
            }
            order.add(node);
        }
    }

    /** Applies a rule to every node, after its children have been rewritten. */
    public static Expr rewrite(Expr root, UnaryOperator<Expr> rule) {
        return fold(root, (node, done) -> rule.apply(node.mapChildren(done::apply)));
    }

    /** Computes a value for every node from the values of its children, and returns the root's. */
    public static <T> T fold(Expr root, BiFunction<Expr, Function<Expr, T>, T> step) {
        IdentityHashMap<Expr, T> values = new IdentityHashMap<>();
        Function<Expr, T> done = node -> Objects.requireNonNull(values.get(node));
        for (Expr node : nodes(root)) {
            values.put(node, step.apply(node, done));
        }
        return done.apply(root);
    }

    /** The number of nodes if nothing were shared. */
    public static double size(Expr root) {
        return Trees.<Double>fold(
                root,
                (node, done) ->
                        1 + node.children().stream().mapToDouble(done::apply).sum());
    }

    public static int depth(Expr root) {
        return Trees.<Integer>fold(
                root,
                (node, done) ->
                        1 + node.children().stream().mapToInt(done::apply).max().orElse(0));
    }

    /** Joins the terms as a balanced tree, which keeps long sums shallow. */
    public static Expr join(Op op, List<Expr> terms) {
        int half = (terms.size() + 1) / 2;
        return terms.size() == 1
                ? terms.get(0)
                : op.of(join(op, terms.subList(0, half)), join(op, terms.subList(half, terms.size())));
    }
}
