/** Models: statements that draw, define, keep and integrate, and their forward simulation. */
@NullMarked
package montecarlo.model;

import org.jspecify.annotations.NullMarked;
