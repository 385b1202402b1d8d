/** The page that explains the formula language. */
@NullMarked
package montecarlo.web.help;

import org.jspecify.annotations.NullMarked;
