/** Tables as people paste and save them. */
@NullMarked
package montecarlo.data;

import org.jspecify.annotations.NullMarked;
