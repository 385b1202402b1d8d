/** Congruential generators in exact arithmetic, with their theory and their tests. */
@NullMarked
package montecarlo.sampling.generator;

import org.jspecify.annotations.NullMarked;
