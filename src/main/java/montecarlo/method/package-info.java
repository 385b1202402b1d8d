/** What a method declares and what it reports. Each page is a package below this one. */
@NullMarked
package montecarlo.method;

import org.jspecify.annotations.NullMarked;
