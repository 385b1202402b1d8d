/** The page on making normal draws, with a picture and a story for each algorithm. */
@NullMarked
package montecarlo.method.normal;

import org.jspecify.annotations.NullMarked;
