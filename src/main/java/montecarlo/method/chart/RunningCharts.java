package montecarlo.method.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.base.Text;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.summary.Estimate;
import montecarlo.summary.Sample;

/** Charts of an estimate as the draws add up. */
public final class RunningCharts {
    private RunningCharts() {}

    /** The running mean of a variable with its 95% band. */
    public static Chart mean(String variable, Sample sample, double reference) {
        return band(
                "Running mean of " + variable,
                "Mean",
                sample.running().stream().map(Estimate::ofMean).toList(),
                0.95,
                reference);
    }

    /** @param reference NaN if there is none */
    public static Chart band(String title, String label, List<Estimate> path, double level, double reference) {
        List<Estimate> shown = settled(path);
        List<Series> series = new ArrayList<>(
                lineAndBand(label, Text.percent(level) + " interval", Mark.LINE, Tone.MAIN, shown, level));
        double[] draws = series.get(0).x();
        double[] ends = DoubleStream.concat(
                        DoubleStream.of(series.get(0).y()),
                        DoubleStream.of(series.get(0).top()))
                .toArray();
        Interval view = Framing.of(ends);
        if (Double.isFinite(reference)) {
            series.add(Series.stroke(
                    "Reference", Mark.DASHED, Tone.INK, draws[0], reference, draws[draws.length - 1], reference));
            view = view.join(new Interval(reference, reference));
        }
        return Chart.of(
                title,
                "The band is the interval that you would have reported after that many draws.",
                drawsScale(shown),
                Scale.linear(label, view.padded(0.06)),
                series);
    }

    /** A band, then the line through its middle. */
    public static List<Series> lineAndBand(
            String label, String bandLabel, Mark mark, Tone tone, List<Estimate> path, double level) {
        double[] draws = path.stream().mapToDouble(Estimate::draws).toArray();
        double[] values = path.stream().mapToDouble(Estimate::value).toArray();
        double[] half =
                path.stream().mapToDouble(estimate -> estimate.halfWidth(level)).toArray();
        return List.of(
                Series.band(
                        bandLabel,
                        tone,
                        draws,
                        IntStream.range(0, half.length)
                                .mapToDouble(i -> values[i] - half[i])
                                .toArray(),
                        IntStream.range(0, half.length)
                                .mapToDouble(i -> values[i] + half[i])
                                .toArray()),
                Series.of(label, mark, tone, draws, values));
    }

    /** Without the first few estimates, whose intervals would dwarf the rest. */
    public static List<Estimate> settled(List<Estimate> path) {
        long last = path.get(path.size() - 1).draws();
        long first = last >= 3_000 ? 30 : last >= 100 ? 10 : 1;
        return path.stream().filter(estimate -> estimate.draws() >= first).toList();
    }

    public static Scale drawsScale(List<Estimate> path) {
        return Scale.logarithmic("Draws").over(new Interval((double) path.get(0).draws(), (double)
                Math.max(path.get(0).draws() + 1, path.get(path.size() - 1).draws())));
    }
}
