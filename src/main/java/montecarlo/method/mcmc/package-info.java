/** The Markov chain Monte Carlo page. */
@NullMarked
package montecarlo.method.mcmc;

import org.jspecify.annotations.NullMarked;
