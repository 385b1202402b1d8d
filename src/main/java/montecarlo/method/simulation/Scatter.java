package montecarlo.method.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.base.Text;
import montecarlo.formula.Program;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Framing;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.model.Simulation;
import montecarlo.model.Statement;
import montecarlo.sampling.Streams;
import montecarlo.summary.PairMoments;
import org.apache.commons.rng.UniformRandomProvider;

/** The scatter plot of two variables, with the draws that keep discarded, or split by a yes-or-no result. */
record Scatter(Problem problem, List<Variable> variables, Variable headline, Streams streams) {
    private static final int POINTS = 1_200;

    Optional<Chart> chart() {
        return problem.pair()
                .map(pair -> List.of(variables.get(pair.across()), variables.get(pair.up())))
                .or(this::tellingPair)
                .map(pair -> of(pair.get(0), pair.get(1)));
    }

    /** The two draws that a condition acts on, or else the result against the draw that moves it most. */
    private Optional<List<Variable>> tellingPair() {
        Set<String> drawn = problem.drawSteps().map(Statement::name).collect(Collectors.toSet());
        List<Variable> sources = variables.stream()
                .filter(variable -> drawn.contains(variable.name()) && !variable.isConstant())
                .toList();
        if (sources.size() >= 2 && (problem.hasKeep() || headline.isBinary())) {
            return Optional.of(sources.subList(0, 2));
        }
        return sources.stream()
                .filter(source -> !source.name().equals(headline.name()))
                .max(Comparator.comparingDouble(source ->
                        source.name().matches(".*\\[(?!1]).*") ? -1 : Math.abs(correlation(source, headline))))
                .map(source -> List.of(source, headline));
    }

    private static double correlation(Variable one, Variable other) {
        double[] x = one.sample().first();
        return PairMoments.of(x, other.sample().first(), 0, x.length).correlation();
    }

    private Chart of(Variable across, Variable up) {
        double[] x = across.sample().first();
        double[] y = up.sample().first();
        int count = Math.min(POINTS, x.length);
        List<Series> series = new ArrayList<>();
        Optional<Series> discarded = discarded(across.name(), up.name(), count);
        discarded.ifPresent(series::add);
        if (headline.isBinary()
                && !headline.isConstant()
                && !List.of(across.name(), up.name()).contains(headline.name())) {
            series.add(where(headline.least(), x, y, count, Series.Mark.CROSSES, Series.Tone.SECOND));
            series.add(where(headline.most(), x, y, count, Series.Mark.POINTS, Series.Tone.MAIN));
        } else {
            series.add(Series.of(
                    discarded.isPresent() ? "Kept" : "Draws",
                    Series.Mark.POINTS,
                    Series.Tone.MAIN,
                    Arrays.copyOf(x, count),
                    Arrays.copyOf(y, count)));
        }
        Interval wide = view(series, Series::x);
        Interval tall = view(series, Series::y);
        long outside = IntStream.range(0, count)
                .filter(i -> !wide.contains(x[i]) || !tall.contains(y[i]))
                .count();
        Chart chart = Chart.of(
                up.name() + " against " + across.name(),
                "The first " + Text.count(count) + " draws"
                        + (discarded.isPresent() ? " kept, and some of those discarded." : ".")
                        + (across.isConstant() || up.isConstant()
                                ? ""
                                : " The correlation in the first " + Text.count(x.length) + " is "
                                        + Text.toError(correlation(across, up), 0.1) + ".")
                        + Framing.outside((double) outside / count),
                Scale.linear(across.name(), wide),
                Scale.linear(up.name(), tall),
                series);
        return Math.abs(wide.width() / tall.width() - 1) < 0.1 ? chart.withEqualScales() : chart;
    }

    private static Interval view(List<Series> series, Function<Series, double[]> coordinate) {
        return series.stream()
                .map(coordinate)
                .filter(values -> values.length > 0)
                .map(Framing::of)
                .reduce(Interval::join)
                .orElseThrow()
                .padded(0.03);
    }

    private Series where(double value, double[] x, double[] y, int count, Series.Mark mark, Series.Tone tone) {
        Marks marks = new Marks();
        IntStream.range(0, count)
                .filter(i -> headline.sample().first()[i] == value)
                .forEach(i -> marks.add(x[i], y[i]));
        return marks.as(headline.name() + " = " + Text.number(value), mark, tone);
    }

    /** Only variables made before the first keep have a value in a discarded draw. */
    private Optional<Series> discarded(String across, String up, int keptShown) {
        List<String> early = problem.model().steps().stream()
                .takeWhile(step -> !(step instanceof Statement.Keep))
                .map(Statement::name)
                .toList();
        if (!problem.hasKeep() || !early.contains(across) || !early.contains(up)) {
            return Optional.empty();
        }
        Simulation.Pass pass = problem.simulation().pass();
        UniformRandomProvider random = streams.chunk(0);
        double[] x = pass.columns()[early.indexOf(across)];
        double[] y = pass.columns()[early.indexOf(up)];
        Marks marks = new Marks();
        int kept = 0;
        for (int attempt = 0; kept < keptShown && attempt - kept < POINTS; attempt++) {
            int row = attempt % Program.BLOCK;
            if (row == 0) {
                pass.run(random);
            }
            if (pass.kept()[row]) {
                kept++;
            } else {
                marks.add(x[row], y[row]);
            }
        }
        return Optional.of(marks.as("Discarded", Series.Mark.CROSSES, Series.Tone.FAINT));
    }
}
