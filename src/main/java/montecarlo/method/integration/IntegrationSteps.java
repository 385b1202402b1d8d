package montecarlo.method.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.base.Text;
import montecarlo.method.Walkthrough;
import montecarlo.method.chart.Series;
import montecarlo.sampling.estimate.Domain;
import montecarlo.sampling.estimate.Technique;

/** A run's first draws, told one line of the algorithm at a time. */
final class IntegrationSteps {
    private IntegrationSteps() {}

    static Walkthrough of(Domain domain, Technique technique, IntegrandChart chart) {
        int variables = domain.variables().size();
        boolean paired = technique == Technique.ANTITHETIC;
        List<Walkthrough.Step> steps = new ArrayList<>();
        double sum = 0;
        for (int row = 0; row < Math.min(Walkthrough.DRAWS, chart.count()); row++) {
            List<Series> ring =
                    List.of(Series.point("", Series.Mark.RINGS, Series.Tone.INK, chart.across(row), chart.up(row)));
            String drawn = "Draw " + (row + 1) + " falls at " + point(domain, chart, 0, row)
                    + (paired ? ", and its mirror image at " + point(domain, chart, variables + 1, row) : "") + ".";
            steps.add(new Walkthrough.Step(0, drawn, List.of(), ring));
            String term = Text.number(chart.term(row), 4);
            String found = "The integrand there is " + Text.number(chart.height(row), 4)
                    + (paired
                            ? ". With its mirror image, the pair contributes " + term
                            : chart.term(row) == chart.height(row)
                                    ? ""
                                    : ". Times the size of the region that it stands for, that is " + term)
                    + (technique == Technique.CONTROL
                            ? ". The control gives " + Text.number(chart.column(variables + 1, row), 4)
                            : "")
                    + ".";
            steps.add(new Walkthrough.Step(1, found, List.of(chart.mark(row)), ring));
            sum += chart.term(row);
            steps.add(new Walkthrough.Step(
                    2,
                    "The values so far add up to " + Text.number(sum, 5) + ", and their average is "
                            + Text.number(sum / (row + 1), 5)
                            + (technique == Technique.STRATIFIED
                                    ? ". It is a fair estimate only once every cell has had its draw."
                                    : "."),
                    List.of(),
                    ring));
        }
        return new Walkthrough(algorithm(technique), chart.backdrop(), steps);
    }

    private static List<String> algorithm(Technique technique) {
        String draw = switch (technique) {
            case PLAIN, CONTROL -> "Draw a random point.";
            case ANTITHETIC -> "Draw a point from u, and its mirror image from 1 − u.";
            case STRATIFIED -> "Draw a random point in the next cell.";
            case SOBOL -> "Take the next scrambled Sobol point.";
        };
        return List.of(
                draw,
                "Evaluate the integrand there, and scale it to the whole region.",
                technique == Technique.CONTROL
                        ? "Add it to the average. At the end, correct that by how far the control's average is off."
                        : "Add it to the average.");
    }

    private static String point(Domain domain, IntegrandChart chart, int firstColumn, int row) {
        List<String> names = domain.variables();
        return IntStream.range(0, Math.min(3, names.size()))
                .mapToObj(v -> names.get(v) + " = " + Text.number(chart.column(firstColumn + v, row), 4))
                .collect(Collectors.joining(", ", "", names.size() > 3 ? ", …" : ""));
    }
}
