/** Forward draws from a model, with rejection by its keep lines. */
@NullMarked
package montecarlo.sampling.simulation;

import org.jspecify.annotations.NullMarked;
