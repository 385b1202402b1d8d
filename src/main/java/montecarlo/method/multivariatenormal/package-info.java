/** The page on correlated normal draws. */
@NullMarked
package montecarlo.method.multivariatenormal;

import org.jspecify.annotations.NullMarked;
