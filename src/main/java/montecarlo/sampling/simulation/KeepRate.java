package montecarlo.sampling.simulation;

import java.util.List;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Program;
import montecarlo.model.Model;
import montecarlo.model.Simulation;
import montecarlo.model.Statement;
import montecarlo.sampling.Streams;
import org.apache.commons.rng.UniformRandomProvider;

/** A trial run that shows about how often a model's keep lines hold, so that a hopeless run never starts. */
public final class KeepRate {
    /** About a fifth of a second. */
    private static final double MOST_WORK = 2e8;

    private static final int ENOUGH_KEPT = 50;

    private record Trial(long attempts, long kept) {}

    private KeepRate() {}

    /** The share of attempts that are kept. Refuses a model that keeps none, at the line that lets none through. */
    public static double of(Model model, Streams streams, Budget budget) {
        List<Statement> steps = model.steps();
        int[] keeps = IntStream.range(0, steps.size())
                .filter(i -> steps.get(i) instanceof Statement.Keep)
                .toArray();
        if (keeps.length == 0) {
            return 1;
        }
        Trial whole = trial(steps.subList(0, keeps[keeps.length - 1] + 1), MOST_WORK, streams, budget);
        if (whole.kept > 0) {
            return (double) whole.kept / whole.attempts;
        }
        int low = 0;
        int high = keeps.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (trial(steps.subList(0, keeps[middle] + 1), MOST_WORK / 10, streams, budget).kept == 0) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        throw Refusal.at(
                steps.get(keeps[low]).position(),
                "No draw was kept in " + Text.count(whole.attempts) + " attempts: this condition never held"
                        + (low > 0 ? " together with those before it" : "")
                        + ". It is impossible, or too rare to reach by discarding. Loosen it, or draw from the range "
                        + "that you want with truncate(distribution, lower, upper).");
    }

    private static Trial trial(List<Statement> steps, double mostWork, Streams streams, Budget budget) {
        Simulation simulation = new Simulation(List.of(), steps);
        Simulation.Pass pass = simulation.pass();
        UniformRandomProvider random = streams.branch("keep rate", 0).chunk(0);
        double cost = ModelSampler.attemptCost(simulation);
        long attempts = 0;
        long kept = 0;
        while (kept < ENOUGH_KEPT && attempts * cost < mostWork) {
            pass.run(random);
            budget.spend(Program.BLOCK * cost);
            attempts += Program.BLOCK;
            for (boolean passed : pass.kept()) {
                kept += passed ? 1 : 0;
            }
        }
        return new Trial(attempts, kept);
    }
}
