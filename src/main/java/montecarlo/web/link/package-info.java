/** Saved links over HTTP: saving a run, and showing a saved one. */
@NullMarked
package montecarlo.web.link;

import org.jspecify.annotations.NullMarked;
