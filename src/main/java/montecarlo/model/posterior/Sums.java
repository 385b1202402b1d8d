package montecarlo.model.posterior;

/** Several integrals made together, or their integrands at one point. The first is the mass. */
final class Sums {
    final double[] value;
    final double[] error;

    /** The integral of the absolute value. */
    final double[] size;

    /** About how much lies near and past the farthest points that can be computed. */
    final double[] beyond;

    Sums(int count) {
        value = new double[count];
        error = new double[count];
        size = new double[count];
        beyond = new double[count];
    }

    void add(Sums other, double weight) {
        for (int k = 0; k < value.length; k++) {
            value[k] += weight * other.value[k];
            error[k] += weight * other.error[k];
            size[k] += weight * other.size[k];
            beyond[k] += weight * other.beyond[k];
        }
    }

    boolean isKnown(int k, double tolerance) {
        return size[0] > 0 && Double.isFinite(size[k]) && error[k] + beyond[k] <= tolerance * size[k];
    }

    boolean diverges(int k) {
        return beyond[k] > 0 && beyond[k] >= 0.1 * size[k];
    }
}
