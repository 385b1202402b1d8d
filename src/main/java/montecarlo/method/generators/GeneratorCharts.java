package montecarlo.method.generators;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import montecarlo.analysis.Interval;
import montecarlo.base.Text;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.sampling.generator.Planes;

/** A generator's pairs, triples and histogram, each followed by the same for the lab's own. */
record GeneratorCharts(Survey survey, Survey own, List<Planes> spectral) {
    static final List<String> AXES = List.of("u₁", "u₂", "u₃");

    /** More planes than this blur together on a screen. */
    private static final int MOST_VISIBLE = 80;

    private static final String OWN = "The lab's own generator: ";

    List<Chart> all() {
        Optional<Planes> planes =
                spectral.stream().filter(each -> each.dimensions() == 3).findFirst();
        CubeView view = planes.map(CubeView::alongside).orElse(CubeView.USUAL);
        Chart pairs = pairs(survey, "Successive pairs", "Each value against the one before it.", Series.Tone.MAIN);
        Chart triples = triples(
                survey,
                view,
                "Successive triples",
                planes.map(GeneratorCharts::seen).orElse(""),
                Series.Tone.MAIN);
        Chart ownPairs = pairs(own, OWN + "pairs", "Chance leaves clumps and gaps, but no pattern.", Series.Tone.THIRD);
        Chart ownTriples = triples(own, view, OWN + "triples", " No angle shows planes.", Series.Tone.THIRD);
        boolean onlyTriplesTell =
                planes.filter(each -> each.count() <= MOST_VISIBLE).isPresent()
                        && spectral.get(0).count() > MOST_VISIBLE;
        Chart singles = histogram(survey, "Single values", Series.Tone.MAIN);
        Chart ownSingles = histogram(own, OWN + "single values", Series.Tone.THIRD);
        return onlyTriplesTell
                ? List.of(triples, pairs, ownPairs, singles, ownSingles, ownTriples)
                : List.of(pairs, triples, ownTriples, singles, ownSingles, ownPairs);
    }

    private static String seen(Planes planes) {
        return planes.count() <= MOST_VISIBLE
                ? " It is turned so that you look along the planes, and each shows as a line."
                : " You are looking along its " + Text.count(planes.count())
                        + " planes, which are too close to tell apart.";
    }

    private static Chart pairs(Survey survey, String title, String caption, Series.Tone tone) {
        double[] u = survey.first();
        Marks points = new Marks();
        for (int i = 0; i + 1 < u.length; i++) {
            points.add(rounded(u[i]), rounded(u[i + 1]));
        }
        Interval unit = new Interval(0, 1);
        return Chart.of(
                        title,
                        caption + " The first " + Text.count(u.length) + " values are used.",
                        Scale.linear("A value", unit),
                        Scale.linear("The next value", unit),
                        List.of(points.as("Pairs", Series.Mark.POINTS, tone)))
                .withEqualScales();
    }

    private static Chart triples(Survey survey, CubeView view, String title, String remark, Series.Tone tone) {
        double[] u = survey.first();
        Marks points = new Marks();
        for (int i = 0; i + 2 < u.length; i++) {
            points.add(rounded(view.across(u[i], u[i + 1])), rounded(view.up(u[i], u[i + 1], u[i + 2])));
        }
        Interval frame = new Interval(-0.75, 0.75);
        return Chart.of(
                        title,
                        "Three values in a row make a point in a cube." + remark,
                        Scale.linear("Across the view", frame),
                        Scale.linear("Up the view", frame),
                        List.of(view.edges(), points.as("Triples", Series.Mark.POINTS, tone)))
                .withEqualScales();
    }

    /** Finer than a screen shows, and half as long to send. */
    private static double rounded(double coordinate) {
        return Math.rint(1e4 * coordinate) / 1e4;
    }

    private static Chart histogram(Survey survey, String title, Series.Tone tone) {
        long[] counts = survey.histogram();
        double[] heights = LongStream.of(counts)
                .mapToDouble(count -> (double) count * counts.length / survey.count())
                .toArray();
        Interval unit = new Interval(0, 1);
        return Chart.of(
                title,
                "A histogram of " + Text.count(survey.count()) + " values, whose mean is "
                        + Text.number(survey.mean(), 4) + ". Even a bad generator can look flat here.",
                Scale.linear("u", unit),
                Scale.linear("Density", new Interval(0, Double.POSITIVE_INFINITY)),
                List.of(
                        Series.of("Values", Series.Mark.BINS, tone, unit.grid(counts.length + 1), heights),
                        Series.stroke("Uniform density", Series.Mark.DASHED, Series.Tone.INK, 0, 1, 1, 1)));
    }
}
