package montecarlo.model.posterior;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Op;
import montecarlo.formula.Program;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;
import montecarlo.model.ModelParser;
import montecarlo.model.Statement;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Draws the parameters from their priors, or from laws typed in their place. Unlike a {@link Simulation}, it gives NaN where a
 * distribution's parameters are invalid, since vague priors do that by underflow and the posterior has no mass there.
 */
public final class ParameterDraws {
    private record Step(
            int column,
            Law law,
            @Nullable Distribution fixed,
            @Nullable Program program) {}

    private final List<Step> steps = new ArrayList<>();
    private final Program logDensity;
    private final List<Statement> lines;
    private double cost;

    /** @param order each parameter's law, after those that it uses */
    private ParameterDraws(List<String> names, Map<String, Law> order, List<Statement> lines) {
        this.lines = lines;
        order.forEach((name, law) -> {
            Distribution fixed = law.isConstant() ? law.distribution() : null;
            Program program = fixed == null ? Program.compile(names, law.parameters()) : null;
            steps.add(new Step(names.indexOf(name), law, fixed, program));
            cost += fixed != null
                    ? fixed.drawCost()
                    : Objects.requireNonNull(program).cost()
                            + (law.recipe() instanceof Family
                                    ? 100
                                    : 500.0 * law.recipe().arity());
        });
        logDensity = logDensity(
                names,
                names.stream()
                        .map(name -> Objects.requireNonNull(order.get(name)))
                        .toList());
    }

    static Program logDensity(List<String> names, List<Law> laws) {
        return Program.compile(
                names,
                List.of(Trees.join(
                        Op.ADD,
                        IntStream.range(0, names.size())
                                .mapToObj(i -> LogChances.at(laws.get(i), Expr.variable(names.get(i))))
                                .toList())));
    }

    public static ParameterDraws fromPriors(Posterior posterior) {
        return withPriors(posterior, new LinkedHashMap<>(), List.of());
    }

    /** From ~ lines for some of the parameters. The rest come from their priors. */
    public static ParameterDraws read(String text, Posterior posterior) {
        Map<String, Law> typed = new LinkedHashMap<>();
        Set<String> known = Stream.concat(
                        posterior.statements().stream().map(Statement::name),
                        posterior.table().columns().keySet().stream())
                .collect(Collectors.toSet());
        List<Statement> lines = ModelParser.parse(text, known);
        for (Statement line : lines) {
            Posterior.at(line, () -> add(line, posterior, typed));
        }
        return withPriors(posterior, typed, lines);
    }

    private static void add(Statement line, Posterior posterior, Map<String, Law> typed) {
        List<ModelParameter> named = posterior.parameters().stream()
                .filter(parameter ->
                        parameter.name().equals(line.name()) || parameter.name().startsWith(line.name() + "["))
                .toList();
        if (!(line instanceof Statement.Draw draw) || named.isEmpty()) {
            throw Refusal.of("Each line here is a ~ line for a parameter, which in this model means "
                    + Text.list(posterior.names().stream()
                            .map(name -> name.replaceAll("\\[.*", ""))
                            .distinct()
                            .toList())
                    + ".");
        }
        int size = posterior.expansion().size(line);
        if (size != 0 && size != posterior.size(line.name())) {
            throw Refusal.of("This draws " + size + " values, but " + line.name() + " has "
                    + Math.max(1, posterior.size(line.name())) + ".");
        }
        for (ModelParameter parameter : named) {
            int index = parameter.name().equals(line.name())
                    ? 0
                    : Integer.parseInt(parameter.name().replaceAll(".*\\[|]", "")) - 1;
            Law law = draw.law()
                    .map(formula -> Simplifier.tidy(posterior.expansion().element(formula, index)));
            if (law.kind() != parameter.prior().kind()) {
                throw Refusal.of(line.name() + " is " + (parameter.isDiscrete() ? "discrete" : "continuous")
                        + ", so its proposal must be too.");
            }
            if (!typed.keySet().containsAll(law.variables()) || typed.put(parameter.name(), law) != null) {
                throw Refusal.of(
                        "Give each parameter one line, which may use only the parameters on the lines above it.");
            }
        }
    }

    private static ParameterDraws withPriors(Posterior posterior, Map<String, Law> typed, List<Statement> lines) {
        posterior.parameters().forEach(parameter -> typed.putIfAbsent(parameter.name(), parameter.prior()));
        return new ParameterDraws(posterior.names(), typed, lines);
    }

    /** Those that were typed. */
    public List<Statement> lines() {
        return lines;
    }

    /** The log of the density of the draws. */
    public Program logDensity() {
        return logDensity;
    }

    /** The work of one draw of every parameter. */
    public double cost() {
        return cost;
    }

    public Pass pass() {
        return new Pass();
    }

    /** For one thread. */
    public final class Pass {
        private final double[][] columns = new double[steps.size()][Program.BLOCK];
        private final Map<Integer, BlockEvaluator> evaluators = new HashMap<>();

        private Pass() {}

        /** Draws a whole block, into one array for each parameter. The next call overwrites them. */
        public double[][] next(UniformRandomProvider random) {
            for (Step step : steps) {
                if (step.fixed != null) {
                    step.fixed.fill(random, columns[step.column], Program.BLOCK);
                } else {
                    BlockEvaluator evaluator = evaluators.computeIfAbsent(
                            step.column,
                            column -> Objects.requireNonNull(step.program).blocks());
                    evaluator.run(Program.BLOCK, columns);
                    draw(step.law.recipe(), evaluator, random, columns[step.column]);
                }
            }
            return columns;
        }

        private void draw(Recipe recipe, BlockEvaluator evaluator, UniformRandomProvider random, double[] out) {
            double[] values = new double[recipe.arity()];
            double[] one = new double[1];
            for (int i = 0; i < Program.BLOCK; i++) {
                boolean possible = true;
                for (int p = 0; p < values.length; p++) {
                    values[p] = evaluator.output(p)[i];
                    // Asking first is far quicker than being refused.
                    possible &= recipe instanceof Family family
                            ? family.parameters().get(p).domain().holds(values[p])
                            : !Double.isNaN(values[p]);
                }
                try {
                    if (!possible || recipe instanceof Family) {
                        out[i] = possible ? ((Family) recipe).draw(random, values) : Double.NaN;
                    } else {
                        recipe.make(values).fill(random, one, 1);
                        out[i] = one[0];
                    }
                } catch (Refusal invalid) {
                    out[i] = Double.NaN;
                }
            }
        }
    }
}
