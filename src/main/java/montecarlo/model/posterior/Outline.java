package montecarlo.model.posterior;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.data.Wanted;
import montecarlo.formula.Expr;
import montecarlo.formula.Trees;
import montecarlo.model.ModelParser;
import montecarlo.model.Statement;

/** What a model's text shows before its data are known: which names it needs, and in what order its lines apply. */
final class Outline {
    private Outline() {}

    static Wanted wanted(String text) {
        List<Statement> statements = ModelParser.parse(text);
        Set<String> drawn = new LinkedHashSet<>();
        Set<String> needed = new LinkedHashSet<>();
        Set<String> indexes = new LinkedHashSet<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Draw) {
                drawn.add(statement.name());
            } else if (!(statement instanceof Statement.Define)) {
                throw Refusal.at(
                        statement.position(),
                        "Only ~ and = lines belong here. To limit a parameter, give it a prior such as uniform(0, 1) or truncate(normal(0, 1), 0, inf).");
            }
            for (Expr formula : statement.formulas()) {
                needed.addAll(formula.variables());
                Trees.nodes(formula).stream()
                        .filter(Expr.Element.class::isInstance)
                        .forEach(element -> indexes.addAll(element.child(0).variables()));
            }
        }
        Set<String> constants =
                Pattern.compile("\\be\\b").matcher(text.replaceAll("#.*", "")).find() && !drawn.contains("e")
                        ? Set.of("e")
                        : Set.of();
        statements.forEach(statement -> needed.remove(statement.name()));
        return new Wanted(drawn, needed, indexes, constants);
    }

    /** Each line after those that it uses, so that the likelihood may be written above its priors. */
    static List<Statement> inOrder(List<Statement> statements, Set<String> columns) {
        Map<String, Set<String>> uses = new HashMap<>();
        for (Statement statement : statements) {
            Set<String> used = statement.formulas().stream()
                    .flatMap(formula -> formula.variables().stream())
                    .filter(name -> !columns.contains(name))
                    .collect(Collectors.toSet());
            if (uses.put(statement.name(), used) != null) {
                throw Refusal.at(
                        statement.position(),
                        Text.quote(statement.name()) + " is already defined. Give each variable a name of its own.");
            }
        }
        List<Statement> waiting = new ArrayList<>(statements);
        List<Statement> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Statement next = waiting.stream()
                    .filter(line -> Objects.requireNonNull(uses.get(line.name())).stream()
                            .noneMatch(uses::containsKey))
                    .findFirst()
                    .orElseThrow(
                            () -> Refusal.at(
                                    waiting.get(0).position(),
                                    Text.quote(waiting.get(0).name())
                                            + " depends on a variable that is defined in terms of itself. Give the new quantity a name of its own."));
            waiting.removeIf(line -> line.position() == next.position());
            uses.remove(next.name());
            ordered.add(next);
        }
        return ordered;
    }
}
