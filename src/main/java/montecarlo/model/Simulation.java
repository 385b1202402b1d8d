package montecarlo.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Program;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Compiled scalar steps that draw and define variables, a block at a time. Immutable; each thread takes a {@link Pass}. */
public final class Simulation {
    private record Step(
            Statement statement,
            int column,
            int[] uses,
            @Nullable Program program,
            @Nullable Distribution fixed) {}

    private final List<Step> steps = new ArrayList<>();
    private final List<String> variables;
    private double cost;

    /** @param given variables whose columns the caller fills before each pass; they come first in {@link #variables} */
    public Simulation(List<String> given, List<Statement> scalarSteps) {
        List<String> names = new ArrayList<>(given);
        Map<String, Integer> columns = new HashMap<>();
        given.forEach(name -> columns.put(name, columns.size()));
        for (Statement statement : scalarSteps) {
            if (statement instanceof Statement.Range) {
                throw Refusal.at(
                        statement.position(),
                        "“from … to …” belongs to integrals. To draw evenly from a range, write " + statement.name()
                                + " ~ uniform(…).");
            }
            List<String> used = statement.formulas().stream()
                    .flatMap(formula -> formula.variables().stream())
                    .distinct()
                    .toList();
            int[] uses = used.stream()
                    .mapToInt(name -> Objects.requireNonNull(columns.get(name), name))
                    .toArray();
            Distribution fixed = statement instanceof Statement.Draw draw && used.isEmpty()
                    ? draw.law().distribution()
                    : null;
            Program program = fixed == null ? Program.compile(used, statement.formulas()) : null;
            steps.add(
                    new Step(statement, statement instanceof Statement.Keep ? -1 : names.size(), uses, program, fixed));
            cost += fixed != null
                    ? fixed.drawCost()
                    : Objects.requireNonNull(program).cost();
            if (statement instanceof Statement.Draw draw && fixed == null) {
                cost += draw.law().recipe() instanceof Family
                        ? 150
                        : 500.0 * draw.law().recipe().arity();
            }
            if (!(statement instanceof Statement.Keep)) {
                columns.put(statement.name(), names.size());
                names.add(statement.name());
            }
        }
        variables = List.copyOf(names);
    }

    public List<String> variables() {
        return variables;
    }

    /** The work of one draw of every variable. */
    public double cost() {
        return cost;
    }

    public Pass pass() {
        return new Pass();
    }

    /** The columns of one thread. */
    public final class Pass {
        private final double[][] columns = new double[variables.size()][];
        private final boolean[] kept = new boolean[Program.BLOCK];
        private final List<Consumer<UniformRandomProvider>> actions = new ArrayList<>();

        private Pass() {
            Arrays.setAll(columns, column -> new double[Program.BLOCK]);
            steps.forEach(step -> actions.add(action(step)));
        }

        public double[][] columns() {
            return columns;
        }

        /** Which rows passed every keep. */
        public boolean[] kept() {
            return kept;
        }

        /** Fills a whole block. A row that a keep has discarded may hold anything. */
        public void run(UniformRandomProvider random) {
            Arrays.fill(kept, true);
            for (Consumer<UniformRandomProvider> action : actions) {
                action.accept(random);
            }
        }

        private Consumer<UniformRandomProvider> action(Step step) {
            Distribution fixed = step.fixed;
            if (fixed != null) {
                return random -> fixed.fill(random, columns[step.column], Program.BLOCK);
            }
            BlockEvaluator evaluator = Objects.requireNonNull(step.program).blocks();
            double[][] inputs =
                    IntStream.of(step.uses).mapToObj(column -> columns[column]).toArray(double[][]::new);
            return random -> {
                double[] values = evaluator.run(Program.BLOCK, inputs);
                if (step.statement instanceof Statement.Draw draw) {
                    draw(draw, evaluator, random, columns[step.column]);
                } else if (step.statement instanceof Statement.Keep) {
                    keep(step.statement, values);
                } else {
                    System.arraycopy(values, 0, columns[step.column], 0, Program.BLOCK);
                }
            };
        }

        private void keep(Statement statement, double[] values) {
            for (int i = 0; i < Program.BLOCK; i++) {
                if (Double.isNaN(values[i]) && kept[i]) {
                    throw Refusal.at(statement.position(), "This condition is undefined for some draws.");
                }
                kept[i] &= values[i] != 0;
            }
        }

        private void draw(Statement.Draw draw, BlockEvaluator evaluator, UniformRandomProvider random, double[] out) {
            Recipe recipe = draw.law().recipe();
            double[] parameters = new double[recipe.arity()];
            double[] one = new double[1];
            try {
                for (int i = 0; i < Program.BLOCK; i++) {
                    if (!kept[i]) {
                        continue;
                    }
                    for (int p = 0; p < parameters.length; p++) {
                        parameters[p] = evaluator.output(p)[i];
                    }
                    if (recipe instanceof Family family) {
                        out[i] = family.draw(random, parameters);
                    } else {
                        recipe.make(parameters).fill(random, one, 1);
                        out[i] = one[0];
                    }
                }
            } catch (Refusal refusal) {
                throw Refusal.at(draw.position(), "A draw of " + draw.name() + " failed. " + refusal.getMessage());
            }
        }
    }
}
