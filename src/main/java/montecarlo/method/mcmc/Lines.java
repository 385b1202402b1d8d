package montecarlo.method.mcmc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.analysis.Integrals;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Scope;
import montecarlo.formula.Trees;
import montecarlo.model.ModelParser;
import montecarlo.model.Statement;

/**
 * Typed ~ lines with their arrays written out. A line with = names a formula, which takes its place in the others.
 *
 * @param derived those named formulas that vary
 */
record Lines(List<Statement.Draw> draws, Map<String, Expr> derived) {
    private static final int MAX_DEPTH = 400;

    /** Any line may use a variable that is drawn on a later one. */
    static Lines read(String text) {
        Set<String> names =
                ModelParser.parse(text).stream().map(Statement::name).collect(Collectors.toSet());
        List<Statement> statements = ModelParser.parse(text, names);
        Scope scope = new Scope();
        for (Statement line : statements) {
            if (line instanceof Statement.Keep || line instanceof Statement.Range) {
                throw Refusal.at(line.position(), "Only lines such as x ~ normal(y, 1) and r = 0.9 belong here.");
            }
            if (line instanceof Statement.Draw) {
                declare(scope, line, line.size());
            }
        }
        Map<String, Expr> named = new LinkedHashMap<>();
        for (Statement line : statements) {
            if (line instanceof Statement.Define define) {
                int size = at(line, () -> Scope.common(line.size(), scope.size(define.value())));
                List<List<Expr>> values = expand(line, size, scope, named);
                List<String> scalars = declare(scope, line, size);
                IntStream.range(0, scalars.size())
                        .forEach(i -> named.put(scalars.get(i), values.get(i).get(0)));
            }
        }
        List<Statement.Draw> draws = new ArrayList<>();
        for (Statement line : statements) {
            if (line instanceof Statement.Draw) {
                List<String> scalars = scope.scalars(line.name());
                if (draws.size() + scalars.size() > McmcMethod.MAX_VARIABLES) {
                    throw Refusal.at(
                            line.position(),
                            "A chain may have " + McmcMethod.MAX_VARIABLES + " variables. This one has more.");
                }
                List<List<Expr>> parameters = expand(line, line.size(), scope, named);
                IntStream.range(0, scalars.size())
                        .forEach(
                                i -> draws.add(checked((Statement.Draw) line.with(scalars.get(i), parameters.get(i)))));
            }
        }
        if (draws.isEmpty()) {
            throw Refusal.of("Nothing is drawn here. Write a line such as x ~ normal(y, 1) for each variable.");
        }
        named.values().removeIf(value -> value.variables().isEmpty());
        return new Lines(draws, named);
    }

    List<String> names() {
        return draws.stream().map(Statement::name).toList();
    }

    private static List<String> declare(Scope scope, Statement line, int size) {
        if (scope.names().contains(line.name())) {
            throw Refusal.at(
                    line.position(), Text.quote(line.name()) + " has a line already. Give each variable one line.");
        }
        return scope.declare(line.name(), size);
    }

    /** For each element, the line's formulas in drawn variables alone. */
    private static List<List<Expr>> expand(Statement line, int size, Scope scope, Map<String, Expr> named) {
        return at(line, () -> {
            int count = Math.max(1, size);
            if (named.size() + count > 4 * McmcMethod.MAX_VARIABLES) {
                throw Refusal.of("These lines may name " + 4 * McmcMethod.MAX_VARIABLES
                        + " values, counting each element of an array.");
            }
            if (size == 0 && line.formulas().stream().anyMatch(formula -> scope.size(formula) > 0)) {
                throw Refusal.of("This line draws one number from a distribution with an array in it. Give "
                        + line.name() + " a size, as in " + line.name() + "[3], or pick one element.");
            }
            List<List<Expr>> byFormula = line.formulas().stream()
                    .map(formula -> scope.expand(formula, count))
                    .toList();
            return IntStream.range(0, count)
                    .mapToObj(i -> byFormula.stream()
                            .map(elements -> bounded(elements.get(i).substitute(named)))
                            .toList())
                    .toList();
        });
    }

    private static Expr bounded(Expr formula) {
        if (Trees.size(formula) > Integrals.MAX_SIZE || Trees.depth(formula) > MAX_DEPTH) {
            throw Refusal.of("Written out in full, this line has more than " + Text.count(Integrals.MAX_SIZE)
                    + " operations or is more than " + MAX_DEPTH + " deep, which are the limits.");
        }
        return formula;
    }

    private static Statement.Draw checked(Statement.Draw draw) {
        if (draw.law().variables().contains(draw.name())) {
            throw Refusal.at(
                    draw.position(),
                    "The distribution of " + draw.name() + " may depend on the other variables, but not on "
                            + draw.name() + " itself.");
        }
        if (draw.law().kind() == Distribution.Kind.MIXED) {
            throw Refusal.at(
                    draw.position(),
                    "This mixes a discrete and a continuous distribution, so it has no density to work with here.");
        }
        return draw;
    }

    private static <T> T at(Statement line, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw Refusal.at(line.position(), refusal.getMessage());
        }
    }
}
