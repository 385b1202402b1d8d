package montecarlo.method.rejection;

import java.util.ArrayList;
import java.util.List;
import montecarlo.base.Text;
import montecarlo.method.Walkthrough;
import montecarlo.method.Walkthrough.Step;
import montecarlo.method.chart.Series;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.sampling.rejection.Trial;

/** Tells the first proposals of a run, line by line. */
final class RejectionSteps {
    private RejectionSteps() {}

    static Walkthrough of(Setup setup, RejectionCharts charts, List<Trial> trials) {
        String x = setup.problem().target().variable();
        boolean squeezing = setup.squeeze().isPresent();
        List<String> lines =
                new ArrayList<>(List.of("Draw " + x + " from the proposal g.", "Draw u uniformly between 0 and 1."));
        if (squeezing) {
            lines.add("If u < s(" + x + ") / (M·g(" + x + ")), accept " + x + " at once.");
        }
        lines.add((squeezing ? "Otherwise, if" : "If") + " u < f(" + x + ") / (M·g(" + x + ")), accept " + x
                + "; if not, reject it.");
        List<Step> steps = new ArrayList<>();
        int accepted = 0;
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            double across = charts.across(trial, i);
            double top = charts.envelopeAt(trial);
            Series post = Series.stroke("", Mark.THIN, Tone.INK, across, 0, across, top);
            List<Series> thrown = List.of(post, Series.point("", Mark.RINGS, Tone.INK, across, trial.u() * top));
            String u = "u = " + Text.number(trial.u(), digitsToTell(trial));
            accepted += trial.isAccepted() ? 1 : 0;
            String score = " So far, " + accepted + " of " + (i + 1) + " accepted.";
            steps.add(new Step(
                    0,
                    "Proposal " + (i + 1) + " is " + x + " = " + Text.number(trial.x(), 4)
                            + (charts.shows(trial) ? "." : ", off the chart."),
                    List.of(),
                    List.of(post)));
            steps.add(new Step(
                    1,
                    u + " puts the point " + Text.number(100 * trial.u(), 2) + "% of the way up to the envelope.",
                    List.of(),
                    thrown));
            if (squeezing) {
                String squeeze =
                        "s/(M·g) = " + Text.number(trial.squeeze() > 0 ? trial.squeeze() : 0, digitsToTell(trial));
                steps.add(
                        trial.isSqueezed()
                                ? new Step(
                                        2,
                                        u + " is below " + squeeze + ": accepted without evaluating f." + score,
                                        charts.points(trials, i, i + 1),
                                        thrown)
                                : new Step(
                                        2,
                                        u + " is above " + squeeze + ", so f has to be evaluated.",
                                        List.of(),
                                        thrown));
            }
            if (!trial.isSqueezed()) {
                String chance =
                        "f/(M·g) = " + Text.number(trial.chance() > 0 ? trial.chance() : 0, digitsToTell(trial));
                steps.add(new Step(
                        lines.size() - 1,
                        u
                                + (trial.isAccepted()
                                        ? " is below " + chance + ": accepted."
                                        : " is above " + chance + ": rejected.")
                                + score,
                        charts.points(trials, i, i + 1),
                        thrown));
            }
        }
        return new Walkthrough(
                lines,
                charts.backdrop(
                        "Each proposal gets a uniform height under the envelope, and is kept if that is under the target."),
                steps);
    }

    /** Enough that u and what it is compared with do not look equal. */
    private static int digitsToTell(Trial trial) {
        return Math.abs(trial.u() - trial.chance()) < 0.002 || Math.abs(trial.u() - trial.squeeze()) < 0.002 ? 6 : 3;
    }
}
