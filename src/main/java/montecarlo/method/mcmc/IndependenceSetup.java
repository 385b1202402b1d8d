package montecarlo.method.mcmc;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import montecarlo.analysis.Cumulative;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Reach;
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
import montecarlo.formula.Trees;
import montecarlo.method.Inputs;
import montecarlo.method.Reading;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.Warning.Code;
import montecarlo.method.Warning.Mend;
import montecarlo.method.verdict.WeightChecks;
import montecarlo.model.ModelParser;
import montecarlo.model.Statement;
import montecarlo.numeric.Quadrature;
import montecarlo.sampling.Proposals;
import montecarlo.sampling.chain.Chains;
import montecarlo.sampling.chain.Kernel;
import montecarlo.sampling.chain.Landscape;
import montecarlo.sampling.mcmc.Conditional;
import montecarlo.sampling.mcmc.Independence;
import montecarlo.sampling.mcmc.Narrated;
import org.apache.commons.rng.UniformRandomProvider;

/** The independence sampler, whose proposals all come from one typed distribution. */
final class IndependenceSetup extends TargetSetup {
    private static final Mend WALK = new Mend("Use a tuned random walk", Map.of("sampler", "random-walk", "step", ""));

    /** The target's mean weight is about how many steps the chain stays put. */
    private static final double LARGE_WEIGHT = 4;

    private final List<Conditional> lines;
    private final List<double[]> starts;

    IndependenceSetup(Inputs inputs, Budget budget) {
        super(inputs, budget);
        lines = inputs.read("proposal", text -> text.contains("~") ? fromLines(text, inputs) : fromOne(text, inputs));
        starts = Refusal.blaming("proposal", () -> starts(new Starts(inputs, target.names())));
    }

    /** Every variable is drawn from it independently. */
    private List<Conditional> fromOne(String text, Inputs inputs) {
        if (target.size() > 1 && !Formulas.meansLaw(text)) {
            throw Refusal.of(
                    "With several variables, give one distribution for all, or one for each: x ~ t(3); y ~ normal(x, 2).");
        }
        Law law = Proposals.read(text, target.slice(0, new double[target.size()]), budget);
        inputs.echo(
                "proposal",
                Formulas.meansLaw(text)
                        ? Reading.inWords((target.size() > 1 ? "each variable " : "")
                                + law.distribution().description())
                        : Reading.of(Formulas.parse(text)));
        return target.names().stream()
                .map(name -> new Conditional(name, law, 0, target.names()))
                .toList();
    }

    private List<Conditional> fromLines(String text, Inputs inputs) {
        Lines typed = Lines.read(text);
        if (!Set.copyOf(typed.names()).equals(Set.copyOf(target.names()))) {
            throw Refusal.of("The proposal must draw " + Text.list(target.names())
                    + ", as the target has them, but it draws " + Text.list(typed.names()) + ".");
        }
        Set<String> earlier = new HashSet<>();
        for (Statement.Draw draw : typed.draws()) {
            if (!earlier.containsAll(draw.law().variables())) {
                throw Refusal.at(draw.position(), "A proposal's line may use only the variables of earlier lines.");
            }
            boolean discrete = target.isDiscrete(0);
            if (draw.law().kind() == Distribution.Kind.DISCRETE != discrete) {
                throw Refusal.at(
                        draw.position(),
                        "The target is " + (discrete ? "discrete" : "continuous") + ", so the proposal must be too.");
            }
            earlier.add(draw.name());
        }
        inputs.echo("proposal", Reading.of(ModelParser.parse(text)));
        return typed.draws().stream()
                .map(draw -> new Conditional(draw.name(), draw.law(), draw.position(), target.names()))
                .toList();
    }

    /** Draws from the proposal, which is as widely spread as the chain can ever be. */
    private List<double[]> starts(Starts given) {
        Landscape landscape = new Landscape(target, budget);
        Independence.Proposal proposal = new Independence.Proposal(lines, budget);
        return given.each((chain, random) -> {
            double[] start = landscape
                    .findStart(() -> given.overlaid(chain, proposal.draw(new double[target.size()], random)))
                    .orElseThrow(
                            () -> given.areTyped()
                                    ? given.unusable(chain, "the target is 0, infinite or undefined there.")
                                    : Refusal.of(
                                            "None of many draws from this proposal fell where the target is above 0. Move it to where the target has its mass."));
            if (given.areTyped() && !(proposal.logDensity(start) > Double.NEGATIVE_INFINITY)) {
                throw given.unusable(chain, "the proposal never draws that point, so the chain could never leave it.");
            }
            return start;
        });
    }

    @Override
    public String title() {
        return "The independence sampler";
    }

    @Override
    public List<double[]> starts() {
        return starts;
    }

    @Override
    public Narrated kernel(double[] start, UniformRandomProvider random) {
        return new Independence(new Landscape(target, budget), new Independence.Proposal(lines, budget), start, random);
    }

    @Override
    public double cost() {
        return Landscape.cost(target)
                + lines.stream().mapToDouble(Conditional::cost).sum();
    }

    /** Looks along each axis through a draw. What goes wrong on such a line goes wrong for the whole. */
    @Override
    public void report(Report report, Chains.Outcome outcome) {
        report.fact("Accepted", Text.percent(outcome.acceptanceRate()));
        double[] point = outcome.kernels().get(0).position();
        Expr density = Trees.join(
                Op.MULTIPLY,
                lines.stream()
                        .map(line -> line.law().density(Expr.variable(line.name())))
                        .toList());
        Reach worst = new Reach(0, Double.NaN);
        String where = "";
        for (Conditional line : lines) {
            Target slice = target.slice(line.axis(), point);
            Map<String, Expr> held = Joint.holding(target.names(), line.axis(), point);
            Reach reach =
                    Reach.of(slice, slice.formula(), line.law().map(parameter -> parameter.substitute(held)), budget);
            if (!(worst.missed() > 0) && reach.missed() != 0) {
                // The share missed along one line is not that of the whole.
                worst = target.size() > 1 && reach.missed() > 0
                        ? new Reach(Double.POSITIVE_INFINITY, reach.where())
                        : reach;
                where = line.name();
            }
            if (reach.missed() == 0
                    && hasLightTails(
                            slice,
                            density.substitute(held),
                            outcome.traces().get(0).moments().count())) {
                report.warn(Warning.of(
                        Code.HEAVY_TAIL,
                        "The proposal falls off much faster than the target along " + line.name()
                                + ", so the ratio of the two has no"
                                + " finite variance. The chain seldom gets to those parts and then sticks there, and the error bar is too"
                                + " small. Use a wider proposal, or one with heavier tails, such as a t.",
                        WALK));
            }
        }
        WeightChecks.support(report, worst, where, WALK);
    }

    /** The weights' variance must be infinite, and already large on ground that a run of n could be expected to visit. */
    private boolean hasLightTails(Target slice, Expr proposal, long n) {
        Expr logTarget = Logs.of(slice.formula()).log();
        Expr logProposal = Logs.of(proposal).log();
        Expr bothPositive = Op.LESS.of(Expr.MINUS_INFINITY, Op.MIN.of(logTarget, logProposal));
        Expr squared =
                Op.IF.of(bothPositive, Op.EXP.of(Expr.of(2).times(logTarget).minus(logProposal)), Expr.ZERO);
        if (!slice.total(squared, budget).diverges()) {
            return false;
        }
        if (slice.isDiscrete()) {
            return true;
        }
        Quadrature mass = Integrals.quadrature(slice.formula(), Target.NAME, slice.range(), budget);
        if (!mass.integral().isTrusted() || !Cumulative.hasMass(mass)) {
            return false;
        }
        Cumulative shares = new Cumulative(slice.formula(), Target.NAME, mass, budget);
        Interval visited = new Interval(shares.quantile(0.01 / n), shares.quantile(1 - 0.01 / n));
        double logMeanWeight = Integrals.over(squared, Target.NAME, visited, budget)
                        .log()
                + Integrals.over(proposal, Target.NAME, Interval.LINE, budget).log()
                - 2 * mass.integral().log();
        return !(logMeanWeight < Math.log(LARGE_WEIGHT));
    }

    @Override
    public Advice advice(Chains.Outcome outcome) {
        return new Advice(
                Text.percent(outcome.acceptanceRate())
                        + " of the proposals were accepted. Use a proposal that is centred on the target and a little wider.",
                List.of(WALK));
    }

    @Override
    public List<String> algorithm() {
        return List.of(
                "Draw a proposal from g, wherever the chain is",
                "With w = f / g, work out r = w(proposal) / w(current) and draw a uniform u",
                "If u < r, move to the proposal and record it",
                "Otherwise stay, and record the current point again");
    }

    @Override
    public void script(ChainScript script, Kernel warmedUp) {
        script.logTarget(target);
        StepScripts.independence(script, lines);
    }
}
