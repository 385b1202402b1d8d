package montecarlo.numeric;

/**
 * How hard a quadrature tries.
 *
 * @param tolerance the relative error at which it stops
 * @param rungs how many factors of four it looks toward zero and toward infinity
 * @param panels how many panels it may split
 */
public record Effort(double tolerance, int rungs, int panels) {
    public static final Effort THOROUGH = new Effort(1e-12, 250, 3000);
    /** For each level of a double integral, which repeats the inner one some hundreds of times. */
    public static final Effort NESTED = new Effort(2e-8, 24, 150);

    /** The same, looking as far as {@link #THOROUGH} does. */
    public Effort farther() {
        return new Effort(tolerance, THOROUGH.rungs, panels);
    }
}
