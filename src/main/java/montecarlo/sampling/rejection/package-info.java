/** Rejection sampling under an envelope, with or without a squeeze. */
@NullMarked
package montecarlo.sampling.rejection;

import org.jspecify.annotations.NullMarked;
