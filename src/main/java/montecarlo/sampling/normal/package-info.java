/** Five ways to turn uniform numbers into standard normal ones. */
@NullMarked
package montecarlo.sampling.normal;

import org.jspecify.annotations.NullMarked;
