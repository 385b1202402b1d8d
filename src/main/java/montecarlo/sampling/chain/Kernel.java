package montecarlo.sampling.chain;

import org.apache.commons.rng.UniformRandomProvider;

/** One chain's position and its rule for moving. For one thread at a time. */
public interface Kernel {
    /** Makes one chain's kernel at its start. */
    @FunctionalInterface
    interface Launch {
        Kernel start(int chain, UniformRandomProvider random);
    }

    /** Not to be written to. */
    double[] position();

    /** One step of the chain, by a rule that no longer changes. Returns the share of its proposals accepted. */
    double move(UniformRandomProvider random);

    /** Step {@code step}, from 0, of a warm-up of {@code steps}. Only here may the rule be tuned. */
    default void warmUp(UniformRandomProvider random, int step, int steps) {
        move(random);
    }
}
