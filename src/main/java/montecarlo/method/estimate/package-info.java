/** What the pages that estimate an integral have in common. */
@NullMarked
package montecarlo.method.estimate;

import org.jspecify.annotations.NullMarked;
