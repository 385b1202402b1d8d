/** Labs: exercises, their marking, and the courses that set them. */
@NullMarked
package montecarlo.lab;

import org.jspecify.annotations.NullMarked;
