package montecarlo.formula;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** The variables in reach, and the writing out of arrays element by element. */
public final class Scope {
    public static final int MAX_ARRAY = 1_000;

    /** A lone number has size 0, which tells it from an array of one. */
    private final Map<String, Integer> sizes = new LinkedHashMap<>();

    public static Scope of(Collection<String> scalars) {
        Scope scope = new Scope();
        scalars.forEach(name -> scope.declare(name, 0));
        return scope;
    }

    public static String element(String array, int index) {
        return array + "[" + index + "]";
    }

    /** Returns the scalar variables that the name stands for. */
    public List<String> declare(String name, int size) {
        sizes.put(name, size);
        return scalars(name);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(sizes.keySet());
    }

    public List<String> scalars(String name) {
        int size = sizeOf(name);
        return size == 0
                ? List.of(name)
                : IntStream.rangeClosed(1, size).mapToObj(i -> element(name, i)).toList();
    }

    private int sizeOf(String name) {
        Integer size = sizes.get(name);
        if (size == null) {
            String hint = Text.nearest(name, sizes.keySet())
                    .map(near -> " Did you mean " + near + "?")
                    .orElse("");
            if (name.length() > 1 && name.chars().allMatch(c -> c == 'e' || sizes.containsKey(Character.toString(c)))) {
                hint = " For a product, write " + String.join("*", name.split("")) + ".";
            }
            throw Refusal.of(Text.quote(name) + " is not defined."
                    + (sizes.isEmpty()
                            ? ""
                            : " The variables here are "
                                    + Text.list(
                                            sizes.keySet().stream().limit(12).toList()) + ".")
                    + hint);
        }
        return size;
    }

    /** The length of the array that a formula gives, or 0 if it gives one number. */
    public int size(Expr formula) {
        return Trees.<Integer>fold(formula, (node, done) -> {
            if (node instanceof Expr.Var variable) {
                return sizeOf(variable.name());
            }
            int size = 0;
            for (Expr child : node.children()) {
                size = common(size, done.apply(child));
            }
            return node instanceof Expr.Reduce ? 0 : size;
        });
    }

    public static int common(int size, int other) {
        if (size != 0 && other != 0 && size != other) {
            throw Refusal.of("Arrays are combined element by element, but one here has " + size
                    + " elements and another " + other + ".");
        }
        return Math.max(size, other);
    }

    /** Expands a formula that must give one number. */
    public Expr scalar(Expr formula) {
        int size = size(formula);
        if (size > 0) {
            throw Refusal.of(
                    "This gives an array of " + size
                            + " values, where one number is needed. Use sum, mean, prod, min or max, or pick an element such as w[1].");
        }
        return expand(formula, 1).get(0);
    }

    /** One formula in scalar variables for each of {@code count} elements. What they have in common is shared. */
    public List<Expr> expand(Expr formula, int count) {
        int[] made = {0};
        List<Expr> elements = Trees.<List<Expr>>fold(formula, (node, done) -> {
            List<Expr> expanded = expandNode(node, done);
            made[0] += node instanceof Expr.Reduce reduce
                    ? done.apply(reduce.array()).size()
                    : expanded.size();
            if (made[0] > Formulas.MAX_NODES) {
                throw Formulas.tooLarge();
            }
            return expanded;
        });
        return elements.size() == 1 ? Collections.nCopies(count, elements.get(0)) : elements;
    }

    private List<Expr> expandNode(Expr node, Function<Expr, List<Expr>> done) {
        if (node instanceof Expr.Var variable) {
            return scalars(variable.name()).stream().map(Expr::variable).toList();
        }
        if (node instanceof Expr.Reduce reduce) {
            return List.of(reduce.reduction().of(done.apply(reduce.array())));
        }
        if (node instanceof Expr.Element element) {
            return List.of(pick(element));
        }
        int size = node.children().stream()
                .mapToInt(child -> done.apply(child).size())
                .max()
                .orElse(1);
        return IntStream.range(0, size)
                .mapToObj(i -> node.mapChildren(child ->
                        done.apply(child).get(Math.min(i, done.apply(child).size() - 1))))
                .toList();
    }

    private Expr pick(Expr.Element element) {
        String array = element.array();
        int size = sizeOf(array);
        if (size == 0) {
            throw Refusal.of(
                    Text.quote(array) + " is one number, not an array. For a product, write " + array + "*(…).");
        }
        double index = element.index().variables().isEmpty() ? Simplifier.value(element.index()) : Double.NaN;
        if (!(index >= 1 && index <= size && index == Math.rint(index))) {
            throw Refusal.of("An index of " + array + " must be a fixed whole number from 1 to " + size + ".");
        }
        return Expr.variable(element(array, (int) index));
    }
}
