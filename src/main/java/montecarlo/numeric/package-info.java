/** Quadrature, maximisation and root finding: the answers that do not depend on sampling. */
@NullMarked
package montecarlo.numeric;

import org.jspecify.annotations.NullMarked;
