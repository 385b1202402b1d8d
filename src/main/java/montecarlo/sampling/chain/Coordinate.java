package montecarlo.sampling.chain;

/** One variable of a chain's state. The bounds may be infinite; a discrete variable takes whole numbers. */
public record Coordinate(String name, double lower, double upper, boolean discrete) {
    public boolean allows(double x) {
        return x >= lower && x <= upper && Double.isFinite(x);
    }
}
