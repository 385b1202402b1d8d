/** A student's side of a course: joining, doing labs and keeping receipts. */
@NullMarked
package montecarlo.web.student;

import org.jspecify.annotations.NullMarked;
