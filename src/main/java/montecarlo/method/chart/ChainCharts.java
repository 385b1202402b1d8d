package montecarlo.method.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.base.Text;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.sampling.chain.Correlogram;
import montecarlo.sampling.chain.Trace;

/** Charts of how Markov chains moved. */
public final class ChainCharts {
    private static final List<Tone> TONES = List.of(Tone.MAIN, Tone.SECOND, Tone.THIRD, Tone.FOURTH);
    private static final int MOST_CHAINS = 8;
    private static final int MOST_LAGS = 3_000;

    private ChainCharts() {}

    /** The colour of a chain, counted from 0. */
    public static Tone tone(int chain) {
        return TONES.get(chain % TONES.size());
    }

    /** Each chain's draws in order, at about {@code points} points for all the chains together. */
    public static Chart trace(Trace trace, int points) {
        double[][] chains = trace.spaced();
        int shown = Math.min(MOST_CHAINS, chains.length);
        int length = chains[chains.length - 1].length;
        int gap = Math.max(1, (length * shown + points - 1) / points);
        double[] steps = IntStream.iterate(0, i -> i < length, i -> i + gap)
                .mapToDouble(i -> i * trace.spacing() + 1.0)
                .toArray();
        List<Series> series = IntStream.range(0, shown)
                .mapToObj(c -> Series.of(
                        "Chain " + (c + 1),
                        Mark.THIN,
                        tone(c),
                        steps,
                        IntStream.range(0, steps.length)
                                .mapToDouble(i -> chains[c][i * gap])
                                .toArray()))
                .toList();
        long every = gap * trace.spacing();
        return Chart.of(
                "Trace of " + trace.name(),
                "Chains that have mixed overlap in one level band, with no drift and no long flat stretch."
                        + (every > 1 ? " One step in " + Text.count(every) + " is drawn." : "")
                        + (shown < chains.length ? " These are the first " + shown + " chains." : ""),
                Scale.linear("Step after warm-up", new Interval(0, Math.max(2, (double) length * trace.spacing()))),
                Scale.linear(trace.name()),
                series);
    }

    /** The autocorrelation by lag, as far as it takes to die away. Empty if the draws never vary. */
    public static Optional<Chart> autocorrelation(Trace trace) {
        double time = trace.moments().count() / trace.diagnostics().bulkEss();
        if (!Double.isFinite(time)) {
            return Optional.empty();
        }
        int length = Math.min(trace.first()[trace.first().length - 1].length, (int) Math.max(8_192, 100 * time));
        Correlogram correlogram = new Correlogram(Stream.of(trace.first())
                .map(chain -> Arrays.copyOf(chain, length))
                .toArray(double[][]::new));
        int last = (int) Math.min(length / 2.0, Math.max(20, Math.min(MOST_LAGS, 3 * time)));
        int gap = 1 + last / 50;
        double[] lags =
                IntStream.rangeClosed(0, last / gap).mapToDouble(i -> i * gap).toArray();
        Series bars = Series.curve("Autocorrelation", Mark.BARS, Tone.MAIN, lags, lag -> correlogram.at((int) lag));
        double lowest = DoubleStream.of(bars.y()).filter(Double::isFinite).min().orElse(0);
        return Optional.of(Chart.of(
                "Autocorrelation of " + trace.name(),
                "How alike draws are that lie this many steps apart. The sooner it falls to 0, the better: here one"
                        + " independent draw takes about " + Text.number(time, 2) + " steps.",
                Scale.linear("Lag", new Interval(-gap, (double) last + gap)),
                Scale.linear("Autocorrelation", new Interval(Math.min(-0.1, lowest), 1)),
                List.of(bars)));
    }
}
