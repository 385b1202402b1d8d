/** The pages and the API of the methods, all derived from their declared inputs. */
@NullMarked
package montecarlo.web.method;

import org.jspecify.annotations.NullMarked;
