package montecarlo.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Op;
import montecarlo.formula.Scope;
import montecarlo.formula.Trees;

/**
 * A model with its arrays written out, so that each step concerns one scalar variable and uses only earlier ones.
 *
 * @param scope the names as typed, for expanding further formulas in them
 */
public record Model(List<Statement> steps, Scope scope) {
    public static final int MAX_VARIABLES = 2_100;

    public static Model of(List<Statement> statements) {
        Scope scope = new Scope();
        List<Statement> steps = new ArrayList<>();
        Map<String, Expr> conditions = new HashMap<>();
        int nodes = 0;
        for (Statement statement : statements) {
            try {
                for (Statement step : expand(statement, scope)) {
                    // A variable that holds a comparison guards a product just as the comparison itself would.
                    Statement guarded = conditions.isEmpty()
                            ? step
                            : step.with(
                                    step.name(),
                                    step.formulas().stream()
                                            .map(f -> f.substitute(conditions))
                                            .toList());
                    if (guarded instanceof Statement.Define define
                            && define.value().isCondition()) {
                        conditions.put(define.name(), Op.NOT_EQUAL.of(Expr.variable(define.name()), Expr.ZERO));
                    }
                    steps.add(guarded);
                    nodes += step.formulas().stream()
                            .mapToInt(formula -> Trees.nodes(formula).size())
                            .sum();
                    if (steps.size() > MAX_VARIABLES || nodes > Formulas.MAX_NODES) {
                        throw Refusal.of("A model may have " + Text.count(MAX_VARIABLES) + " variables and "
                                + Text.count(Formulas.MAX_NODES)
                                + " operations, counting each element of an array. This one has more.");
                    }
                }
            } catch (Refusal refusal) {
                throw Refusal.at(statement.position(), refusal.getMessage());
            }
        }
        return new Model(List.copyOf(steps), scope);
    }

    private static List<Statement> expand(Statement statement, Scope scope) {
        if (statement instanceof Statement.Keep keep) {
            return List.of(new Statement.Keep(Trees.join(Op.AND, scope.expand(keep.condition(), 1)), keep.position()));
        }
        if (scope.names().contains(statement.name())) {
            throw Refusal.of(
                    Text.quote(statement.name()) + " is already defined. Give each variable a name of its own.");
        }
        int size = statement.size();
        for (Expr formula : statement.formulas()) {
            size = Scope.common(size, scope.size(formula));
        }
        int count = Math.max(1, size);
        List<List<Expr>> expanded = statement.formulas().stream()
                .map(formula -> scope.expand(formula, count))
                .toList();
        List<String> names = scope.declare(statement.name(), size);
        return IntStream.range(0, count)
                .mapToObj(i -> statement.with(
                        names.get(i),
                        expanded.stream().map(elements -> elements.get(i)).toList()))
                .toList();
    }

    /** Every scalar variable, in order. */
    public List<String> variables() {
        return steps.stream()
                .map(Statement::name)
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
