package montecarlo.sampling.bayes;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.formula.Program;
import montecarlo.model.Simulation;
import montecarlo.model.Statement;
import montecarlo.model.posterior.Posterior;
import org.apache.commons.rng.UniformRandomProvider;

/** Adds the derived quantities and the posterior predictive draws to draws of the parameters. Immutable. */
public final class Completion {
    private final Posterior posterior;
    private final Simulation simulation;

    public Completion(Posterior posterior) {
        this.posterior = posterior;
        this.simulation = new Simulation(posterior.names(), posterior.others());
    }

    /** The work for one draw. */
    public double cost() {
        return simulation.cost();
    }

    public Pass pass() {
        return new Pass();
    }

    /** For one thread. */
    public final class Pass {
        private final Simulation.Pass pass = simulation.pass();

        private Pass() {}

        /** One array for each of the posterior's variables. */
        public double[][] columns() {
            return pass.columns();
        }

        /** Completes the rows of a block that count. In the rest, the new variables are NaN. */
        public double[][] complete(double[][] parameters, IntPredicate counts, UniformRandomProvider random) {
            int size = posterior.parameters().size();
            double[][] columns = pass.columns();
            int[] idle = columns.length == size
                    ? new int[0]
                    : IntStream.range(0, Program.BLOCK).filter(counts.negate()).toArray();
            int sound =
                    IntStream.range(0, Program.BLOCK).filter(counts).findFirst().orElse(-1);
            for (int p = 0; p < size && sound >= 0; p++) {
                System.arraycopy(parameters[p], 0, columns[p], 0, Program.BLOCK);
                // A row that does not count may hold values for which nothing can be drawn.
                for (int row : idle) {
                    columns[p][row] = parameters[p][sound];
                }
            }
            if (sound >= 0) {
                run(random);
            }
            for (int v = 0; v < columns.length; v++) {
                for (int row : idle) {
                    columns[v][row] = Double.NaN;
                }
                if (v < size) {
                    System.arraycopy(parameters[v], 0, columns[v], 0, Program.BLOCK);
                }
            }
            return columns;
        }

        private void run(UniformRandomProvider random) {
            try {
                pass.run(random);
            } catch (Refusal refusal) {
                throw refusal.in("model");
            }
            int column = posterior.parameters().size();
            for (Statement step : posterior.others()) {
                for (double value : pass.columns()[column]) {
                    if (!Double.isFinite(value)) {
                        throw Refusal.at(
                                        step.position(),
                                        step.name() + " is " + (Double.isNaN(value) ? "undefined" : "infinite")
                                                + " for some values that the posterior gives, so it has no mean. Look for a log or root of a negative number, a division by 0 or an overflow.")
                                .in("model");
                    }
                }
                column++;
            }
        }
    }
}
