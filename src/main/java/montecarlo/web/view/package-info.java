/** Turns results, forms and faults into pages. */
@NullMarked
package montecarlo.web.view;

import org.jspecify.annotations.NullMarked;
