/** Markov chains: running several side by side, and judging whether they have mixed. */
@NullMarked
package montecarlo.sampling.chain;

import org.jspecify.annotations.NullMarked;
