/** What students have typed and submitted, and the marks that it earns. */
@NullMarked
package montecarlo.lab.work;

import org.jspecify.annotations.NullMarked;
