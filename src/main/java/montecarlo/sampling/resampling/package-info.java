/** Sampling importance resampling, in memory that does not grow with the number of proposals. */
@NullMarked
package montecarlo.sampling.resampling;

import org.jspecify.annotations.NullMarked;
