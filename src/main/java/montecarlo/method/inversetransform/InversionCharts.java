package montecarlo.method.inversetransform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.inversion.Inverse;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.method.Walkthrough;
import montecarlo.method.Walkthrough.Step;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.FitCharts;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.method.univariate.Viewport;
import montecarlo.summary.Sample;

/** Pictures of a run's first draws on their way from u to x. */
final class InversionCharts {
    private static final int CARRIED = 16;
    private static final int MOST_KNOTS_SHOWN = 60;

    private final Distribution exact;
    private final String variable;
    private final Inversion inversion;
    private final double[] u;
    private final double[] x;
    private final Interval view;

    InversionCharts(Source source, Inversion inversion, double[] u, double[] x) {
        this.exact = source.distribution();
        this.variable = source.variable();
        this.inversion = inversion;
        this.u = u;
        this.x = x;
        Interval bulk = Viewport.around(exact);
        view = exact.kind() == Distribution.Kind.CONTINUOUS ? bulk.padded(0.02) : bulk.padded(0.12);
    }

    private Chart backdrop(String caption) {
        Inverse inverse = inversion.inverses().get();
        DoubleStream quantiles = DoubleStream.of(new Interval(0.002, 0.998).grid(150))
                .map(inversion.isCrude() ? exact::quantile : inverse::at);
        // A point just before each atom makes its jump upright.
        double[] grid = DoubleStream.concat(
                        DoubleStream.of(view.grid(161)),
                        quantiles.flatMap(at ->
                                exact.mass(at) > 0 ? DoubleStream.of(Math.nextDown(at), at) : DoubleStream.of(at)))
                .filter(view::contains)
                .sorted()
                .distinct()
                .toArray();
        Chart chart = Chart.of(
                "From u to " + variable,
                caption,
                Scale.linear(variable, view),
                Scale.linear("u = F(" + variable + ")", new Interval(-0.03, 1.03)),
                List.of(Series.curve("Cdf F", Mark.LINE, Tone.INK, grid, exact::cdf)));
        double[] knots = inversion.knots();
        if (!inversion.isCrude() || knots.length > MOST_KNOTS_SHOWN) {
            return chart;
        }
        return chart.with(
                Series.curve("Crude cdf", Mark.DASHED, Tone.ALERT, knots, exact::cdf),
                Series.curve("Knots", Mark.RINGS, Tone.ALERT, knots, exact::cdf));
    }

    /** Across from the u axis, and down if asked. A draw that is off the chart is carried to its edge. */
    private Marks path(Marks marks, int i, boolean down) {
        marks.add(view.lower(), u[i]).add(Math.max(view.lower(), Math.min(view.upper(), x[i])), u[i]);
        return (down && view.contains(x[i]) ? marks.add(x[i], 0) : marks).lift();
    }

    private Series uniforms(int from, int to) {
        double[] edge = new double[to - from];
        Arrays.fill(edge, view.lower() + 0.006 * view.width());
        return Series.of("Uniform u", Mark.TRIANGLES, Tone.SECOND, edge, Arrays.copyOfRange(u, from, to));
    }

    private Series draws(int from, int to) {
        return Series.of(
                "Draw " + variable, Mark.POINTS, Tone.MAIN, Arrays.copyOfRange(x, from, to), new double[to - from]);
    }

    Chart carried() {
        int count = Math.min(CARRIED, u.length);
        Marks paths = new Marks();
        IntStream.range(0, count).forEach(i -> path(paths, i, true));
        long hidden =
                IntStream.range(0, count).filter(i -> !view.contains(x[i])).count();
        String crowding = exact.kind() == Distribution.Kind.CONTINUOUS
                ? "They crowd together where the cdf is steep."
                : "A jump catches as many as it is tall.";
        return backdrop("The first " + count + " uniforms, carried across to the cdf and down. " + crowding
                        + (hidden > 0 ? " Not shown: " + hidden + " outside this range." : ""))
                .with(paths.as("", Mark.THIN, Tone.MAIN), uniforms(0, count), draws(0, count));
    }

    Chart quantiles(Sample sample) {
        Chart chart = FitCharts.quantiles(variable, sample, "the target", exact::quantile);
        return exact.kind() != Distribution.Kind.DISCRETE
                ? chart
                : Chart.of(
                        chart.title(),
                        "Quantiles should lie on the line. One that falls right at the edge of a jump can tip onto the next value by chance.",
                        chart.x(),
                        chart.y(),
                        chart.series());
    }

    Chart errors() {
        Inverse inverse = inversion.inverses().get();
        double unit = inversion.isCrude() ? 1 : 1e-12;
        return Chart.of(
                "Error of the inverse",
                inversion.isCrude()
                        ? "The gap between u and the true cdf of its draw. It is 0 at each knot, and swells between them."
                        : "The gap between u and the cdf of its draw, in millionths of a millionth. It ripples, since each polynomial is exact at six points.",
                Scale.linear("u", new Interval(0, 1)),
                Scale.linear("F(" + variable + ") − u" + (inversion.isCrude() ? "" : ", in units of 1e-12")),
                List.of(Series.curve(
                        "u-error",
                        Mark.THIN,
                        Tone.MAIN,
                        new Interval(0.0005, 0.9995).grid(700),
                        at -> (exact.cdf(inverse.at(at)) - at) / unit)));
    }

    Walkthrough walkthrough() {
        String curve = inversion.isCrude() ? "the crude cdf" : "the cdf";
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < u.length; i++) {
            String share = Text.number(u[i], 4);
            String value = variable + " = " + Text.number(x[i], exact.kind() == Distribution.Kind.DISCRETE ? 10 : 5);
            double jump = inversion.isCrude() ? 0 : exact.mass(x[i]);
            String meeting = jump > 1e-9
                    ? "u = " + share + " falls in the cdf's jump from " + Text.number(exact.cdf(x[i]) - jump, 4)
                            + " to " + Text.number(exact.cdf(x[i]), 4) + ", at " + value + "."
                    : "Going across, " + curve + " reaches " + share + " at " + value + ".";
            steps.add(new Step(
                    0,
                    "Uniform number " + (i + 1) + " is u = " + share + ".",
                    List.of(uniforms(i, i + 1)),
                    List.of(Series.point(
                            "", Mark.RINGS, Tone.INK, uniforms(i, i + 1).x()[0], u[i]))));
            steps.add(new Step(
                    1, meeting, List.of(), List.of(path(new Marks(), i, false).as("", Mark.LINE, Tone.MAIN))));
            steps.add(new Step(
                    2,
                    "Draw " + (i + 1) + " is " + value + (view.contains(x[i]) ? "." : ", off the chart."),
                    List.of(draws(i, i + 1)),
                    List.of(path(new Marks(), i, true).as("", Mark.LINE, Tone.MAIN))));
        }
        return new Walkthrough(
                List.of(
                        "Draw u uniformly between 0 and 1.",
                        "Go across to " + curve + ": find the smallest " + variable + " with F(" + variable + ") ≥ u.",
                        "Go down: that " + variable + " is the draw."),
                backdrop("Uniforms arrive evenly up the side, and leave along the bottom as draws."),
                steps);
    }
}
