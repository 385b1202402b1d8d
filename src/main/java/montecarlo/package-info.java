/** The program's entry point and its command line. */
@NullMarked
package montecarlo;

import org.jspecify.annotations.NullMarked;
