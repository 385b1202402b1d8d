package montecarlo.sampling.rejection;

import java.util.Optional;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.formula.Program;

/** M times a proposal's density, laid over a target, with the chance that a proposal at each x is accepted. */
public final class Envelope {
    private final Distribution proposal;
    private final double logBound;
    private final Expr logHeight;
    private final Program chance;
    private final Optional<Program> squeezeChance;

    /** @param squeeze a formula in x that is meant to lie under the target */
    public Envelope(Target target, Law proposal, double logBound, Optional<Expr> squeeze) {
        this.proposal = proposal.distribution();
        this.logBound = logBound;
        logHeight = proposal.logDensity(Target.X).plus(Expr.of(logBound));
        Interval drawn = Interval.of(this.proposal);
        // A limit that no proposal can pass need not be tested.
        Interval limits = new Interval(
                drawn.lower() < target.range().lower() ? target.range().lower() : Double.NEGATIVE_INFINITY,
                drawn.upper() > target.range().upper() ? target.range().upper() : Double.POSITIVE_INFINITY);
        boolean box = proposal.recipe() == Family.UNIFORM;
        chance = ratio(limits.restrict(target.formula(), Target.X), box);
        squeezeChance = squeeze.map(under -> ratio(limits.restrict(under, Target.X), box));
    }

    /** Through logs, unless the envelope is a box and plain arithmetic gives the same values more cheaply. */
    private Program ratio(Expr top, boolean box) {
        Expr logOfTop = Logs.of(top).logOfNonNegative();
        if (!box) {
            return Program.compile(Target.NAME, Op.EXP.of(logOfTop.minus(logHeight)));
        }
        Interval range = Interval.of(proposal);
        double logTop = logBound - Math.log(range.width());
        Program safe = Program.compile(Target.NAME, Op.EXP.of(logOfTop.minus(Expr.of(logTop))));
        Program plain = Program.compile(Target.NAME, top.times(Expr.of(Math.exp(-logTop))));
        if (Math.abs(logTop) > 100 || plain.cost() >= safe.cost()) {
            return safe;
        }
        double[] x = range.grid(Program.BLOCK);
        double[] expected = safe.blocks().map(x);
        double[] found = plain.blocks().map(x);
        return IntStream.range(0, x.length)
                        .allMatch(i -> Double.isNaN(expected[i])
                                || Math.abs(found[i] - expected[i]) <= 1e-10 * expected[i] + 1e-100)
                ? plain
                : safe;
    }

    public Distribution proposal() {
        return proposal;
    }

    public double logBound() {
        return logBound;
    }

    /** The log of M·g, as a formula in x. */
    public Expr logHeight() {
        return logHeight;
    }

    /** f/(M·g), where the proposal draws. */
    public Program chance() {
        return chance;
    }

    public Optional<Program> squeezeChance() {
        return squeezeChance;
    }

    /** The work of one proposal. */
    public double cost() {
        return proposal.drawCost()
                + chance.cost()
                + squeezeChance.map(Program::cost).orElse(0.0)
                + 6;
    }
}
