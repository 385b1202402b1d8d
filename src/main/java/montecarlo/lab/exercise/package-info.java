/** Labs and exercises as data, each student's variant of them, and marking. */
@NullMarked
package montecarlo.lab.exercise;

import org.jspecify.annotations.NullMarked;
