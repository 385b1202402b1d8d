/** What every layer needs: messages for users, and the count of a run's work. */
@NullMarked
package montecarlo.base;

import org.jspecify.annotations.NullMarked;
