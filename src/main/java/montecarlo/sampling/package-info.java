/** Random streams, the chunk runner and the sampling algorithms. Nothing here knows of HTTP, JSON or charts. */
@NullMarked
package montecarlo.sampling;

import org.jspecify.annotations.NullMarked;
