/** Correlated normals, as a mean plus a matrix root times independent ones. */
@NullMarked
package montecarlo.sampling.multivariate;

import org.jspecify.annotations.NullMarked;
