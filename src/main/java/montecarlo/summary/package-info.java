/** Summaries of draws that merge and do not grow with their number, and the diagnostics computed from them. */
@NullMarked
package montecarlo.summary;

import org.jspecify.annotations.NullMarked;
