package montecarlo.sampling.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.formula.Program;
import montecarlo.sampling.Engine;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.Streams;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Runs several chains, each on a stream of its own. A run of n draws shares them out as evenly as it can.
 *
 * @param names of the variables that are recorded
 * @param outputs makes one thread's function from positions to those variables
 * @param warmUp the steps that each chain makes before any is kept
 */
public record Chains(
        Kernel.Launch launch,
        List<String> names,
        Supplier<Outputs> outputs,
        int count,
        int warmUp,
        Streams streams,
        Budget budget) {

    /** The most draws kept of one variable, and of all together. Longer runs are digested as they go. */
    private static final int KEPT_DRAWS = 1 << 17;

    private static final int KEPT_VALUES = 1 << 20;

    /** Turns a block of positions into the variables to record. It counts its own work. */
    @FunctionalInterface
    public interface Outputs {
        Outputs POSITIONS = (positions, random) -> positions;

        /** @param positions one array for each coordinate, in which every row of the block is a state of the chain */
        double[][] of(double[][] positions, UniformRandomProvider random);
    }

    /**
     * @param kernels each chain's, as it ended
     * @param warmUpPaths each chain's position at every {@code warmUpSpacing}-th step of warm-up, from its start
     */
    public record Outcome(
            List<Trace> traces,
            double acceptanceRate,
            List<Kernel> kernels,
            List<List<double[]>> warmUpPaths,
            int warmUpSpacing) {}

    /** The work of recording and diagnosing one draw of one variable. */
    public static final double RECORDING_COST = 20;

    public Outcome run(Engine engine, long n) {
        if (n < count) {
            throw Refusal.of("n", "Each of the " + count + " chains needs at least one draw. Ask for more draws.");
        }
        int kept =
                Program.BLOCK * Math.max(1, Math.min(KEPT_DRAWS, KEPT_VALUES / names.size()) / count / Program.BLOCK);
        boolean keepsAll = length(count - 1, n) <= kept;
        double[][][] first = new double[names.size()][count][];
        List<Chain> chains = each(engine, count, c -> begin(c, n, keepsAll ? length(c, n) : kept, first));
        List<Trace> traces = keepsAll
                ? eachVariable(engine, kept, v -> Trace.of(names.get(v), first[v]))
                : digest(engine, chains, n, first);
        return new Outcome(
                traces,
                chains.stream().mapToDouble(Chain::accepted).sum() / n,
                chains.stream().map(Chain::kernel).toList(),
                chains.stream().map(Chain::warmUpPath).toList(),
                Chain.warmUpSpacing(warmUp));
    }

    private Chain begin(int index, long n, long kept, double[][][] first) {
        Chain chain = new Chain(this, index, length(index, n));
        for (double[][] variable : first) {
            variable[index] = new double[(int) kept];
        }
        int[] filled = {0};
        chain.drawUpTo(kept, outputs.get(), (columns, used) -> {
            for (int v = 0; v < first.length; v++) {
                System.arraycopy(columns[v], 0, first[v][index], filled[0], used);
            }
            filled[0] += used;
        });
        return chain;
    }

    private List<Trace> digest(Engine engine, List<Chain> chains, long n, double[][][] first) {
        int kept = first[0][0].length;
        List<Digest.Ruler> rulers = eachVariable(engine, kept, v -> Digest.Ruler.of(first[v]));
        List<List<Digest>> digests = each(engine, count, c -> {
            List<Digest> own = rulers.stream()
                    .map(ruler -> new Digest(ruler, length(count - 1, n), Math.min(kept, KEPT_DRAWS / 2 / count)))
                    .toList();
            IntStream.range(0, own.size()).forEach(v -> own.get(v).add(first[v][c], kept));
            chains.get(c).drawUpTo(n, outputs.get(), (columns, used) -> {
                for (int v = 0; v < own.size(); v++) {
                    own.get(v).add(columns[v], used);
                }
                budget.spend(RECORDING_COST * used * own.size());
            });
            return own;
        });
        return eachVariable(
                engine,
                kept,
                v -> Digest.trace(
                        names.get(v),
                        first[v],
                        digests.stream().map(own -> own.get(v)).toList()));
    }

    /**
     * Hands over the first draws of each chain in turn, {@code most} in all, on this thread. The two columns after the
     * variables are those of {@link #columnNames}.
     */
    public void replay(long n, long most, Sampling.Sink sink) {
        Outputs own = outputs.get();
        double[][] block = new double[names.size() + 2][Program.BLOCK];
        for (int c = 0; c < Math.min(count, n); c++) {
            Arrays.fill(block[names.size()], c + 1);
            long[] done = {0};
            new Chain(this, c, length(c, n)).drawUpTo(length(c, Math.min(n, most)), own, (columns, used) -> {
                System.arraycopy(columns, 0, block, 0, names.size());
                Arrays.setAll(block[names.size() + 1], i -> done[0] + i + 1.0);
                done[0] += used;
                sink.accept(block, used);
            });
        }
    }

    /** The variables, then the chain and the step within it, under the names that R's posterior package reads. */
    public List<String> columnNames() {
        return Stream.concat(names.stream(), Stream.of(".chain", ".iteration")).toList();
    }

    /** The first chain's kernel after warm-up. Moved with {@code random}, it makes the run's first draws. */
    public Kernel firstKernel(UniformRandomProvider random) {
        Kernel kernel = launch.start(0, random);
        for (int step = 0; step < warmUp; step++) {
            kernel.warmUp(random, step, warmUp);
        }
        return kernel;
    }

    private long length(int chain, long n) {
        return n / count + (chain < n % count ? 1 : 0);
    }

    private <T> List<T> eachVariable(Engine engine, int kept, IntFunction<T> job) {
        return each(engine, names.size(), v -> {
            budget.spend(RECORDING_COST * kept);
            return job.apply(v);
        });
    }

    private static <T> List<T> each(Engine engine, int count, IntFunction<T> job) {
        List<T> results = new ArrayList<>();
        engine.<T>run(count, () -> job, results::add);
        return results;
    }
}
