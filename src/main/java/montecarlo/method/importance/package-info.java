/** The page that estimates an integral by drawing from a proposal and weighing the draws. */
@NullMarked
package montecarlo.method.importance;

import org.jspecify.annotations.NullMarked;
