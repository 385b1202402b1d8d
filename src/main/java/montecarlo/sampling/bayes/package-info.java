/** Ways to draw from a posterior. */
@NullMarked
package montecarlo.sampling.bayes;

import org.jspecify.annotations.NullMarked;
