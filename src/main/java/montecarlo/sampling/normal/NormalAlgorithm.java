package montecarlo.sampling.normal;

import org.apache.commons.rng.UniformRandomProvider;

/** A way to make standard normals. Immutable. Links depend on how each one uses the generator. */
public interface NormalAlgorithm {
    /** Takes its uniforms from the attempt, and gives it none, one or two normals. */
    void attempt(UniformRandomProvider random, Attempt attempt);

    /** The probability that an attempt gives any. */
    double acceptance();

    /** The mean number of uniforms taken for each normal. */
    double uniformsPerDraw();
}
