/** A course's marks as CSV, for a spreadsheet, Canvas or Moodle. */
@NullMarked
package montecarlo.lab.gradebook;

import org.jspecify.annotations.NullMarked;
