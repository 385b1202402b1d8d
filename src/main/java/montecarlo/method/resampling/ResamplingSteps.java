package montecarlo.method.resampling;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import montecarlo.analysis.Magnitudes;
import montecarlo.base.Text;
import montecarlo.method.Walkthrough;
import montecarlo.method.Walkthrough.Step;
import montecarlo.method.chart.Series;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.sampling.resampling.Scheme;

/** Tells a run's first draws, and then its first picks. */
final class ResamplingSteps {
    private ResamplingSteps() {}

    static Walkthrough of(String variable, Scheme scheme, Outcome outcome, ResamplingCharts charts) {
        int draws = Math.min(Walkthrough.DRAWS / 2, outcome.first().length);
        int picks = Math.min(Walkthrough.DRAWS / 2, outcome.resampled().length);
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < draws; i++) {
            double x = outcome.first()[i];
            String weight = outcome.weightOfDraw(i) > 0
                    ? ", which is " + Text.number(outcome.weightOfDraw(i), 2) + " times the mean weight."
                    : ", so it is never picked.";
            steps.add(new Step(
                    0,
                    "Draw " + (i + 1) + " is " + variable + " = " + Text.number(x, 4)
                            + (charts.shows(x) ? "." : ", off the chart."),
                    List.of(),
                    ring(x, 0)));
            steps.add(new Step(
                    1,
                    "Its weight is f/g = " + Magnitudes.text(outcome.firstLogWeights()[i], 3) + weight,
                    List.of(charts.stems(i, i + 1)),
                    ring(x, outcome.weightOfDraw(i))));
        }
        long n = outcome.weights().count();
        steps.add(new Step(
                2,
                (n > draws ? "The other " + Text.count(n - draws) + " draws are weighed in the same way. " : "")
                        + "Together the weights come to "
                        + Magnitudes.text(outcome.weights().logSum(), 5)
                        + ", and each draw gets its share of the line from 0 to 1."
                        + (scheme == Scheme.SYSTEMATIC
                                ? " The evenly spaced pointers are taken in a random order."
                                : ""),
                List.of(),
                List.of()));
        Set<Integer> picked = new HashSet<>();
        for (int i = 0; i < picks; i++) {
            int source = outcome.picks().sources()[i];
            double x = outcome.resampled()[i];
            steps.add(new Step(
                    3,
                    "A pointer at " + Text.number(outcome.picks().pointers()[i], 5) + " falls on draw "
                            + Text.count(source + 1L) + ", whose weight is " + Text.number(outcome.weightOfPick(i), 2)
                            + " times the mean: pick " + (i + 1) + " is " + variable + " = " + Text.number(x, 4)
                            + (picked.add(source) ? "." : ", once again."),
                    List.of(charts.picks(i, i + 1)),
                    ring(x, outcome.weightOfPick(i))));
        }
        return new Walkthrough(
                List.of(
                        "Draw " + variable + " from the proposal g.",
                        "Give it the weight f(" + variable + ") / g(" + variable + ").",
                        "After n draws, lay the weights end to end from 0 to 1.",
                        "Drop " + (scheme == Scheme.SYSTEMATIC ? "evenly spaced" : "independent uniform")
                                + " pointers, and copy the draw under each."),
                charts.weightCurve(
                        "Draws rise as stems, as tall as their weights. Then the picks land, mostly where the stems are tall.",
                        draws,
                        picks),
                steps);
    }

    private static List<Series> ring(double x, double y) {
        return List.of(Series.point("", Mark.RINGS, Tone.INK, x, y));
    }
}
