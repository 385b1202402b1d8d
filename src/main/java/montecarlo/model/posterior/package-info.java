/** A model joined to its data: the posterior's density, its peaks and its exact moments. */
@NullMarked
package montecarlo.model.posterior;

import org.jspecify.annotations.NullMarked;
