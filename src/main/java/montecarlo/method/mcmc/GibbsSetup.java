package montecarlo.method.mcmc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.method.Inputs;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.model.Statement;
import montecarlo.sampling.chain.Chains;
import montecarlo.sampling.chain.Kernel;
import montecarlo.sampling.mcmc.Conditional;
import montecarlo.sampling.mcmc.Gibbs;
import montecarlo.sampling.mcmc.Narrated;
import org.apache.commons.rng.UniformRandomProvider;

/** Gibbs sampling from typed conditionals, which are checked against each other and against any typed target. */
final class GibbsSetup implements Setup {
    private static final String FIELD = "conditionals";
    private static final int START_ATTEMPTS = 60;
    private static final int PILOT_STATES = 40;

    private final Lines lines;
    private final List<Conditional> conditionals;
    private final List<double[]> starts;
    private final Optional<Joint> typedTarget;
    private final Consistency consistency;
    private final Optional<Problem> problem;
    private final Budget budget;

    GibbsSetup(Inputs inputs, Budget budget) {
        this.budget = budget;
        lines = inputs.read(FIELD, Lines::read);
        List<Interval> limits = new Values(lines.names()).limits(inputs);
        conditionals = Refusal.blaming(
                FIELD,
                () -> IntStream.range(0, limits.size())
                        .mapToObj(i -> within(lines.draws().get(i), limits.get(i)))
                        .toList());
        TargetReader reader = new TargetReader(inputs, budget);
        Set<String> discrete = conditionals.stream()
                .filter(Conditional::isDiscrete)
                .map(Conditional::name)
                .collect(Collectors.toSet());
        typedTarget = reader.isTyped() ? Optional.of(reader.read(lines.names(), discrete)) : Optional.empty();
        Starts given = new Starts(inputs, lines.names());
        starts = given.each((chain, random) -> start(given, chain, limits, random));
        consistency = Refusal.blaming(
                FIELD,
                () -> new Consistency(
                        conditionals, pilot(inputs.streams().branch("pilot", 0).chunk(0)), budget));
        problem = typedTarget
                .map(consistency::withWholeRanges)
                .or(consistency::impliedTarget)
                .map(target -> Problem.of(target, budget));
    }

    /** Cutting the joint distribution to a box cuts each conditional to its side of it. */
    private Conditional within(Statement.Draw draw, Interval limits) {
        Law law = limits.equals(Interval.LINE)
                ? draw.law()
                : draw.law().truncated(Expr.of(limits.lower()), Expr.of(limits.upper()));
        return new Conditional(draw.name(), law, draw.position(), lines.names());
    }

    /** Nothing says where the variables live, so this tries any values, then positive ones, then shares. */
    private double[] start(Starts given, int chain, List<Interval> limits, UniformRandomProvider random) {
        for (int attempt = 0; ; attempt++) {
            Interval range = List.of(new Interval(-4, 4), new Interval(0.2, 4), new Interval(0.05, 0.95))
                    .get(attempt % 3);
            double[] candidate = random.doubles(conditionals.size(), range.lower(), range.upper())
                    .toArray();
            for (int i = 0; i < candidate.length; i++) {
                Interval own = limits.get(i);
                double inset = Math.abs(candidate[i]) * Math.min(1, own.width() / 5);
                candidate[i] = own.contains(candidate[i])
                        ? candidate[i]
                        : Double.isFinite(own.lower()) ? own.lower() + inset : own.upper() - inset;
                candidate[i] = conditionals.get(i).isDiscrete() ? Math.rint(candidate[i]) + 0.0 : candidate[i];
            }
            double[] start = given.overlaid(chain, candidate);
            if (given.areTyped()
                    && !IntStream.range(0, start.length)
                            .allMatch(i -> limits.get(i).contains(start[i]) && Double.isFinite(start[i]))) {
                throw given.unusable(chain, "that is outside the limits.");
            }
            try {
                new Gibbs(conditionals, start, budget).move(random);
                return start;
            } catch (Refusal refusal) {
                if (attempt == START_ATTEMPTS) {
                    throw given.areTyped()
                            ? given.unusable(chain, "the first sweep stops. " + refusal.getMessage())
                            : Refusal.at(
                                            Objects.requireNonNullElse(
                                                    refusal.faults().get(0).position(), 0),
                                            refusal.getMessage()
                                                    + " No start that was tried got past this. Mend the line, or give a start.")
                                    .in(FIELD);
                }
            }
        }
    }

    private List<double[]> pilot(UniformRandomProvider random) {
        Gibbs kernel = new Gibbs(conditionals, starts.get(0), budget);
        List<double[]> states = new ArrayList<>();
        for (int sweep = 0; states.size() < PILOT_STATES; sweep++) {
            kernel.move(random);
            if (sweep >= 10 && sweep % 2 == 0) {
                states.add(kernel.position().clone());
            }
        }
        return states;
    }

    @Override
    public String title() {
        return "Gibbs sampling";
    }

    @Override
    public List<String> variables() {
        return lines.names();
    }

    @Override
    public Map<String, Expr> derived() {
        return lines.derived();
    }

    @Override
    public Optional<Problem> problem() {
        return problem;
    }

    @Override
    public List<double[]> starts() {
        return starts;
    }

    @Override
    public Narrated kernel(double[] start, UniformRandomProvider random) {
        return new Gibbs(conditionals, start, budget);
    }

    @Override
    public double cost() {
        return conditionals.stream().mapToDouble(Conditional::cost).sum();
    }

    @Override
    public void report(Report report, Chains.Outcome outcome) {
        typedTarget.ifPresentOrElse(
                target -> consistency.reportAgainst(report, target), () -> consistency.reportAlone(report));
        if (outcome.kernels().stream().anyMatch(kernel -> ((Gibbs) kernel).ranAway())) {
            report.warn(
                    Warning.of(
                            Warning.Code.DIVERGENT,
                            "A chain ran off toward infinity, so these conditionals seem to belong to no distribution with a finite area."
                                    + " Every figure here is meaningless. Check the lines, set limits, or use a proper prior."));
        }
    }

    @Override
    public Advice advice(Chains.Outcome outcome) {
        return new Advice(
                "Gibbs sampling creeps when variables are strongly related, and cannot cross between modes that lie on a diagonal."
                        + " Take more draws, or use variables that are less related.",
                problem
                        .filter(known ->
                                typedTarget.isPresent() && conditionals.stream().noneMatch(Conditional::isDiscrete))
                        .map(known -> new Warning.Mend(
                                "Use a tuned random walk", Map.of("sampler", "random-walk", "step", "")))
                        .stream()
                        .toList());
    }

    @Override
    public List<String> algorithm() {
        return lines.names().stream()
                .map(name -> "Draw " + name + " from its conditional"
                        + (conditionals.size() == 2
                                ? ", given "
                                        + lines.names().get(1 - lines.names().indexOf(name))
                                : conditionals.size() > 2 ? ", given the rest" : ""))
                .toList();
    }

    @Override
    public void script(ChainScript script, Kernel warmedUp) {
        StepScripts.gibbs(script, conditionals);
    }
}
