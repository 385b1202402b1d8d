/** Prints formulas, distributions and models as scripts in base R, or in Python with NumPy and SciPy. */
@NullMarked
package montecarlo.script;

import org.jspecify.annotations.NullMarked;
