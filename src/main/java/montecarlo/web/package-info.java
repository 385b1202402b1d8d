/** The server, and the list of everything that it serves. */
@NullMarked
package montecarlo.web;

import org.jspecify.annotations.NullMarked;
