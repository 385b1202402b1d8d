/** The textbook Markov chain samplers, each able to say what it does as it goes. */
@NullMarked
package montecarlo.sampling.mcmc;

import org.jspecify.annotations.NullMarked;
