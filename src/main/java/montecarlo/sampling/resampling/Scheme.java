package montecarlo.sampling.resampling;

import java.util.Arrays;
import montecarlo.distribution.Uniforms;
import org.apache.commons.rng.UniformRandomProvider;

/** Where the pointers fall along the weights laid end to end (Douc, Cappé and Moulines 2005). */
public enum Scheme {
    /** Independent uniform pointers. */
    MULTINOMIAL,
    /** Evenly spaced pointers with one random offset, so each draw is copied as often as it deserves, give or take one. */
    SYSTEMATIC;

    /** Pointers between 0 and 1, in increasing order. */
    double[] pointers(UniformRandomProvider random, int size) {
        double[] pointers = new double[size];
        if (this == SYSTEMATIC) {
            double offset = Uniforms.next(random);
            Arrays.setAll(pointers, i -> (i + offset) / size);
        } else {
            Uniforms.fill(random, pointers, size);
            Arrays.sort(pointers);
        }
        return pointers;
    }
}
