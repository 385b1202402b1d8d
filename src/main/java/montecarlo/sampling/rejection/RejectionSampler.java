package montecarlo.sampling.rejection;

import java.util.ArrayList;
import java.util.List;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Uniforms;
import montecarlo.formula.BlockEvaluator;
import montecarlo.formula.Program;
import montecarlo.sampling.Engine;
import montecarlo.sampling.Sampler;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.Streams;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Von Neumann's (1951) rejection method, with Marsaglia's (1977) squeeze. */
public final class RejectionSampler implements Sampler {
    public static final int PROPOSALS = 0;
    public static final int EVALUATIONS = 1;

    /** Counts the proposals at which the target was seen above the envelope. */
    public static final int OVERSHOOTS = 2;

    /** Counts the proposals at which the target had no value. They are rejected. */
    public static final int UNDEFINED = 3;

    /** How far above 1 rounding may put a ratio. */
    public static final double SLACK = 1e-6;

    private static final int BLOCK = Program.BLOCK;

    private final Distribution proposal;
    private final double blockCost;
    private final BlockEvaluator target;
    private final @Nullable BlockEvaluator squeeze;
    private final double[] x = new double[BLOCK];
    private final double[] u = new double[BLOCK];
    private final double[][] proposed = {x};
    private final double[][] accepted = {new double[BLOCK]};
    private final double[][] undecided = {new double[BLOCK]};
    private final int[] places = new int[BLOCK];
    private final double[] merged = new double[BLOCK];
    private double[] chance = merged;
    private int used;

    public RejectionSampler(Envelope envelope) {
        proposal = envelope.proposal();
        blockCost = BLOCK * envelope.cost();
        target = envelope.chance().blocks();
        squeeze = envelope.squeezeChance().map(Program::blocks).orElse(null);
    }

    @Override
    public int next(UniformRandomProvider random, int wanted, long[] counters) {
        proposal.fill(random, x, BLOCK);
        Uniforms.fill(random, u, BLOCK);
        chance = squeeze == null ? target.run(BLOCK, proposed) : squeezed(squeeze.run(BLOCK, proposed));
        used = BLOCK;
        int kept = keep(counters);
        if (kept >= wanted) {
            used = 0;
            for (int seen = 0; seen < wanted; used++) {
                seen += u[used] < chance[used] ? 1 : 0;
            }
        }
        counters[PROPOSALS] += used;
        counters[EVALUATIONS] += squeeze == null ? used : unsettled(squeeze.output(0));
        return Math.min(kept, wanted);
    }

    /** Evaluates the target only where u is not already under the squeeze. */
    private double[] squeezed(double[] under) {
        int count = 0;
        for (int i = 0; i < BLOCK; i++) {
            undecided[0][count] = x[i];
            places[count] = i;
            count += u[i] < under[i] ? 0 : 1;
            merged[i] = under[i] > 1 ? 1 : under[i];
        }
        double[] evaluated = target.run(count, undecided);
        for (int k = 0; k < count; k++) {
            merged[places[k]] = evaluated[k];
        }
        return merged;
    }

    private int unsettled(double[] under) {
        int count = 0;
        for (int i = 0; i < used; i++) {
            count += u[i] < under[i] ? 0 : 1;
        }
        return count;
    }

    /** Writes every proposal and moves on only past an accepted one, since a branch here could not be predicted. */
    private int keep(long[] counters) {
        double[] out = accepted[0];
        double[] ratio = chance;
        double[] proposals = x;
        double[] uniforms = u;
        int kept = 0;
        for (int i = 0; i < BLOCK; i++) {
            double limit = ratio[i];
            if (!(limit <= 1 + SLACK)) {
                counters[limit > 1 ? OVERSHOOTS : UNDEFINED]++;
                limit = limit > 1 ? 1 : 0;
            }
            out[kept] = proposals[i];
            kept += (int) (Double.doubleToRawLongBits(uniforms[i] - limit) >>> 63);
        }
        return kept;
    }

    @Override
    public double[][] columns() {
        return accepted;
    }

    @Override
    public double blockCost() {
        return blockCost;
    }

    /** The first proposals of a run of n draws, accepted or not. */
    public static List<Trial> firstTrials(Envelope envelope, Streams streams, long n, int most) {
        RejectionSampler sampler = new RejectionSampler(envelope);
        UniformRandomProvider random = streams.chunk(0);
        List<Trial> trials = new ArrayList<>();
        for (int left = Engine.size(0, n); left > 0 && trials.size() < most; ) {
            left -= sampler.next(random, left, new long[Sampling.COUNTERS]);
            for (int i = 0; i < sampler.used && trials.size() < most; i++) {
                trials.add(new Trial(
                        sampler.x[i],
                        sampler.u[i],
                        sampler.squeeze == null ? Double.NaN : sampler.squeeze.output(0)[i],
                        sampler.chance[i]));
            }
        }
        return trials;
    }
}
