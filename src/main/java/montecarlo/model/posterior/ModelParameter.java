package montecarlo.model.posterior;

import java.util.Arrays;
import montecarlo.analysis.Interval;
import montecarlo.base.Refusal;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;
import montecarlo.formula.Law;
import montecarlo.model.Statement;

/**
 * An unknown on which the data depend. Searches and proposals work on its free scale, which has no ends: the log or logit of a
 * bounded number. For a discrete one, the nearest whole number on that scale is its value, or its place in the list of values.
 */
public final class ModelParameter {
    /** How far out the free scale is followed. Squares of such values still fit in a double. */
    private static final double FARTHEST = 1e50;

    private final String name;
    private final Law prior;
    private final Interval range;
    private final boolean discrete;

    /** Empty unless the values are discrete and not consecutive whole numbers. */
    private final double[] listed;

    ModelParameter(Statement.Draw draw) {
        name = draw.name();
        prior = draw.law();
        range = Supports.hull(prior);
        discrete = prior.kind() == Distribution.Kind.DISCRETE;
        boolean plain = !discrete
                || prior.recipe() instanceof Family
                || prior.recipe() instanceof Recipe.Cut cut && cut.base() instanceof Family;
        listed = plain ? new double[0] : Supports.atoms(prior).orElse(new double[0]);
        if (prior.kind() == Distribution.Kind.MIXED || discrete && listed.length == 0 && !Supports.isWhole(prior)) {
            throw Refusal.at(
                    draw.position(),
                    "A prior must be continuous, or discrete on fixed values, but that of " + name + " is neither. "
                            + "Build it from parts that are, as in on ~ bernoulli(0.5); size ~ normal(0, 1); effect = on * size.");
        }
    }

    public String name() {
        return name;
    }

    public Law prior() {
        return prior;
    }

    /** Holds every value that the prior can give. */
    public Interval range() {
        return range;
    }

    public boolean isDiscrete() {
        return discrete;
    }

    public boolean isListed() {
        return listed.length > 0;
    }

    /** The stretch of the free scale whose values a double can tell from the range's ends. */
    public Interval freeRange() {
        return new Interval(free(Math.max(range.lower(), -FARTHEST)), free(Math.min(range.upper(), FARTHEST)));
    }

    /** NaN past the ends of a discrete parameter. */
    public double value(double free) {
        if (discrete) {
            double whole = Math.rint(free) + 0.0;
            return isListed()
                    ? whole >= 0 && whole < listed.length ? listed[(int) whole] : Double.NaN
                    : range.contains(whole) ? whole : Double.NaN;
        }
        if (range.isFinite()) {
            return free < 0
                    ? range.lower() + range.width() / (1 + Math.exp(-free))
                    : range.upper() - range.width() / (1 + Math.exp(free));
        }
        return Double.isFinite(range.lower())
                ? range.lower() + Math.exp(free)
                : Double.isFinite(range.upper()) ? range.upper() - Math.exp(-free) : free;
    }

    public double free(double value) {
        if (isListed()) {
            int found = Arrays.binarySearch(listed, value + 0.0);
            int above = Math.min(listed.length - 1, found >= 0 ? found : -found - 1);
            return above > 0 && value - listed[above - 1] < listed[above] - value ? above - 1 : above;
        }
        if (discrete || range.equals(Interval.LINE)) {
            return value;
        }
        return logGap(value - range.lower(), range.lower()) - logGap(range.upper() - value, range.upper());
    }

    private static double logGap(double gap, double end) {
        return Double.isFinite(end) ? Math.log(Math.max(gap, Math.max(1e-300, 2 * Math.ulp(end)))) : 0;
    }

    /** The log of how fast the value changes with the free scale. */
    public double logStretch(double free) {
        if (discrete || Double.isInfinite(range.lower()) && Double.isInfinite(range.upper())) {
            return 0;
        }
        if (range.isFinite()) {
            return Math.log(range.width()) - Math.abs(free) - 2 * Math.log(1 + Math.exp(-Math.abs(free)));
        }
        return Double.isFinite(range.lower()) ? free : -free;
    }
}
