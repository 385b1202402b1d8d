package montecarlo.sampling.estimate;

import java.util.Locale;
import java.util.stream.IntStream;

/** The ways to spend n evaluations of an integrand. */
public enum Technique {
    PLAIN("Plain Monte Carlo"),
    ANTITHETIC("Antithetic pairs"),
    STRATIFIED("Stratified"),
    SOBOL("Randomised Sobol points"),
    CONTROL("Control variate");

    private final String label;

    Technique(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether its error bar comes from independent batches. */
    public boolean isBatched() {
        return this == STRATIFIED || this == SOBOL;
    }

    public int mostDimensions() {
        return this == SOBOL ? SobolPoints.MOST_DIMENSIONS : Integer.MAX_VALUE;
    }

    /** Whether it arranges the uniform numbers, so that each variable must be made from one. */
    boolean arrangesUniforms() {
        return this != PLAIN && this != CONTROL;
    }

    Points points() {
        return this == STRATIFIED ? new StratifiedPoints() : this == SOBOL ? new SobolPoints() : Points.independent();
    }

    /** The odd whole numbers that generate one axis of the Sobol points. */
    public static double[] sobolDirections(int axis, int digits) {
        return IntStream.range(0, digits)
                .mapToDouble(digit -> SobolPoints.direction(digit, axis))
                .toArray();
    }

    /** Where the batches of a run end. */
    public long[] batchEnds(long n) {
        return (this == SOBOL ? Batches.ofPowersOfTwo(n) : Batches.uneven(n)).ends();
    }
}
