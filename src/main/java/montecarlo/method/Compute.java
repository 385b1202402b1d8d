package montecarlo.method;

import montecarlo.base.Budget;
import montecarlo.sampling.Engine;

/** The threads that a run may use, and the work that it may do. */
public record Compute(Engine engine, Budget budget) {}
