/** Probability distributions with known numbers for parameters: the families, and those built from others. */
@NullMarked
package montecarlo.distribution;

import org.jspecify.annotations.NullMarked;
