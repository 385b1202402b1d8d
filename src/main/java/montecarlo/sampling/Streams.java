package montecarlo.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** A family of independent random streams, one for each chunk of a run. Links depend on this derivation. */
public record Streams(long key) {
    public static Streams of(long seed) {
        return new Streams(mix(seed));
    }

    public UniformRandomProvider chunk(long index) {
        // The key is mixed again, or seed a's chunk b would start as seed b's chunk a does.
        long start = mix(mix(key) + mix(index));
        return new XoShiRo256PlusPlus(mix(start), mix(start ^ key), mix(start + 2), mix(start + 3));
    }

    /** Another family, independent of this one: for a replicate, a pilot run or a comparison. */
    public Streams branch(String purpose, long index) {
        return new Streams(mix(mix(key ^ purpose.hashCode()) + index));
    }

    /** SplitMix64's step (Steele, Lea and Flood 2014). */
    public static long mix(long value) {
        long z = value + 0x9E3779B97F4A7C15L;
        z = (z ^ z >>> 30) * 0xBF58476D1CE4E5B9L;
        z = (z ^ z >>> 27) * 0x94D049BB133111EBL;
        return z ^ z >>> 31;
    }
}
