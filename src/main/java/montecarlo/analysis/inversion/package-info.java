/** Distributions typed as a density, a cdf or a quantile function, and their numerical inversion. */
@NullMarked
package montecarlo.analysis.inversion;

import org.jspecify.annotations.NullMarked;
