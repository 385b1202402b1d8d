package montecarlo.formula;

/** A distribution whose density is a formula, which then takes its place in other formulas. */
public interface WrittenDensity {
    /** Normalised, and 0 outside the distribution's range. */
    Expr density(Expr at);
}
