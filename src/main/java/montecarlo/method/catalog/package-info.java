/** The list of methods. */
@NullMarked
package montecarlo.method.catalog;

import org.jspecify.annotations.NullMarked;
