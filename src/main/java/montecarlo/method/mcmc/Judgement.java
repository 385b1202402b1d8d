package montecarlo.method.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.method.Inputs;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.Warning.Code;
import montecarlo.method.Warning.Mend;
import montecarlo.method.verdict.ChainChecks;
import montecarlo.method.verdict.SampleChecks;
import montecarlo.numeric.Integral;
import montecarlo.sampling.chain.Chains;
import montecarlo.sampling.chain.Trace;
import montecarlo.summary.FitTest;
import montecarlo.summary.Sample;

/** Judges a run: whether the target is a distribution, whether the chains mixed, and whether they found all of it. */
final class Judgement {
    /** Draws that show less than this share of the exact standard deviation have missed what makes it up. */
    private static final double LEAST_SPREAD = 0.6;

    private final Report report;
    private final Setup setup;
    private final Chains.Outcome outcome;
    private final List<Trace> state;
    private final Inputs inputs;
    private final Budget budget;
    private final Set<Integer> meanless = new HashSet<>();
    private Optional<Problem> trusted = Optional.empty();

    Judgement(Report report, Setup setup, Chains.Outcome outcome, Inputs inputs, Budget budget) {
        this.report = report;
        this.setup = setup;
        this.outcome = outcome;
        this.inputs = inputs;
        this.budget = budget;
        state = outcome.traces().subList(0, setup.variables().size());
    }

    /** The problem, if quadrature has pinned down its mass. */
    Optional<Problem> trusted() {
        return trusted;
    }

    boolean lacksMean(int axis) {
        return meanless.contains(axis);
    }

    void judge() {
        Optional<Problem> problem = setup.problem();
        problem.ifPresent(known -> known.target().requireNotNegative(MissedMass.someDraws(state)));
        boolean proper =
                !report.warns(Code.DIVERGENT) && problem.map(this::isProper).orElse(true);
        if (!proper) {
            IntStream.range(0, state.size()).forEach(meanless::add);
        }
        Setup.Advice advice = proper
                ? advice()
                : new Setup.Advice("No sampler can settle until the target has a finite area.", List.of());
        Mend[] mends = advice.mends().toArray(Mend[]::new);
        if (proper && problem.isPresent()) {
            trusted = problem.filter(known -> known.exact().mass().isTrusted());
            findMissedMass(problem.get(), mends);
            IntStream.range(0, state.size()).forEach(axis -> checkTails(problem.get(), axis));
        }
        boolean oneValue = state.size() == 1
                && problem.filter(known -> known.target().range(0).width() == 0).isPresent();
        boolean mixed = oneValue || ChainChecks.mixing(report, state, advice.sentence(), mends);
        if (trusted.isPresent()) {
            compare(trusted.get().exact(), mixed, mends);
        } else if (proper) {
            report.unchecked("There is no independent answer to compare with: "
                    + (state.size() > 2
                            ? "quadrature stops at two variables."
                            : problem.isEmpty()
                                    ? "the joint density is not known."
                                    : "quadrature could not pin this target down.")
                    + " A part of the target that no chain found could still be missing.");
        }
        ChainChecks.tails(
                report,
                outcome.traces()
                        .subList(
                                trusted.isPresent() || !proper ? state.size() : 0,
                                outcome.traces().size()));
        if (setup.starts().stream()
                        .allMatch(start -> Arrays.equals(start, setup.starts().get(0)))
                && trusted.isEmpty()) {
            report.unchecked("Only one start was used, so agreement says nothing of modes far from it.");
        }
    }

    private Setup.Advice advice() {
        Setup.Advice own = setup.advice(outcome);
        List<Mend> mends = new ArrayList<>(own.mends());
        if (inputs.has("start")) {
            mends.add(new Mend("Spread the starts out", Map.of("start", "")));
        }
        return new Setup.Advice(own.sentence(), mends);
    }

    /** Where there is no whole integral, one that diverges along a line through a draw shows as much. */
    private boolean isProper(Problem problem) {
        Joint target = problem.target();
        Integral mass = problem.exact().mass();
        Optional<String> along = mass.isTrusted() || target.size() == 1
                ? Optional.empty()
                : IntStream.range(0, target.size())
                        .filter(axis -> divergesAlong(target, axis, 0))
                        .mapToObj(target.names()::get)
                        .findFirst();
        if (!mass.diverges() && along.isEmpty()) {
            return true;
        }
        String where = along.map(name -> " along " + name)
                .orElse(
                        target.size() > 1 || Double.isNaN(mass.where())
                                ? ""
                                : (Double.isInfinite(mass.where()) ? " toward " : " near ")
                                        + target.names().get(0) + " = " + Text.number(mass.where(), 4));
        report.warn(
                Warning.of(
                        Code.DIVERGENT,
                        target.field().equals("conditionals")
                                ? "Each conditional is a distribution, but the joint density that they imply has an infinite area"
                                        + where
                                        + ". There is nothing for the chains to settle on, and every figure here is meaningless. Set limits, or use a proper prior."
                                : "The target has an infinite area" + where
                                        + ", so it is no distribution and the chains have nothing to settle on."
                                        + " Every figure here is meaningless. Set lower and upper, or look for a lost minus sign or a mistyped name."));
        return false;
    }

    /** Whether the moment of this order is infinite on the line through the first chain's last draw. */
    private boolean divergesAlong(Joint target, int axis, int order) {
        if (target.isDiscrete(axis) || order > 0 && target.range(axis).isFinite()) {
            return false;
        }
        Target slice = target.slice(axis, outcome.kernels().get(0).position());
        return slice.total(
                        order == 0
                                ? slice.formula()
                                : Op.POWER.of(Target.X, Expr.of(order)).times(slice.formula()),
                        budget)
                .diverges();
    }

    private void checkTails(Problem problem, int axis) {
        String name = state.get(axis).name();
        Exact exact = problem.exact();
        boolean known = trusted.isPresent()
                && (exact.variance(axis).isTrusted() || exact.variance(axis).diverges());
        boolean noVariance = known ? exact.variance(axis).diverges() : divergesAlong(problem.target(), axis, 2);
        if (noVariance && (known ? exact.mean(axis).diverges() : divergesAlong(problem.target(), axis, 1))) {
            meanless.add(axis);
            report.warn(Warning.of(
                    Code.DIVERGENT,
                    "The target's tails are so heavy that " + name
                            + " has no mean. The average of the draws will never settle,"
                            + " however many you take. Quote the median and the quantiles instead."));
        }
        if (noVariance) {
            report.warn(
                    Warning.of(
                            Code.HEAVY_TAIL,
                            "The variance of " + name
                                    + " is infinite, so its standard deviation and the error bar of its mean say little,"
                                    + " and a chain makes rare long trips into the tails. Quote the median and the quantiles instead."));
        } else if (trusted.isPresent() && !known) {
            ChainChecks.tails(report, List.of(state.get(axis)));
        }
    }

    private void findMissedMass(Problem problem, Mend[] mends) {
        MissedMass search = new MissedMass(problem, state, budget);
        if (problem.exact().hasQuantiles()) {
            // A proposal that cannot reach has been told of already, and is the cause.
            if (!report.warns(Code.SUPPORT_NOT_COVERED) && !report.warns(Code.POOR_FIT)) {
                search.beyondTheDraws(
                        report,
                        outcome.acceptanceRate() > 0.9 && inputs.has("step") || outcome.acceptanceRate() < 0.02,
                        mends);
            }
        } else if (search.byScouts(report, inputs.streams().branch("scouts", 0))) {
            // Quadrature in two variables can overlook the same mode, and would then vouch for the chains.
            trusted = trusted.filter(known -> IntStream.range(0, state.size())
                    .anyMatch(i -> known.exact().variance(i).value()
                            > 1.5 * Math.pow(state.get(i).moments().sd(), 2)));
        }
    }

    private void compare(Exact exact, boolean mixed, Mend[] mends) {
        boolean explained = !mixed
                || report.warns(Code.NOT_CONVERGED)
                || report.warns(Code.SUPPORT_NOT_COVERED)
                || report.warns(Code.POOR_FIT);
        String advice = explained
                ? "The other warnings give the cause."
                : "The chains have missed part of the target. Try longer steps or more draws.";
        for (int axis = 0; axis < state.size(); axis++) {
            Trace trace = state.get(axis);
            double sd = Math.sqrt(exact.variance(axis).value());
            report.quantity(trace.name(), "reference", exact.mean(axis).value());
            report.quantity(trace.name(), "referenceSd", sd);
            SampleChecks.agreement(
                    report,
                    "The mean of " + trace.name(),
                    trace.mean(),
                    exact.mean(axis).value(),
                    exact.mean(axis).errorIn(0),
                    state.size(),
                    advice,
                    explained ? new Mend[0] : mends);
            double rounding = 1e-14 * Math.abs(trace.moments().mean());
            if (!explained && trace.moments().sd() + rounding < LEAST_SPREAD * sd) {
                report.warn(
                        Warning.of(
                                Code.HEAVY_TAIL,
                                "The draws of " + trace.name() + " have a standard deviation of "
                                        + Text.number(trace.moments().sd(), 3)
                                        + ", but the target's is " + Text.number(sd, 3)
                                        + ". Most of its spread comes from far values that the chains"
                                        + " have not reached, so the error bar is too small. Quote the median and the quantiles, or take far more draws."));
            }
        }
        if (exact.hasQuantiles() && !explained) {
            // Twice the usual gap leaves draws independent enough for the test's p-value to hold.
            double[] thinned = state.get(0).thinned((int) Math.min(20_000, ChainChecks.ess(state.get(0)) / 2));
            SampleChecks.fit(
                    report, FitTest.pValue(Sample.of(thinned).cells(), exact::cdf), "the target", advice, mends);
        }
    }
}
