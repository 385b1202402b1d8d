/** What the pages that draw from a one-dimensional target have in common. */
@NullMarked
package montecarlo.method.univariate;

import org.jspecify.annotations.NullMarked;
