package montecarlo.sampling.normal;

import montecarlo.distribution.Uniforms;
import org.apache.commons.rng.UniformRandomProvider;

/** The working of one go at an algorithm. It is overwritten by the next, so a run allocates nothing. */
public final class Attempt {
    private static final int REMEMBERED = 3;

    private final double[] uniforms = new double[REMEMBERED];
    private final double[] draws = new double[2];
    private int used;
    private int made;
    private double x;
    private double y;

    /** Runs one attempt of an algorithm. */
    public void run(NormalAlgorithm algorithm, UniformRandomProvider random) {
        used = 0;
        made = 0;
        y = Double.NaN;
        algorithm.attempt(random, this);
    }

    double uniform(UniformRandomProvider random) {
        double u = Uniforms.next(random);
        if (used < REMEMBERED) {
            uniforms[used] = u;
        }
        used++;
        return u;
    }

    void consider(double across, double up) {
        x = across;
        y = up;
    }

    void deliver(double z) {
        draws[made++] = z;
    }

    /** One of the first three uniforms that it took, counted from 0. */
    public double u(int index) {
        return uniforms[index];
    }

    public int uniformsUsed() {
        return used;
    }

    /** How many normals it gave: 0 if it was rejected. */
    public int made() {
        return made;
    }

    public double z(int index) {
        return draws[index];
    }

    /** With {@link #y}, the point that it considered, in the algorithm's own picture. */
    public double x() {
        return x;
    }

    public double y() {
        return y;
    }
}
