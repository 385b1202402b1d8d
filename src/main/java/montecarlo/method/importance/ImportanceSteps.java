package montecarlo.method.importance;

import java.util.ArrayList;
import java.util.List;
import montecarlo.analysis.Target;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Law;
import montecarlo.formula.PointEvaluator;
import montecarlo.formula.Program;
import montecarlo.method.Walkthrough;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Series;
import montecarlo.sampling.estimate.ImportanceSampler;

/** A run's first draws, told one line of the algorithm at a time. */
final class ImportanceSteps {
    private ImportanceSteps() {}

    static Walkthrough of(
            ImportanceProblem problem, Law proposal, ImportanceSampler sampler, double[][] draws, Chart backdrop) {
        String name = problem.target().variable();
        PointEvaluator formulas = Program.compile(
                        Target.NAME, problem.h(), problem.target().density())
                .points();
        Distribution drawn = proposal.distribution();
        List<Walkthrough.Step> steps = new ArrayList<>();
        double terms = 0;
        double weights = 0;
        for (int i = 0; i < draws[0].length; i++) {
            double x = draws[0][i];
            double g = drawn.density(x);
            double h = formulas.applyAsDouble(x);
            terms += draws[2][i];
            weights += draws[1][i];
            List<Series> pointer = List.of(
                    Series.stroke("", Series.Mark.THIN, Series.Tone.INK, x, 0, x, g),
                    Series.point("", Series.Mark.RINGS, Series.Tone.INK, x, g));
            Series mark = sampler.term(draws[2][i], draws[1][i]) == 0
                    ? Series.point("Adds nothing", Series.Mark.CROSSES, Series.Tone.ALERT, x, g)
                    : Series.point("Adds to the estimate", Series.Mark.POINTS, Series.Tone.THIRD, x, g);
            steps.add(new Walkthrough.Step(
                    0,
                    "Draw " + (i + 1) + " from the proposal is " + name + " = " + Text.number(x, 4) + ".",
                    List.of(),
                    pointer));
            steps.add(new Walkthrough.Step(
                    1,
                    "There f = " + Text.number(formulas.output(1), 3) + " and g = " + Text.number(g, 3)
                            + ", so the weight is " + Text.number(sampler.weight(draws[1][i]), 3) + ".",
                    List.of(mark),
                    pointer));
            steps.add(new Walkthrough.Step(
                    2,
                    "h = " + Text.number(h, 4) + ", so h·w = " + Text.number(sampler.term(draws[2][i], draws[1][i]), 3)
                            + ". The estimate so far is "
                            + Text.number(sampler.estimate(terms / (i + 1), weights / (i + 1)), 4) + ".",
                    List.of(),
                    pointer));
        }
        return new Walkthrough(
                List.of(
                        "Draw " + name + " from the proposal g.",
                        "Weigh it by w = f/g.",
                        problem.normalised() ? "Divide the sum of h·w by the sum of w." : "Add h·w to the average."),
                backdrop,
                steps);
    }
}
