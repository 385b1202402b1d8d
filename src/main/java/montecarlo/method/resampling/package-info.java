/** The page on sampling importance resampling. */
@NullMarked
package montecarlo.method.resampling;

import org.jspecify.annotations.NullMarked;
