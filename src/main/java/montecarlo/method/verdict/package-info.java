/** The checks that every page shares. Each raises a warning, or records what it did or could not do. */
@NullMarked
package montecarlo.method.verdict;

import org.jspecify.annotations.NullMarked;
