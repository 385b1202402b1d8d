/** The page on Bayesian inference from a typed model and the user's own data. */
@NullMarked
package montecarlo.method.bayes;

import org.jspecify.annotations.NullMarked;
