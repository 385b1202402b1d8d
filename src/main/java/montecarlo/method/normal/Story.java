package montecarlo.method.normal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import montecarlo.base.Text;
import montecarlo.method.Walkthrough;
import montecarlo.method.chart.Series;
import montecarlo.sampling.normal.Attempt;

/** Gathers the steps of a walkthrough. */
final class Story {
    private final double mean;
    private final double sd;
    private final List<Walkthrough.Step> steps = new ArrayList<>();

    Story(double mean, double sd) {
        this.mean = mean;
        this.sd = sd;
    }

    /** A step whose marks pass with it. Each {} in the sentence takes the next number. */
    void show(int line, List<Series> passing, String sentence, double... numbers) {
        steps.add(new Walkthrough.Step(line, fill(sentence, numbers), List.of(), passing));
    }

    /** The step that settles an attempt and leaves its mark. */
    void settle(int line, Series kept, Attempt attempt, String sentence, double... numbers) {
        settle(line, kept, List.of(), attempt, sentence, numbers);
    }

    /** The same, with guides that pass with it. */
    void settle(int line, Series kept, List<Series> guides, Attempt attempt, String sentence, double... numbers) {
        List<Series> passing = new ArrayList<>(guides);
        passing.add(ring(kept.x()[0], kept.y()[0]));
        List<String> scaled = IntStream.range(0, attempt.made())
                .mapToObj(i -> Text.toError(mean + sd * attempt.z(i), sd / 100))
                .toList();
        String ending = scaled.isEmpty() || (mean == 0 && sd == 1) ? "" : " Scaled, x = " + Text.list(scaled) + ".";
        steps.add(new Walkthrough.Step(line, fill(sentence, numbers) + ending, List.of(kept), passing));
    }

    static Series ring(double x, double y) {
        return Series.point("", Series.Mark.RINGS, Series.Tone.ALERT, x, y);
    }

    static Series guide(double x1, double y1, double x2, double y2) {
        return Series.stroke("", Series.Mark.LINE, Series.Tone.ALERT, x1, y1, x2, y2);
    }

    private static String fill(String sentence, double... numbers) {
        String filled = sentence;
        for (double number : numbers) {
            int at = filled.indexOf("{}");
            filled = filled.substring(0, at) + Text.number(number, 4) + filled.substring(at + 2);
        }
        return filled;
    }

    List<Walkthrough.Step> steps() {
        return List.copyOf(steps);
    }
}
