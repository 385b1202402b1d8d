package montecarlo.sampling.chain;

import montecarlo.base.Budget;

/** Passes a chain's many small pieces of work on to the budget in lumps. For one thread. */
public final class Meter {
    private static final double LUMP = 1e5;

    private final Budget budget;
    private double unreported;

    public Meter(Budget budget) {
        this.budget = budget;
    }

    public void add(double work) {
        unreported += work;
        if (unreported > LUMP) {
            budget.spend(unreported);
            unreported = 0;
        }
    }
}
