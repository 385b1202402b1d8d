package montecarlo.method.simulation;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.formula.Op;
import montecarlo.method.Inputs;
import montecarlo.method.Pair;
import montecarlo.model.Model;
import montecarlo.model.ModelParser;
import montecarlo.model.Simulation;
import montecarlo.model.Statement;

/**
 * A model as read, with what is asked of it.
 *
 * @param summarised the variables that get a summary, in the model's order
 * @param pair places in {@code summarised}
 */
record Problem(
        List<Statement> statements,
        Model model,
        Simulation simulation,
        List<String> summarised,
        Optional<Law> claim,
        Optional<Pair> pair) {
    /** Past this, long arrays are summarised by their ends alone: a summary costs more than a draw. */
    private static final int MOST_SUMMARIES = 200;

    private static final int MOST_CHARTED = 16;

    static Problem read(Inputs inputs) {
        List<Statement> statements = inputs.read("model", ModelParser::parse);
        Model model = Refusal.blaming("model", () -> Model.of(statements));
        Simulation simulation = Refusal.blaming("model", () -> new Simulation(List.of(), model.steps()));
        if (statements.stream().noneMatch(Statement.Draw.class::isInstance)) {
            throw Refusal.of("model", "Nothing here is random. Draw a variable with ~, as in x ~ normal(0, 1).");
        }
        List<String> all = model.variables();
        List<String> paired =
                inputs.has("pair") ? inputs.read("pair", text -> names(Pair.read(text, all), all)) : List.of();
        Set<String> ends = new HashSet<>(paired);
        for (String name : model.scope().names()) {
            List<String> elements = model.scope().scalars(name);
            ends.addAll(List.of(elements.get(0), elements.get(elements.size() - 1)));
        }
        List<String> summarised = all.stream()
                .filter(name -> all.size() <= MOST_SUMMARIES || ends.contains(name))
                .toList();
        return new Problem(
                statements,
                model,
                simulation,
                summarised,
                inputs.has("compare") ? Optional.of(inputs.read("compare", Formulas::parseLaw)) : Optional.empty(),
                paired.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Pair(summarised.indexOf(paired.get(0)), summarised.indexOf(paired.get(1)))));
    }

    private static List<String> names(Pair pair, List<String> variables) {
        return List.of(variables.get(pair.across()), variables.get(pair.up()));
    }

    /** The last variable, passing over constants and any that a keep pins to one value, as keep y == 3 does. */
    String last() {
        Set<String> fixed = constants();
        for (Statement step : model.steps()) {
            if (step instanceof Statement.Keep keep) {
                pin(keep.condition(), fixed);
            }
        }
        List<String> free =
                summarised.stream().filter(name -> !fixed.contains(name)).toList();
        return free.isEmpty() ? summarised.get(summarised.size() - 1) : free.get(free.size() - 1);
    }

    private static void pin(Expr condition, Set<String> fixed) {
        if (condition.is(Op.AND)) {
            condition.children().forEach(part -> pin(part, fixed));
        }
        for (int side = 0; side < 2 && condition.is(Op.EQUAL); side++) {
            if (condition.child(side) instanceof Expr.Var variable
                    && fixed.containsAll(condition.child(1 - side).variables())) {
                fixed.add(variable.name());
            }
        }
    }

    /** The variables that get charts, last first: each lone one, each array's first element, and the pair. */
    List<String> charted() {
        Set<String> names = new LinkedHashSet<>(List.of(last()));
        pair.ifPresent(chosen -> names.addAll(names(chosen, summarised)));
        for (int v = summarised.size() - 1; v >= 0 && names.size() < MOST_CHARTED; v--) {
            String name = summarised.get(v);
            if (!isElement(name) || name.endsWith("[1]")) {
                names.add(name);
            }
        }
        return List.copyOf(names);
    }

    boolean hasKeep() {
        return statements.stream().anyMatch(Statement.Keep.class::isInstance);
    }

    Stream<Statement> drawSteps() {
        return model.steps().stream().filter(Statement.Draw.class::isInstance);
    }

    /** The variables that keep lines mention. */
    Set<String> conditioned() {
        return usedBy(model.steps().stream().filter(Statement.Keep.class::isInstance));
    }

    /** Draws and array elements that later lines work on: the model's raw material rather than its results. */
    Set<String> ingredients() {
        Set<String> used = usedBy(model.steps().stream().filter(step -> !(step instanceof Statement.Keep)));
        return model.steps().stream()
                .filter(step -> step instanceof Statement.Draw || isElement(step.name()))
                .map(Statement::name)
                .filter(used::contains)
                .collect(Collectors.toSet());
    }

    /** The variables whose lines lead back to no draw. */
    Set<String> constants() {
        Set<String> constants = new HashSet<>();
        for (Statement step : model.steps()) {
            if (step instanceof Statement.Define define
                    && constants.containsAll(define.value().variables())) {
                constants.add(step.name());
            }
        }
        return constants;
    }

    private static Set<String> usedBy(Stream<Statement> steps) {
        return steps.flatMap(step -> step.formulas().stream())
                .flatMap(formula -> formula.variables().stream())
                .collect(Collectors.toSet());
    }

    private static boolean isElement(String name) {
        return name.endsWith("]");
    }
}
