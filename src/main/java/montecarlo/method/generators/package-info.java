/** The page on congruential generators: their periods, their lattices and their tests. */
@NullMarked
package montecarlo.method.generators;

import org.jspecify.annotations.NullMarked;
