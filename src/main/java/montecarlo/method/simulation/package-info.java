/** The simulation page: any small model, run forward. */
@NullMarked
package montecarlo.method.simulation;

import org.jspecify.annotations.NullMarked;
