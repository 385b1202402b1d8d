/** The instructors' side: accounts, courses, labs, marking and the gradebook. */
@NullMarked
package montecarlo.web.teach;

import org.jspecify.annotations.NullMarked;
