/** Reads class lists as registries and learning platforms export them. */
@NullMarked
package montecarlo.lab.roster;

import org.jspecify.annotations.NullMarked;
