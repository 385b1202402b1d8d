package montecarlo.distribution;

import java.util.List;
import java.util.function.DoublePredicate;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/**
 * One parameter of a family.
 *
 * @param names what it may be called; the first is its own name
 * @param fallback its default, or NaN if it must be given
 */
public record Parameter(List<String> names, Domain domain, double fallback) {
    /** The values that a parameter may take. */
    public enum Domain {
        REAL("a finite number", Double::isFinite),
        POSITIVE("above 0 and finite", x -> x > 0 && x < Double.POSITIVE_INFINITY),
        PROBABILITY("between 0 and 1", x -> x >= 0 && x <= 1),
        CHANCE("above 0 and at most 1", x -> x > 0 && x <= 1),
        MEAN_COUNT("between 0 and 1e9", x -> x >= 0 && x <= 1e9),
        COUNT("a whole number from 0 to 1e9", x -> x >= 0 && x <= 1e9 && x == Math.rint(x)),
        WHOLE("a whole number from -1e9 to 1e9", x -> Math.abs(x) <= 1e9 && x == Math.rint(x));

        private final String wording;
        private final DoublePredicate test;

        Domain(String wording, DoublePredicate test) {
            this.wording = wording;
            this.test = test;
        }

        public boolean holds(double value) {
            return test.test(value);
        }
    }

    static Parameter of(String names, Domain domain) {
        return of(names, domain, Double.NaN);
    }

    static Parameter of(String names, Domain domain, double fallback) {
        return new Parameter(List.of(names.split(" ")), domain, fallback);
    }

    public String name() {
        return names.get(0);
    }

    public void check(String family, double value) {
        if (!domain.holds(value)) {
            throw Refusal.of("In " + family + ", " + name() + " must be " + domain.wording + ", but it is "
                    + Text.number(value) + ".");
        }
    }
}
