/** Courses, their students and the labs assigned to them. */
@NullMarked
package montecarlo.lab.course;

import org.jspecify.annotations.NullMarked;
