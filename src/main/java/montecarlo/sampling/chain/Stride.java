package montecarlo.sampling.chain;

/** A step length that grows when steps are accepted and shrinks when they are not (Robbins and Monro 1951). */
public final class Stride {
    private static final double SHORTEST = 1e-150;
    private static final double LONGEST = 1e100;

    private final double aim;
    private double length;
    private int turns;
    private int run;

    /** @param aim the share of steps that should be accepted */
    public Stride(double length, double aim) {
        this.length = length;
        this.aim = aim;
    }

    public double length() {
        return length;
    }

    /**
     * The gain falls only as outcomes alternate (Kesten 1958) and rises in a long run of one outcome, so a length that
     * is wrong by many powers of ten is soon put right.
     */
    public void learn(boolean accepted) {
        boolean turned = accepted != run > 0;
        turns += turned ? 1 : 0;
        run = (turned ? 0 : run) + (accepted ? 1 : -1);
        int streak = Math.abs(run);
        double gain = streak > 24 ? Math.min(8, 0.25 * (streak - 24)) : Math.min(1, 4 / (2.0 + turns));
        length = Math.max(SHORTEST, Math.min(LONGEST, length * Math.exp(gain * ((accepted ? 1 : 0) - aim))));
    }

    /** Lets the length change quickly again, for when the chain has moved to other ground. */
    void loosen() {
        turns = 0;
    }
}
