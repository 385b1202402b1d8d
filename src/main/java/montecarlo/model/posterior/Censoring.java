package montecarlo.model.posterior;

import montecarlo.data.Cell;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Law;

/** Turns a censored cell into the event "above one number and up to another", which is what a cdf measures. */
public record Censoring(boolean whole, boolean continuous) {
    public static Censoring under(Law law) {
        return new Censoring(Supports.isWhole(law), law.kind() == Distribution.Kind.CONTINUOUS);
    }

    public double above(Cell cell) {
        return cell.strict() ? including(cell.lower()) : excluding(cell.lower());
    }

    /** For a cell that is not censored, its value. */
    public double upTo(Cell cell) {
        return !cell.isCensored() ? cell.upper() : cell.strict() ? excluding(cell.upper()) : including(cell.upper());
    }

    private double including(double limit) {
        return whole ? Math.floor(limit) : limit;
    }

    /** A point at which the cdf gives the chance of being below the limit. */
    private double excluding(double limit) {
        return whole
                ? Math.ceil(limit) - 1
                : continuous || Double.isInfinite(limit) ? limit : limit - 1e-9 * Math.max(1, Math.abs(limit));
    }
}
