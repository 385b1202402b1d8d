/** The page that estimates an integral or an expectation by averaging. */
@NullMarked
package montecarlo.method.integration;

import org.jspecify.annotations.NullMarked;
