package montecarlo.sampling.simulation;

import java.util.List;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Program;
import montecarlo.model.Model;
import montecarlo.model.Simulation;
import montecarlo.model.Statement;
import montecarlo.sampling.Sampler;
import org.apache.commons.rng.UniformRandomProvider;

/** Runs a model line by line, and hands on the draws that pass every keep. */
public final class ModelSampler implements Sampler {
    /** The counter of runs through the model, kept or not. */
    public static final int ATTEMPTS = 0;

    private final Model model;
    private final Simulation simulation;
    private final Rounding rounding;
    private final Simulation.Pass pass;
    private final double[][] columns;
    private final int[] keptRows = new int[Program.BLOCK];

    /** @param shown the variables to hand on, in the order wanted */
    public ModelSampler(Model model, Simulation simulation, Rounding rounding, List<String> shown) {
        this.rounding = rounding;
        this.model = model;
        this.simulation = simulation;
        this.pass = simulation.pass();
        this.columns = shown.stream()
                .map(name -> pass.columns()[simulation.variables().indexOf(name)])
                .toArray(double[][]::new);
    }

    /** The work of one run through the model. */
    public static double attemptCost(Simulation simulation) {
        return simulation.cost() + 2.0 * simulation.variables().size() + 2;
    }

    @Override
    public int next(UniformRandomProvider random, int wanted, long[] counters) {
        pass.run(random);
        boolean[] kept = pass.kept();
        int count = 0;
        int attempts = 0;
        for (; attempts < Program.BLOCK && count < wanted; attempts++) {
            keptRows[count] = attempts;
            count += kept[attempts] ? 1 : 0;
        }
        counters[ATTEMPTS] += attempts;
        double[][] all = pass.columns();
        for (int v = 0; v < all.length; v++) {
            double[] column = all[v];
            for (int i = 0; i < count && count < attempts; i++) {
                column[i] = column[keptRows[i]];
            }
            for (int i = 0; i < count; i++) {
                if (!Double.isFinite(column[i])) {
                    throw unusable(v, i);
                }
            }
            rounding.apply(v, column, count);
        }
        return count;
    }

    private Refusal unusable(int variable, int row) {
        List<String> names = simulation.variables();
        Statement step = model.steps().stream()
                .filter(each -> each.name().equals(names.get(variable)))
                .findFirst()
                .orElseThrow();
        List<String> causes = step.formulas().stream()
                .flatMap(formula -> formula.variables().stream())
                .distinct()
                .map(name -> name + " = " + Text.number(pass.columns()[names.indexOf(name)][row], 4))
                .toList();
        String when = causes.isEmpty() || causes.size() > 4 ? "" : ", as when " + Text.list(causes);
        return Refusal.at(
                        step.position(),
                        step.name()
                                + (Double.isNaN(pass.columns()[variable][row])
                                        ? " is undefined"
                                        : " is infinite or too large to hold")
                                + " in some draws" + when
                                + ". Change this line, or rule those draws out with keep or ifelse.")
                .in("model");
    }

    @Override
    public double[][] columns() {
        return columns;
    }

    @Override
    public double blockCost() {
        return Program.BLOCK * attemptCost(simulation);
    }
}
