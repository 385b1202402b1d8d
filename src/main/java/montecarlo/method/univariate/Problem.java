package montecarlo.method.univariate;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Reach;
import montecarlo.analysis.Supremum;
import montecarlo.analysis.Target;
import montecarlo.analysis.inversion.TypedDensity;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.method.Input;
import montecarlo.method.Inputs;
import montecarlo.method.Reading;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.verdict.WeightChecks;
import montecarlo.numeric.Integral;
import montecarlo.sampling.Proposals;
import montecarlo.summary.Sample;

/** A target, and the proposal that is drawn from in its place. */
public record Problem(Target target, Law proposal, Reference reference) {
    public static final Input TARGET = Input.of(
            "target",
            "Target f",
            Input.Kind.TARGET,
            "A density on any scale, such as x^2(1-x), or a distribution, such as beta(5, 2).");

    public static final Input PROPOSAL = Input.of(
            "proposal",
            "Proposal g",
            Input.Kind.TARGET,
            "A distribution, or a density formula. Blank: uniform on the range.");

    /** Reads the fields target, lower, upper and proposal. A blank proposal is uniform on the target's range. */
    public static Problem read(Inputs inputs, Budget budget) {
        if (inputs.has("proposal")
                && inputs.has("target")
                && !Formulas.meansLaw(inputs.text("target"))
                && Formulas.meansLaw(inputs.text("proposal"))) {
            Law proposal = inputs.read("proposal", Formulas::parseLaw);
            if (proposal.kind() == Distribution.Kind.DISCRETE) {
                return onValues(inputs, proposal);
            }
            Optional<Problem> narrowed = onRangeOf(proposal, inputs, budget);
            if (narrowed.isPresent()) {
                return narrowed.get();
            }
        }
        Target target = inputs.target(budget);
        Reference reference = Refusal.blaming("target", () -> Reference.of(target, budget));
        Law proposal = inputs.has("proposal")
                ? inputs.read("proposal", text -> Proposals.read(text, target, budget))
                : Box.over(target, reference, budget);
        if (!inputs.has("proposal")) {
            inputs.echo("proposal", Reading.inWords(proposal.distribution().description()));
        } else if (proposal.distribution() instanceof TypedDensity typed) {
            inputs.echo(
                    "proposal",
                    new Reading(
                            Reading.of(Formulas.parse(inputs.text("proposal"))).tex(), typed.description()));
        }
        return new Problem(target, proposal, reference);
    }

    /** A formula with no limits that is no density on the whole line, as 2x is not, can only be meant on the proposal's range. */
    private static Optional<Problem> onRangeOf(Law proposal, Inputs inputs, Budget budget) {
        Interval range = Interval.of(proposal.distribution());
        if (inputs.has("lower")
                || inputs.has("upper")
                || range.equals(Interval.LINE)
                || proposal.kind() != Distribution.Kind.CONTINUOUS) {
            return Optional.empty();
        }
        return inputs.read("target", text -> {
            Target target = Target.read(text, range);
            Integral whole = Integrals.over(target.formula(), Target.NAME, Interval.LINE, budget);
            if (!whole.diverges() && whole.status() != Integral.Status.UNDEFINED) {
                return Optional.empty();
            }
            target.requireDensity(budget);
            inputs.echo(
                    "target",
                    new Reading(
                            Reading.of(Formulas.parse(text)).tex(),
                            "on the proposal's range, " + range + ", since it is no density on the whole line"));
            return Optional.of(new Problem(target, proposal, Reference.of(target, budget)));
        });
    }

    /** With a discrete proposal, a formula gives the probabilities of the proposal's values, on any scale. */
    private static Problem onValues(Inputs inputs, Law proposal) {
        Interval range = inputs.range();
        return inputs.read("target", text -> {
            Target typed = Target.read(text, range);
            Target target = new Target(
                    typed.formula(),
                    range.intersect(Interval.of(proposal.distribution())),
                    Optional.of(proposal),
                    typed.variable());
            inputs.echo(
                    "target",
                    new Reading(
                            Reading.of(Formulas.parse(text)).tex(),
                            "the probabilities, on any scale, of the values that the discrete proposal takes"));
            return new Problem(target, proposal, Reference.onValues(target, proposal.distribution()));
        });
    }

    /** The part of the target's range that the proposal's range shares. Refuses if there is none. */
    public Interval shared() {
        Interval shared = target.range().intersect(Interval.of(proposal.distribution()));
        if (shared.width() < 0 || shared.width() == 0 && !target.isDiscrete()) {
            throw disjoint();
        }
        return shared;
    }

    public Refusal disjoint() {
        return Refusal.of(
                "proposal",
                "The proposal never draws where the target is above 0, so no draw could be kept. Move it onto the target, which runs "
                        + target.range() + ".");
    }

    /** The supremum of target over proposal, where the proposal draws. */
    public Supremum highestRatio(Budget budget) {
        return highestRatio(target.formula(), proposal.density(Target.X), budget);
    }

    public Supremum highestRatio(Expr top, Expr bottom, Budget budget) {
        return target.isDiscrete()
                ? Supremum.of(top, bottom, target.law().orElseThrow().distribution(), shared(), budget)
                : Supremum.of(top, bottom, shared(), budget);
    }

    /** Sets a run's draws beside the target. */
    public Comparison compare(Sample sample, double se, Budget budget) {
        // Measured from the median, so that a narrow target far from 0 keeps its digits.
        double median = reference.normalised().map(exact -> exact.quantile(0.5)).orElse(0.0);
        double mean = median
                + target.total(Target.X.minus(Expr.of(median)).times(target.formula()), budget)
                        .over(reference.mass())
                        .value();
        return new Comparison(sample, se, reference.normalised(), mean);
    }

    /** Such as "toward +∞" or "near x = 0". */
    public String place(double where) {
        return Double.isInfinite(where)
                ? "toward " + (where > 0 ? "+∞" : "−∞")
                : "near " + target.variable() + " = " + Text.number(where, 4);
    }

    /** A rerun with a proposal that has been checked to keep the ratio bounded, if one is known. */
    public Warning.Mend[] betterProposal(Budget budget) {
        return Covering.of(target, reference, budget).stream()
                .map(text -> new Warning.Mend("Use " + text, Map.of("proposal", text)))
                .toArray(Warning.Mend[]::new);
    }

    /** A fault of the proposal, with one to try instead if one is known. */
    public Refusal badProposal(String message, Budget budget) {
        return Refusal.at(
                        0,
                        message,
                        Covering.of(target, reference, budget).stream().toArray(String[]::new))
                .in("proposal");
    }

    /** Says whether the proposal reaches all of the target, and returns that. */
    public boolean checkSupport(Report report, Budget budget, UnaryOperator<Warning.Mend> adjust) {
        Reach reach = Reach.of(target, target.formula(), proposal, budget);
        Warning.Mend[] mends = reach.missed() > 0 ? betterProposal(budget) : new Warning.Mend[0];
        return WeightChecks.support(
                report, reach, target.variable(), Stream.of(mends).map(adjust).toArray(Warning.Mend[]::new));
    }
}
