/** What a formula's syntax tree tells about it without sampling: its peaks and jumps, integrals, bounds and supremum. */
@NullMarked
package montecarlo.analysis;

import org.jspecify.annotations.NullMarked;
