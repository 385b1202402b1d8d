/** Sampling by the inverse transform. */
@NullMarked
package montecarlo.sampling.inversion;

import org.jspecify.annotations.NullMarked;
