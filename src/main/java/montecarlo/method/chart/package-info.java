/** Neutral descriptions of charts, and the ones that several methods share. */
@NullMarked
package montecarlo.method.chart;

import org.jspecify.annotations.NullMarked;
