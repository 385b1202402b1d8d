/** Who is asking, and what the instructors' and students' pages have in common. */
@NullMarked
package montecarlo.web.access;

import org.jspecify.annotations.NullMarked;
