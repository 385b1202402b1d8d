package montecarlo.method.bayes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.base.Text;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Framing;
import montecarlo.method.chart.Histograms;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.model.Statement;
import montecarlo.model.posterior.ExactPosterior;
import montecarlo.model.posterior.Posterior;
import montecarlo.summary.PairMoments;

/** All the charts of a posterior, in the order of the page. */
record PosteriorCharts(
        SetUp setUp, List<Marginal> marginals, Optional<ExactPosterior> exact, Map<String, Double> estimates) {
    private static final int MOST_CHARTED = 16;
    private static final int MOST_AT_ONCE = 4;
    private static final int MOST_ARRAYS = 3;
    private static final int SCATTERED = 800;

    /** The first parameter, the other lone variables, and as many arrays' elements as there is room for. */
    static List<String> charted(Posterior posterior) {
        List<String> all = posterior.variables();
        return Stream.concat(
                        Stream.of(all.get(0)),
                        all.stream().skip(1).sorted(Comparator.comparingInt(PosteriorCharts::element)))
                .limit(MOST_CHARTED)
                .sorted(Comparator.comparingInt(all::indexOf))
                .toList();
    }

    /** 0 for a lone variable. */
    private static int element(String name) {
        return name.endsWith("]") ? Integer.parseInt(name.substring(name.indexOf('[') + 1, name.length() - 1)) : 0;
    }

    List<Chart> all(List<Chart> ofSampler) {
        Posterior posterior = setUp.posterior;
        List<String> charted = charted(posterior);
        UpdateChart update = new UpdateChart(setUp, exact);
        List<Chart> charts = new ArrayList<>();
        for (String name : charted) {
            int v = posterior.variables().indexOf(name);
            int size = setUp.inference.size();
            Chart chart = v < size
                    ? update.of(v, marginals.get(v), estimates.getOrDefault(name, Double.NaN))
                    : other(marginals.get(v), posterior.others().get(v - size));
            charts.add(charted.size() > MOST_AT_ONCE && v > 0 ? chart.concerning(name) : chart);
        }
        charts.addAll(Math.min(charts.size(), charted.size() > MOST_AT_ONCE ? 1 : MOST_AT_ONCE), arrays());
        charts.addAll(
                ofSampler.stream().filter(chart -> !chart.about().isEmpty()).toList());
        if (setUp.inference.size() > 1) {
            charts.add(joint(marginals.get(0), marginals.get(1)));
        }
        charts.addAll(
                ofSampler.stream().filter(chart -> chart.about().isEmpty()).toList());
        return charts;
    }

    private Chart other(Marginal marginal, Statement step) {
        Chart histogram = marginal.histogram().get();
        Chart chart = step instanceof Statement.Draw draw
                ? exact.flatMap(posterior -> posterior.predictive(draw.law()))
                        .map(density -> Histograms.overlay(histogram, "Exact", density))
                        .orElse(histogram)
                : histogram;
        return new Chart(
                (step instanceof Statement.Draw ? "Posterior predictive of " : "Posterior of ") + marginal.name(),
                "Mean " + Text.toError(marginal.mean().value(), marginal.mean().se()) + ", sd "
                        + Text.number(marginal.sd(), 3) + ". " + chart.caption(),
                chart.x(),
                chart.y(),
                chart.series(),
                false,
                "");
    }

    private List<Chart> arrays() {
        Map<String, List<Marginal>> arrays = marginals.stream()
                .filter(marginal -> element(marginal.name()) > 0)
                .collect(Collectors.groupingBy(
                        marginal -> marginal.name().replaceAll("\\[.*", ""), LinkedHashMap::new, Collectors.toList()));
        List<Chart> charts = new ArrayList<>();
        // What is computed from an array is usually what is wanted of it, so the last come first.
        arrays.forEach((name, elements) -> charts.add(0, intervals(name, elements)));
        return charts.subList(0, Math.min(MOST_ARRAYS, charts.size()));
    }

    private Chart intervals(String array, List<Marginal> elements) {
        Marks intervals = new Marks();
        Marks means = new Marks();
        Marks maxima = new Marks();
        for (Marginal marginal : elements) {
            int at = element(marginal.name());
            intervals.stroke(at, marginal.quantile(0.025), at, marginal.quantile(0.975));
            means.add(at, marginal.mean().value());
            maxima.add(at, estimates.getOrDefault(marginal.name(), Double.NaN));
        }
        boolean estimated = elements.stream()
                .anyMatch(marginal ->
                        !estimates.getOrDefault(marginal.name(), Double.NaN).isNaN());
        Chart chart = Chart.of(
                "The elements of " + array,
                "Each element's posterior mean and 95% credible interval"
                        + (estimated ? ", and what the likelihood alone would say." : "."),
                Scale.linear(
                        "Element",
                        new Interval(
                                0, element(elements.get(elements.size() - 1).name()) + 1)),
                Scale.linear(array),
                List.of(
                        intervals.as("95% interval", Series.Mark.LINE, Series.Tone.MAIN),
                        means.as("Posterior mean", Series.Mark.RINGS, Series.Tone.INK)));
        return estimated
                ? chart.with(maxima.as("Maximum likelihood", Series.Mark.TRIANGLES, Series.Tone.SECOND))
                : chart;
    }

    private static Chart joint(Marginal across, Marginal up) {
        int all = across.draws().length;
        int[] shown = IntStream.iterate(0, i -> i < all, i -> i + Math.max(1, all / SCATTERED))
                .toArray();
        double[] x = IntStream.of(shown).mapToDouble(i -> across.draws()[i]).toArray();
        double[] y = IntStream.of(shown).mapToDouble(i -> up.draws()[i]).toArray();
        return Chart.of(
                "Joint posterior of " + across.name() + " and " + up.name(),
                Text.count(shown.length) + " draws. Their correlation is "
                        + Text.toError(
                                PairMoments.of(across.draws(), up.draws(), 0, all)
                                        .correlation(),
                                0.1) + ".",
                Scale.linear(across.name(), Framing.of(x).padded(0.04)),
                Scale.linear(up.name(), Framing.of(y).padded(0.04)),
                List.of(Series.of("Draws", Series.Mark.POINTS, Series.Tone.MAIN, x, y)));
    }
}
