package montecarlo.method.importance;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Formulas;
import montecarlo.formula.Law;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.formula.Program;
import montecarlo.method.Inputs;
import montecarlo.method.verdict.Theory;
import montecarlo.numeric.Integral;
import montecarlo.sampling.estimate.ImportanceSampler;

/**
 * What is to be estimated, whatever the proposal.
 *
 * @param h in {@link Target#X}
 * @param mass the integral of the target
 * @param integral the integral of h times the target
 */
record ImportanceProblem(Expr h, Target target, boolean normalised, Integral mass, Integral integral) {
    static ImportanceProblem read(Inputs inputs, Budget budget) {
        Target target = inputs.target(budget);
        Expr h = inputs.read("h", text -> {
            Expr typed = Formulas.parse(text);
            Expr inX = Target.inX(typed, text);
            boolean targetNamesOne =
                    target.law().isEmpty() && !target.formula().variables().isEmpty();
            for (String name : typed.variables()) {
                if (targetNamesOne && !name.equals(target.variable())) {
                    throw Refusal.at(
                            Formulas.positionOf(name, text),
                            "This uses " + name + ", but the target's variable is " + target.variable()
                                    + ". Use the same name in both.");
                }
            }
            return inX;
        });
        Integral mass = target.total(target.formula(), budget);
        Integral integral = h.is(1) ? mass : target.total(h.times(target.formula()), budget);
        if (integral.status() == Integral.Status.UNDEFINED) {
            throw Refusal.of(
                    h.variables().isEmpty() && h.is(1) ? "target" : "h",
                    "This is undefined near " + target.variable() + " = " + Text.number(integral.where(), 4)
                            + ", where the target has mass. Narrow the range, or multiply by a condition such as (x > 0) to count it as 0 there.");
        }
        boolean normalised = inputs.text("normalize").equals("yes");
        if (normalised && mass.isTrusted() && mass.scaled() == 0) {
            throw Refusal.of("target", "This is 0 all over the range, so there is nothing to divide by.");
        }
        ImportanceProblem problem = new ImportanceProblem(h, target, normalised, mass, integral);
        Theory.requireHoldable(problem.answer(), target.law().isPresent() || normalised ? "h" : "target");
        return problem;
    }

    Expr integrand() {
        return h.is(1) ? target.formula() : h.times(target.formula());
    }

    Integral answer() {
        return normalised ? mass.diverges() ? mass : integral.over(mass) : integral;
    }

    ImportanceSampler sampler(Law proposal) {
        double logMass = mass.log();
        if (!Double.isFinite(logMass)) {
            Distribution drawn = proposal.distribution();
            double[] x = IntStream.range(0, 64)
                    .mapToDouble(i -> drawn.quantile((i + 0.5) / 64))
                    .toArray();
            Expr logWeight = target.logDensity().minus(proposal.logDensity(Target.X));
            logMass = DoubleStream.of(
                            Program.compile(Target.NAME, logWeight).blocks().map(x))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
        }
        return new ImportanceSampler(
                h, target, proposal, normalised, logMass, Double.isFinite(integral.log()) ? integral.log() : logMass);
    }

    /** Of one draw's contribution, counting only draws within a range. */
    Integral variance(Law proposal, Interval within, Budget budget) {
        if (!answer().isTrusted()) {
            return Integral.UNKNOWN;
        }
        Expr centred = normalised ? h.minus(Expr.of(answer().value())) : h;
        Expr logProposal = proposal.logDensity(Target.X);
        Expr logSquare =
                Expr.of(2).times(Logs.of(centred.times(target.formula())).log()).minus(logProposal);
        Expr square = Op.LESS.of(Expr.MINUS_INFINITY, logProposal).times(Op.EXP.of(logSquare));
        Target cut = new Target(target.formula(), target.range().intersect(within), target.law(), target.variable());
        Integral meanSquare = cut.total(target.isDiscrete() ? within.restrict(square, Target.X) : square, budget);
        if (!normalised) {
            return Theory.variance(integral, meanSquare);
        }
        return meanSquare.isTrusted() && meanSquare.scaled() == 0
                ? Integral.UNKNOWN
                : meanSquare.over(mass.times(mass));
    }
}
