/** The rejection sampling page. */
@NullMarked
package montecarlo.method.rejection;

import org.jspecify.annotations.NullMarked;
