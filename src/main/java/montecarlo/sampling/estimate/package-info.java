/** Estimators of integrals: averaging with or without variance reduction, and importance sampling. */
@NullMarked
package montecarlo.sampling.estimate;

import org.jspecify.annotations.NullMarked;
