package montecarlo.model.posterior;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.data.Cell;
import montecarlo.data.DataTable;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.formula.Scope;
import montecarlo.formula.Simplifier;
import montecarlo.model.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Writes a model's formulas out in its drawn scalars. Definitions are put in place, and a column stands for its value in
 * one row, or stays a variable so that many rows can share one formula.
 */
final class Expansion {
    private static final int MAX_DEPTH = 500;
    private static final int MAX_STEPS = 400_000;

    /**
     * What a formula takes from a row.
     *
     * @param keys the columns that pick array elements
     * @param arrays those that are lined up with the rows, element by element
     */
    record Uses(Set<String> columns, Set<String> keys, Set<String> arrays) {}

    private record Element(String name, int index) {}

    private final DataTable table;
    private final Scope scope = new Scope();
    private final Map<String, Expr> definitions = new HashMap<>();
    private final Map<Element, Expr> defined = new HashMap<>();
    private final IdentityHashMap<Expr, Expr> reduced = new IdentityHashMap<>();
    private int steps;
    private int depth;

    Expansion(DataTable table) {
        this.table = table;
        table.columns().keySet().forEach(name -> scope.declare(name, table.rows() == 1 ? 0 : table.rows()));
    }

    /** The length of the array that a line gives, or 0 for one number. */
    int size(Statement statement) {
        return statement.formulas().stream().mapToInt(scope::size).reduce(statement.size(), Scope::common);
    }

    int size(String name) {
        return scope.size(Expr.variable(name));
    }

    List<String> declare(Statement statement) {
        if (statement instanceof Statement.Define define) {
            definitions.put(define.name(), define.value());
        }
        return scope.declare(statement.name(), size(statement));
    }

    Uses uses(List<Expr> formulas) {
        Uses uses = new Uses(new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
        Set<Element> seen = new HashSet<>();
        formulas.forEach(formula -> collect(formula, false, uses, seen));
        return uses;
    }

    private void collect(Expr node, boolean inIndex, Uses uses, Set<Element> seen) {
        enter();
        if (node instanceof Expr.Var variable && seen.add(new Element(variable.name(), inIndex ? 1 : 0))) {
            Expr definition = definitions.get(variable.name());
            if (definition != null) {
                collect(definition, inIndex, uses, seen);
            } else if (table.columns().containsKey(variable.name())) {
                uses.columns.add(variable.name());
                if (inIndex) {
                    uses.keys.add(variable.name());
                }
            } else if (size(variable.name()) > 0) {
                uses.arrays.add(variable.name());
            }
        } else if (!(node instanceof Expr.Reduce)) {
            node.children().forEach(child -> collect(child, inIndex || node instanceof Expr.Element, uses, seen));
        }
        depth--;
    }

    private void enter() {
        if (++depth > MAX_DEPTH || ++steps > MAX_STEPS) {
            throw Refusal.of("This model is too large once its definitions and arrays are written out. Simplify it.");
        }
    }

    /** Whether the row has all that a formula takes from it. */
    boolean isComplete(Uses uses, int row) {
        return uses.columns.stream().noneMatch(name -> cell(name, row).isMissing());
    }

    private Cell cell(String name, int row) {
        return table.column(name).cells().get(table.rows() == 1 ? 0 : row);
    }

    /** A cell's value, which must be one number. */
    double value(String name, int row) {
        Cell cell = cell(name, row);
        if (cell.isMissing() || cell.isCensored()) {
            throw Refusal.of(
                    "data",
                    table.place(table.rows() == 1 ? 0 : row, table.column(name))
                            + ": the model computes with this value, so it must be a number, but it is " + cell
                            + ". A cell can be censored only where a ~ line observes it.");
        }
        return cell.lower();
    }

    /** Element {@code index} of a formula, counted from 0, with that row's numbers in place of the columns. */
    Expr element(Expr formula, int index) {
        return expand(formula, index, null);
    }

    /** The same, but the columns stay as variables, except where they pick an array's element. */
    Expr overRows(Expr formula, int index) {
        return expand(formula, index, new HashMap<>());
    }

    /** @param symbolic null to put in a row's numbers, or else the definitions that have been expanded without them */
    private Expr expand(Expr node, int index, @Nullable Map<Element, Expr> symbolic) {
        enter();
        Expr expanded;
        if (node instanceof Expr.Var variable) {
            expanded = variable(variable.name(), index, symbolic);
        } else if (node instanceof Expr.Element element) {
            expanded = pick(element, index);
        } else if (node instanceof Expr.Reduce reduce) {
            Expr known = reduced.get(node);
            expanded = known == null ? reduce(reduce) : known;
            reduced.put(node, expanded);
        } else {
            expanded = node.mapChildren(child -> expand(child, index, symbolic));
        }
        depth--;
        return expanded;
    }

    private Expr variable(String name, int index, @Nullable Map<Element, Expr> symbolic) {
        Expr definition = definitions.get(name);
        if (definition != null) {
            Map<Element, Expr> known = symbolic == null ? defined : symbolic;
            Element key = new Element(name, size(name) == 0 ? 0 : index);
            Expr value = known.get(key);
            value = value == null ? expand(definition, index, symbolic) : value;
            known.put(key, value);
            return value;
        }
        if (table.columns().containsKey(name)) {
            return symbolic == null ? Expr.of(value(name, index)) : Expr.variable(name);
        }
        return Expr.variable(size(name) == 0 ? name : Scope.element(name, index + 1));
    }

    private Expr pick(Expr.Element element, int row) {
        String array = element.array();
        int size = Math.max(size(array), table.columns().containsKey(array) ? 1 : 0);
        if (size == 0) {
            throw Refusal.of(
                    Text.quote(array) + " is one number, not an array. For a product, write " + array + "*(…).");
        }
        Expr index = Simplifier.tidy(element(element.index(), row));
        if (!(index instanceof Expr.Num fixed)) {
            Expr choice = Expr.of(Double.NaN);
            for (int k = Math.min(size, Scope.MAX_ARRAY); k > 0; k--) {
                choice = Op.IF.of(Op.EQUAL.of(index, Expr.of(k)), variable(array, k - 1, null), choice);
            }
            return choice;
        }
        if (!(fixed.value() >= 1 && fixed.value() <= size && fixed.value() % 1 == 0)) {
            String rule =
                    "must be a whole number from 1 to " + size + ", but it is " + Text.number(fixed.value()) + ".";
            throw uses(List.of(element.index())).columns.stream()
                    .findFirst()
                    .map(name -> Refusal.of(
                            "data",
                            table.place(row, table.column(name)) + ": this picks an element of " + array + ", so it "
                                    + rule))
                    .orElse(Refusal.of("An index of " + array + " " + rule));
        }
        return variable(array, (int) fixed.value() - 1, null);
    }

    /** Over columns, it leaves out missing cells and counts each row as often as its frequency says. */
    private Expr reduce(Expr.Reduce reduce) {
        Uses uses = uses(List.of(reduce.array()));
        int size = uses.columns.isEmpty()
                ? Math.max(1, scope.size(reduce.array()))
                : Math.max(table.rows(), scope.size(reduce.array()));
        IntToDoubleFunction repeats = row -> uses.columns.isEmpty() || table.rows() == 1 ? 1 : table.frequency(row);
        int[] rows = IntStream.range(0, size)
                .filter(row -> repeats.applyAsDouble(row) > 0 && isComplete(uses, row))
                .toArray();
        if (rows.length == 0) {
            throw Refusal.of("data", "No row has a value for " + Text.list(uses.columns) + ".");
        }
        double[] weights = IntStream.of(rows).mapToDouble(repeats).toArray();
        Expr shared = overRows(reduce.array(), rows[0]);
        if (uses.keys.isEmpty() && uses.columns.containsAll(shared.variables())) {
            Rows data = Rows.of(List.copyOf(uses.columns), rows, weights, this::value);
            return Expr.of(Reductions.ofNumbers(reduce.reduction(), data.evaluate(shared), weights));
        }
        if (rows.length > Scope.MAX_ARRAY) {
            throw Refusal.of("A " + reduce.reduction().label() + " that mixes parameters and data may run over "
                    + Text.count(Scope.MAX_ARRAY) + " rows at most.");
        }
        return Reductions.ofFormulas(
                reduce.reduction(),
                IntStream.of(rows).mapToObj(row -> element(reduce.array(), row)).toList(),
                weights);
    }
}
