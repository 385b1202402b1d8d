package montecarlo.method.inversetransform;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import montecarlo.analysis.Interval;
import montecarlo.analysis.inversion.Interpolation;
import montecarlo.analysis.inversion.Inverse;
import montecarlo.analysis.inversion.InverseTable;
import montecarlo.analysis.inversion.Inverted;
import montecarlo.analysis.inversion.TypedDensity;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;

/**
 * How a run gets from u to x.
 *
 * @param inverses gives each thread its own
 * @param cost the work of one draw
 * @param uError the largest gap found between u and the cdf at its draw
 * @param knots those of a crude inverse; none for a precise one
 */
record Inversion(Supplier<Inverse> inverses, double cost, double uError, String how, double[] knots) {
    /** What a crude grid leaves out on each open side. */
    private static final double CRUDE_TAIL = 1e-6;

    static Inversion precise(Source source, Budget budget) {
        Distribution exact = source.distribution();
        if (exact instanceof TypedDensity typed) {
            return tabled(typed.inverse(), exact, typed.cdfError());
        }
        if (exact instanceof Inverted typed) {
            return typed.inverses().get() instanceof InverseTable table
                    ? tabled(table, exact, 0)
                    : new Inversion(typed.inverses(), typed.drawCost(), 0, "Your formula, as it stands", new double[0]);
        }
        if (exact.kind() != Distribution.Kind.DISCRETE) {
            return tabled(Interpolation.invert(exact, budget), exact, 0);
        }
        return exact.atoms(1e-17)
                .map(atoms -> tabled(InverseTable.ofAtoms(exact, atoms), exact, 0))
                .orElseGet(() -> searched(exact));
    }

    private static Inversion tabled(InverseTable table, Distribution exact, double cdfError) {
        String how = exact.kind() == Distribution.Kind.DISCRETE
                ? "A table of " + Text.count(table.size()) + (table.size() == 1 ? " value" : " values")
                : "A table of " + Text.count(table.size()) + " polynomials";
        return new Inversion(() -> table, InverseTable.COST, table.uError(exact) + cdfError, how, new double[0]);
    }

    /** For a distribution with too many values to list. */
    private static Inversion searched(Distribution exact) {
        Inverse search = (u, x, count) -> {
            for (int i = 0; i < count; i++) {
                x[i] = exact.quantile(u[i]);
            }
        };
        return new Inversion(
                () -> search, 100 * exact.drawCost(), 0, "A search of the cdf for each draw", new double[0]);
    }

    /** Evenly spaced knots, with the cdf taken as straight between them. */
    static Inversion crude(Source source, int count, Budget budget) {
        Distribution exact = source.distribution();
        if (exact.kind() == Distribution.Kind.DISCRETE) {
            throw Refusal.at(
                    0,
                    "Straight lines between knots would give values that a discrete distribution never takes. Leave this blank.",
                    "");
        }
        Interval range = new Interval(
                Double.isFinite(exact.lower()) ? exact.lower() : exact.quantile(CRUDE_TAIL),
                Double.isFinite(exact.upper()) ? exact.upper() : exact.upperQuantile(CRUDE_TAIL));
        if (!range.isFinite()) {
            throw Refusal.of("The distribution is spread too widely for a grid. Set lower and upper.");
        }
        double[] knots = range.grid(count);
        DoubleUnaryOperator cdf = x -> {
            budget.spend(60 * exact.drawCost());
            return exact.cdf(x);
        };
        InverseTable table = InverseTable.ofLines(cdf, knots);
        return new Inversion(
                () -> table,
                InverseTable.COST,
                table.uError(exact),
                "Straight lines between " + Text.count(count) + " knots",
                knots);
    }

    boolean isCrude() {
        return knots.length > 0;
    }
}
