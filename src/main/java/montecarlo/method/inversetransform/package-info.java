/** The inverse transform page. */
@NullMarked
package montecarlo.method.inversetransform;

import org.jspecify.annotations.NullMarked;
