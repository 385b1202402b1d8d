/** Saved results, each under a short id that cannot be guessed. */
@NullMarked
package montecarlo.link;

import org.jspecify.annotations.NullMarked;
