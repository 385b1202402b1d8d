package montecarlo.method.rejection;

import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Magnitudes;
import montecarlo.analysis.Reach;
import montecarlo.analysis.Supremum;
import montecarlo.analysis.Target;
import montecarlo.analysis.inversion.TypedDensity;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Numerals;
import montecarlo.formula.Op;
import montecarlo.formula.Program;
import montecarlo.method.Inputs;
import montecarlo.method.univariate.Problem;
import montecarlo.sampling.Streams;
import montecarlo.sampling.rejection.Envelope;
import montecarlo.sampling.rejection.RejectionSampler;

/**
 * A rejection problem with its envelope.
 *
 * @param highest the supremum of f/g
 * @param squeezeFault where the squeeze is furthest above the target, if it is anywhere
 * @param expectedRate the chance that a proposal is accepted, or NaN if it could not be found
 */
record Setup(
        Problem problem,
        Envelope envelope,
        boolean isBoundTyped,
        Supremum highest,
        Optional<Expr> squeeze,
        Optional<Supremum> squeezeFault,
        double expectedRate) {
    private static final int BOUND_DIGITS = 5;

    static Setup read(Inputs inputs, Budget budget) {
        Problem problem = Problem.read(inputs, budget);
        if (problem.reference().mass().diverges()) {
            throw Refusal.of(
                    "target",
                    TypedDensity.infiniteMass(
                            problem.target(), problem.reference().mass()));
        }
        Supremum highest = problem.highestRatio(budget);
        if (highest.log() == Double.NEGATIVE_INFINITY) {
            throw problem.disjoint();
        }
        boolean typed = inputs.has("bound");
        if (highest.isUnbounded() && !typed) {
            throw noEnvelope(problem, highest, budget);
        }
        double logBound = typed
                ? Math.log(inputs.read("bound", Setup::bound))
                : Magnitudes.roundedUp(highest.log(), BOUND_DIGITS);
        Optional<Expr> squeeze = inputs.has("squeeze")
                ? Optional.of(inputs.read("squeeze", text -> Target.inX(Formulas.parse(text), text)))
                : Optional.empty();
        Envelope envelope = new Envelope(problem.target(), problem.proposal(), logBound, squeeze);
        // The sliver of envelope keeps the ratio finite where the target is 0.
        Expr ceiling = Op.ABS
                .of(problem.target().formula())
                .plus(Op.EXP.of(envelope.logHeight().minus(Expr.of(25))));
        Optional<Supremum> fault = squeeze.map(under -> problem.highestRatio(under, ceiling, budget))
                .filter(found -> found.log() > RejectionSampler.SLACK);
        Setup setup = new Setup(problem, envelope, typed, highest, squeeze, fault, Double.NaN);
        setup = new Setup(problem, envelope, typed, highest, squeeze, fault, setup.findRate(budget));
        setup.plan(inputs.n(), budget);
        return setup;
    }

    private static double bound(String text) {
        double bound = Numerals.number(text);
        if (!(bound > 0 && Double.isFinite(bound))) {
            throw Refusal.at(0, "M must be above 0 and finite. Leave it blank to have it found.", "");
        }
        return bound;
    }

    private static Refusal noEnvelope(Problem problem, Supremum highest, Budget budget) {
        String cure = Double.isInfinite(highest.where())
                ? "The proposal's tail is lighter than the target's. Use one whose tail is at least as heavy, or cut the range."
                : "There the target has a pole, or the proposal falls to 0. Use a proposal that rises there at least as fast as the target does, or cut that point out of the range.";
        return problem.badProposal(
                "No envelope exists: target ÷ proposal grows without bound " + problem.place(highest.where())
                        + ", so no M is large enough. " + cure,
                budget);
    }

    boolean isViolated() {
        return highest.log() > envelope.logBound() + RejectionSampler.SLACK;
    }

    /** Whether the accepted draws have the target's shape wherever the proposal draws. */
    boolean isSound() {
        return !isViolated() && squeezeFault.isEmpty();
    }

    /** The density of a proposal's being at x and accepted, whatever is wrong with the envelope or the squeeze. */
    Expr acceptedDensity() {
        Expr top = problem.target().logDensity();
        if (squeezeFault.isPresent()) {
            top = Op.MAX.of(
                    top,
                    Op.LOG.of(
                            problem.target().range().restrict(Op.MAX.of(squeeze.orElseThrow(), Expr.ZERO), Target.X)));
        }
        return Op.EXP.of(Op.MIN.of(top, envelope.logHeight()).minus(Expr.of(envelope.logBound())));
    }

    private double findRate(Budget budget) {
        Target target = problem.target();
        if (isSound()) {
            double missed = Reach.of(target, target.formula(), problem.proposal(), budget)
                    .missed();
            if (missed < 0.5) {
                return Math.min(1, (1 - missed) * problem.reference().mass().in(envelope.logBound()));
            }
        }
        return (target.isDiscrete()
                        ? Integrals.sum(acceptedDensity(), Target.NAME, envelope.proposal(), budget)
                        : Integrals.over(acceptedDensity(), Target.NAME, problem.shared(), budget))
                .value();
    }

    /** M in as many digits as it has. */
    String boundText() {
        return Magnitudes.text(envelope.logBound(), isBoundTyped ? 12 : BOUND_DIGITS);
    }

    /** M, or NaN if a double cannot hold it. */
    double bound() {
        return Double.isNaN(Magnitudes.value(envelope.logBound()))
                ? Double.NaN
                : Double.parseDouble(Magnitudes.text(envelope.logBound(), isBoundTyped ? 13 : BOUND_DIGITS));
    }

    /** The smallest M that would do, as it would be found. */
    String leastBoundText() {
        return Magnitudes.text(Magnitudes.roundedUp(highest.log(), BOUND_DIGITS), BOUND_DIGITS);
    }

    /** Refuses at once a run that would never end, at the field that is most to blame. */
    private void plan(long n, Budget budget) {
        double rate = Double.isNaN(expectedRate) ? pilotRate(budget) : expectedRate;
        double costOfDraw = envelope.cost() / rate;
        if (!budget.affords(n * costOfDraw) && rate < 1e-3) {
            String odds = (rate > 0 ? "Only about one proposal in " + Text.number(1 / rate, 2) : "Next to no proposal")
                    + " would be accepted, so " + Text.count(n) + " draws are over the work limit. ";
            throw isBoundTyped && envelope.logBound() > highest.log() + 1
                    ? Refusal.at(
                                    0,
                                    odds + "M is far higher than it need be: " + leastBoundText()
                                            + " is enough. Leave it blank to use that.",
                                    "")
                            .in("bound")
                    : problem.badProposal(
                            odds
                                    + "Use a proposal that is closer to the target's shape, narrow the range, or ask for fewer draws.",
                            budget);
        }
        budget.plan((double) n, costOfDraw);
    }

    private double pilotRate(Budget budget) {
        double[] x = new double[8 * Program.BLOCK];
        budget.spend(x.length * envelope.cost());
        envelope.proposal().fill(Streams.of(0).branch("pilot", 0).chunk(0), x, x.length);
        return DoubleStream.of(envelope.chance().blocks().map(x))
                .map(chance -> chance > 0 ? Math.min(1, chance) : 0)
                .average()
                .orElseThrow();
    }
}
