package montecarlo.method.multivariatenormal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.base.Text;
import montecarlo.distribution.Family;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.FitCharts;
import montecarlo.method.chart.Histograms;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.RunningCharts;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.sampling.multivariate.Covariance;
import montecarlo.summary.Sample;

/** Pictures of the draws: a pair with its ellipses, whole draws as lines, and each variable alone. */
record CloudCharts(Problem problem, List<Sample> samples) {
    private static final int POINTS = 500;
    private static final int PATHS = 12;
    private static final int MOST_MARGINALS = 8;

    List<Chart> all() {
        List<Chart> charts = new ArrayList<>();
        problem.pair().ifPresent(pair -> charts.add(scatter(pair.across(), pair.up())));
        if (problem.size() >= 5) {
            charts.add(paths());
        }
        IntStream.concat(
                        problem.pair().stream().flatMapToInt(pair -> IntStream.of(pair.across(), pair.up())),
                        IntStream.range(0, problem.size()))
                .distinct()
                .limit(MOST_MARGINALS)
                .sorted()
                .forEach(i -> {
                    String name = problem.name(i);
                    String about = problem.size() > 1 ? name : "";
                    charts.add(marginal(i).concerning(about));
                    charts.add(RunningCharts.mean(name, samples.get(i), problem.mean()[i])
                            .concerning(about));
                });
        return charts;
    }

    private Chart marginal(int i) {
        double sd = problem.covariance().sd(i);
        return sd > 0
                ? FitCharts.histogram(
                        problem.name(i), samples.get(i), "Normal density", Family.NORMAL.make(problem.mean()[i], sd))
                : Histograms.of(problem.name(i), samples.get(i));
    }

    private Chart scatter(int i, int j) {
        int count = Math.min(POINTS, samples.get(i).first().length);
        List<Series> series = new ArrayList<>(List.of(Series.of(
                "Draws",
                Series.Mark.POINTS,
                Series.Tone.MAIN,
                Arrays.copyOf(samples.get(i).first(), count),
                Arrays.copyOf(samples.get(j).first(), count))));
        Covariance covariance = problem.covariance();
        boolean flat = Math.abs(covariance.correlation(i, j)) > 1 - 1e-11 || covariance.sd(i) * covariance.sd(j) == 0;
        String caption = "The first " + Text.count(count) + " draws. ";
        if (flat) {
            caption += "The pair's covariance is singular, so its ellipses have collapsed and the draws lie on a line.";
        } else {
            series.add(ellipse(i, j, 0.5, Series.Mark.DASHED));
            series.add(ellipse(i, j, 0.95, Series.Mark.LINE));
            caption += "The ellipses should hold 50% and 95% of them, and do hold "
                    + Text.percent(inside(i, j, 0.5, count)) + " and " + Text.percent(inside(i, j, 0.95, count)) + ".";
        }
        if (problem.size() == 2 && i != j) {
            series.add(rootColumns(i, j));
            caption += " The strokes from the centre are the root's columns, doubled.";
        }
        double ratio = covariance.sd(i) / covariance.sd(j);
        Chart chart = Chart.of(problem.name(j) + " against " + problem.name(i), caption, scale(i), scale(j), series);
        // Only with equal scales do the SVD's axes look square to each other.
        return problem.size() == 2 && !flat && ratio > 0.4 && ratio < 2.5 ? chart.withEqualScales() : chart;
    }

    private Scale scale(int i) {
        double reach = 3.8 * problem.covariance().sd(i);
        Interval view = new Interval(problem.mean()[i] - reach, problem.mean()[i] + reach);
        return Scale.linear(problem.name(i), reach > 0 ? view : view.padded(0.1));
    }

    /** The squared distance of a normal pair is exponential with mean 2. */
    private static double radius(double share) {
        return Math.sqrt(-2 * Math.log(1 - share));
    }

    private Series ellipse(int i, int j, double share, Series.Mark mark) {
        double rho = problem.covariance().correlation(i, j);
        double wide = radius(share) * problem.covariance().sd(i);
        double tall = radius(share) * problem.covariance().sd(j);
        return new Marks()
                .ellipse(problem.mean()[i], problem.mean()[j], wide, rho * tall, 0, Math.sqrt(1 - rho * rho) * tall)
                .as(Text.percent(share), mark, Series.Tone.INK);
    }

    private double inside(int i, int j, double share, int count) {
        double rho = problem.covariance().correlation(i, j);
        long inside = IntStream.range(0, count)
                .filter(row -> Math.hypot(
                                standard(i, row),
                                (standard(j, row) - rho * standard(i, row)) / Math.sqrt(1 - rho * rho))
                        <= radius(share))
                .count();
        return (double) inside / count;
    }

    private double standard(int i, int row) {
        return (samples.get(i).first()[row] - problem.mean()[i])
                / problem.covariance().sd(i);
    }

    private Series rootColumns(int i, int j) {
        double[][] root = problem.root().rows();
        double[] mean = problem.mean();
        Marks strokes = new Marks();
        for (int k = 0; k < root.length; k++) {
            strokes.stroke(mean[i], mean[j], mean[i] + 2 * root[i][k], mean[j] + 2 * root[j][k]);
        }
        return strokes.as("Root", Series.Mark.LINE, Series.Tone.ALERT);
    }

    private Chart paths() {
        int size = problem.size();
        int count = Math.min(PATHS, samples.get(0).first().length);
        double[] places = new Interval(1, size).grid(size);
        Marks lines = new Marks();
        for (int row = 0; row < count; row++) {
            for (int i = 0; i < size; i++) {
                lines.add(places[i], samples.get(i).first()[row]);
            }
            lines.lift();
        }
        return Chart.of(
                "Whole draws",
                "Each line is one draw of all " + size
                        + " variables. The more that neighbours are correlated, the smoother it is.",
                Scale.linear("Variable's number", new Interval(1, size)),
                Scale.linear("Value"),
                List.of(
                        Series.band("Middle 95% of each variable", Series.Tone.FAINT, places, edge(-1.96), edge(1.96)),
                        lines.as("The first " + count + " draws", Series.Mark.THIN, Series.Tone.MAIN)));
    }

    private double[] edge(double sds) {
        return IntStream.range(0, problem.size())
                .mapToDouble(i -> problem.mean()[i] + sds * problem.covariance().sd(i))
                .toArray();
    }
}
