package montecarlo.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Op;
import montecarlo.numeric.Integral;
import montecarlo.numeric.Quadrature;

/**
 * How much of a formula's mass lies where a proposal never draws.
 *
 * @param missed the share of the absolute mass: 0 if none to speak of, infinite if some of unknown size, NaN if unknown
 * @param where a point in the part that is missed
 */
public record Reach(double missed, double where) {
    /** Less than this changes no digit that a run of the greatest length could give. */
    private static final double NEGLIGIBLE = 1e-9;

    /** @param integrand a formula in x, such as the target's own or h times it */
    public static Reach of(Target target, Expr integrand, Law proposal, Budget budget) {
        Expr size = Op.ABS.of(integrand);
        Distribution drawn = proposal.distribution();
        if (target.isDiscrete()) {
            Expr unreached = Op.EQUAL
                    .of(proposal.logDensity(Target.X), Expr.MINUS_INFINITY)
                    .times(size);
            double where = DoubleStream.of(target.law()
                            .orElseThrow()
                            .distribution()
                            .atoms(1e-12)
                            .orElse(new double[0]))
                    .filter(x -> target.range().contains(x) && drawn.mass(x) == 0)
                    .findFirst()
                    .orElse(Double.NaN);
            return share(target.total(unreached, budget), target.total(size, budget), where);
        }
        Integral missed = Integral.exactly(0);
        double where = Double.NaN;
        for (Interval gap : gaps(drawn, target.range())) {
            Quadrature part = Integrals.quadrature(size, Target.NAME, gap, budget);
            if (part.integral().isTrusted()
                    ? part.integral().scaled() > 0
                    : !vanishesBeside(part, target.total(size, budget))) {
                where = Cumulative.hasMass(part)
                        ? new Cumulative(size, Target.NAME, part, budget).quantile(0.5)
                        : Grids.inside(new double[] {gap.lower(), gap.upper()}, 1)[0];
                missed = missed.plus(part.integral());
            }
        }
        return Double.isNaN(where) ? new Reach(0, where) : share(missed, target.total(size, budget), where);
    }

    /** So far out in a tail that it has no digits left, and needs none. */
    private static boolean vanishesBeside(Quadrature part, Integral all) {
        return Math.log(part.size() + part.integral().scaledError())
                        + part.integral().logScale()
                < all.log() + Math.log(NEGLIGIBLE);
    }

    private static Reach share(Integral missed, Integral all, double where) {
        if (missed.isTrusted() && missed.scaled() == 0) {
            return new Reach(0, where);
        }
        double share = Math.exp(missed.log() - all.log());
        return new Reach(
                Double.isNaN(share)
                        ? Double.isNaN(where) ? Double.NaN : Double.POSITIVE_INFINITY
                        : share < NEGLIGIBLE ? 0 : Math.min(1, share),
                where);
    }

    /** The stretches of a range on which a continuous distribution has no density. */
    private static List<Interval> gaps(Distribution drawn, Interval range) {
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(drawn.landmarks()),
                        DoubleStream.of(range.lower(), range.upper(), drawn.lower(), drawn.upper()))
                .filter(range::contains)
                .map(x -> x + 0.0)
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(1, cuts.length)
                .mapToObj(i -> new Interval(cuts[i - 1], cuts[i]))
                .filter(stretch -> DoubleStream.of(Grids.inside(new double[] {stretch.lower(), stretch.upper()}, 3))
                        .allMatch(x -> drawn.logDensity(x) == Double.NEGATIVE_INFINITY))
                .toList();
    }
}
