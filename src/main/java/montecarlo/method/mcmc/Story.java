package montecarlo.method.mcmc;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import montecarlo.analysis.Interval;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.method.Pair;
import montecarlo.method.Walkthrough;
import montecarlo.method.Walkthrough.Step;
import montecarlo.method.chart.Series;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.sampling.mcmc.Event;
import montecarlo.sampling.mcmc.Narrated;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Puts what the first chain did into words and marks. */
final class Story {
    private static final int MOST_EVENTS = 600;

    /** Further steps, made only to find the range of the chart. */
    private static final int LOOKING_AHEAD = 1_000;

    private final List<String> names;
    private final Values values;
    private final Stage stage;
    private final List<Step> steps = new ArrayList<>();
    private Event.@Nullable Bracketed slice;

    private Story(List<String> names, Stage stage) {
        this.names = names;
        this.values = new Values(names);
        this.stage = stage;
    }

    static Walkthrough tell(Setup setup, Narrated kernel, UniformRandomProvider random, Pair pair, Budget budget) {
        List<Event> events = new ArrayList<>();
        List<double[]> visited = new ArrayList<>();
        kernel.listen(events::add);
        for (int draw = 0; draw < LOOKING_AHEAD; draw++) {
            if (draw == Walkthrough.DRAWS || events.size() >= MOST_EVENTS) {
                kernel.listen(event -> {});
            }
            kernel.move(random);
            visited.add(kernel.position().clone());
        }
        Story story = new Story(setup.variables(), new Stage(setup, pair, visited, budget));
        events.stream().limit(2 * MOST_EVENTS).forEach(story::add);
        return new Walkthrough(setup.algorithm(), story.stage.backdrop(), story.steps);
    }

    private void add(Event event) {
        if (event instanceof Event.Proposed proposed) {
            proposal(proposed);
        } else if (event instanceof Event.Bracketed bracketed) {
            slice = bracketed;
            bracket(bracketed);
        } else if (event instanceof Event.Tried tried) {
            attempt(tried, Objects.requireNonNull(slice));
        } else {
            conditional((Event.Drawn) event);
        }
    }

    private Series current(double[] point) {
        return stage.mark("Current", Mark.RINGS, Tone.MAIN, point);
    }

    private void proposal(Event.Proposed event) {
        List<Series> shown = List.of(
                stage.line("", Mark.DASHED, Tone.SECOND, event.from(), event.to()),
                current(event.from()),
                stage.mark("Proposal", Mark.TRIANGLES, Tone.SECOND, event.to()));
        String ratio = Text.number(event.ratio(), 3);
        String uniform = Text.number(event.uniform(), 3);
        steps.add(new Step(
                0,
                "From " + values.describe(event.from()) + ", propose " + values.describe(event.to()) + ".",
                List.of(),
                shown));
        steps.add(new Step(
                1,
                event.ratio() == 0
                        ? "The target is 0 there, or all but, so r = 0."
                        : "The ratio is r = " + ratio
                                + (event.ratio() >= 1
                                        ? ", so any u will do."
                                        : ", which is the chance of moving. The draw is u = " + uniform + "."),
                List.of(),
                shown));
        double[] next = event.accepted() ? event.to() : event.from();
        steps.add(new Step(
                event.accepted() ? 2 : 3,
                "u = " + uniform + (event.accepted() ? " is below" : " is above") + " r = " + ratio
                        + (event.accepted() ? ": accepted. The chain moves to " : ": rejected. The chain stays at ")
                        + values.describe(next) + ".",
                stage.trail(event.from(), next, true),
                event.accepted()
                        ? List.of(current(next))
                        : List.of(current(next), stage.mark("Rejected", Mark.CROSSES, Tone.ALERT, event.to()))));
    }

    private void bracket(Event.Bracketed event) {
        double height = stage.height(event.from(), event.share());
        Series here = stage.mark("Current", Mark.RINGS, Tone.MAIN, event.from(), height);
        String name = names.get(event.axis());
        steps.add(new Step(
                0,
                "At " + values.describe(event.from()) + ", the height is " + Text.number(event.share(), 2)
                        + " of the target's. The bracket for " + name + " runs " + ends(event.first()) + ".",
                List.of(),
                List.of(stage.bracket(event.from(), event.axis(), event.first(), height), here)));
        steps.add(new Step(
                1,
                event.first().equals(event.widened())
                        ? "The bracket is not widened."
                        : "Stepping out widens the bracket, which now runs " + ends(event.widened()) + ".",
                List.of(),
                List.of(stage.bracket(event.from(), event.axis(), event.widened(), height), here)));
    }

    private void attempt(Event.Tried event, Event.Bracketed cut) {
        double level = stage.height(cut.from(), cut.share());
        double height = names.size() == 1 ? level : stage.height(event.point(), 1);
        Series bracket = stage.bracket(cut.from(), cut.axis(), event.left(), level);
        String tried =
                "At " + names.get(cut.axis()) + " = " + Text.number(event.point()[cut.axis()], 4) + " the target is ";
        steps.add(
                event.inside()
                        ? new Step(
                                3,
                                tried + "above the height, so the chain moves there.",
                                stage.trail(cut.from(), event.point(), cut.axis() == names.size() - 1, height),
                                List.of(bracket, stage.mark("Current", Mark.RINGS, Tone.MAIN, event.point(), height)))
                        : new Step(
                                2,
                                tried + "below the height. The bracket shrinks, and runs " + ends(event.left()) + ".",
                                List.of(),
                                List.of(
                                        bracket,
                                        stage.mark("Current", Mark.RINGS, Tone.MAIN, cut.from(), level),
                                        stage.mark("Rejected", Mark.CROSSES, Tone.ALERT, event.point(), height))));
    }

    private static String ends(Interval bracket) {
        return "from " + Text.number(bracket.lower(), 4) + " to " + Text.number(bracket.upper(), 4);
    }

    private void conditional(Event.Drawn event) {
        double[] to = event.from().clone();
        to[event.axis()] = event.value();
        double[] given = event.from().clone();
        given[event.axis()] = Double.NaN;
        steps.add(new Step(
                event.axis(),
                (names.size() > 1 ? "Given " + values.describe(given) + ", " : "The variable ")
                        + names.get(event.axis()) + " is " + event.conditional().description() + ". The draw is "
                        + Text.number(event.value(), 4) + ".",
                stage.trail(event.from(), to, event.axis() == names.size() - 1),
                List.of(current(to))));
    }
}
