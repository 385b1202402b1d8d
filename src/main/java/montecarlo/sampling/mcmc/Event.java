package montecarlo.sampling.mcmc;

import montecarlo.analysis.Interval;
import montecarlo.distribution.Distribution;

/** Something that a sampler has just done. Its arrays are its own. */
public sealed interface Event {
    /** A Metropolis–Hastings proposal, accepted if {@code uniform < ratio}. */
    record Proposed(double[] from, double[] to, double ratio, double uniform, boolean accepted) implements Event {}

    /** A slice has been cut through the point, at this share of the density there, and bracketed along an axis. */
    record Bracketed(double[] from, int axis, double share, Interval first, Interval widened) implements Event {}

    /** A point has been drawn from the bracket. If it is outside the slice, {@code left} is what remains. */
    record Tried(double[] point, boolean inside, Interval left) implements Event {}

    /** One variable has been drawn from its full conditional. */
    record Drawn(double[] from, int axis, Distribution conditional, double value) implements Event {}
}
