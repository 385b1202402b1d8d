/** What every route needs: this site's addresses, and a turn on the processor. */
@NullMarked
package montecarlo.web.site;

import org.jspecify.annotations.NullMarked;
