package montecarlo.method.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.base.Budget;
import montecarlo.method.Compute;
import montecarlo.method.Draws;
import montecarlo.method.Example;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Report;
import montecarlo.method.Result;
import montecarlo.method.Run;
import montecarlo.method.Runs;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Series;
import montecarlo.sampling.Engine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every worked example of every method. */
class ExamplesTest {
    static Stream<Arguments> examples() {
        return Catalog.METHODS.stream()
                .flatMap(method -> Example.of(method).stream()
                        .map(example -> Arguments.argumentSet(method.id() + ": " + example.title(), method, example)));
    }

    /** One run serves all the checks, since some examples take a second. A sound one warns by chance on under 1% of seeds. */
    @ParameterizedTest
    @MethodSource("examples")
    void anExampleRunsAsItsNoteSays(Method method, Example example) {
        Result result = Report.run(method, example.seeded(method), Runs.compute());

        assertThat(result.warningCodes()).containsExactlyInAnyOrderElementsOf(example.warnings());
        assertThat(result.answer().value()).isNotBlank().doesNotContain("NaN", "undefined");
        assertThat(result.charts()).isNotEmpty().allSatisfy(ExamplesTest::assertDrawable);
        assertThat(result.tables())
                .allSatisfy(table -> assertThat(table.rows())
                        .allSatisfy(row -> assertThat(row).hasSameSizeAs(table.header())));
        assertLinkGivesTheSameOnOneThread(method, result);
    }

    private static void assertDrawable(Chart chart) {
        assertThat(List.of(
                        chart.title(),
                        chart.caption(),
                        chart.x().label(),
                        chart.y().label()))
                .as(chart.title())
                .noneMatch(String::isBlank);
        assertThat(chart.series())
                .as(chart.title())
                .anyMatch(series -> DoubleStream.of(series.y()).anyMatch(Double::isFinite));
        for (Series series : chart.series()) {
            assertThat(series.x())
                    .as(chart.title())
                    .hasSize(series.y().length + (series.mark() == Series.Mark.BINS ? 1 : 0));
        }
    }

    private static void assertLinkGivesTheSameOnOneThread(Method method, Result result) {
        try (Engine oneThread = new Engine(1)) {
            Result again = Report.run(method, result.inputs(), new Compute(oneThread, Budget.standard()));
            assertThat(again.link()).isEqualTo(result.link());
            assertThat(again.figures()).isEqualTo(result.figures());
            assertThat(again.quantities()).isEqualTo(result.quantities());
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleHasDrawsAndSteps(Method method, Example example) {
        Run run = method.prepare(new Inputs(method, example.seeded(method)), Runs.compute());
        Draws draws = run.draws(20);
        List<Integer> widths = new ArrayList<>();
        draws.source().forEach(row -> widths.add(row.size()));

        assertThat(widths).hasSizeBetween(1, 20).containsOnly(draws.columns().size());
        assertThat(run.walkthrough().isPresent()).isEqualTo(method.stepsThrough());
        run.walkthrough()
                .ifPresent(walk -> assertThat(walk.steps()).isNotEmpty().allSatisfy(step -> {
                    assertThat(step.line()).isBetween(0, walk.algorithm().size() - 1);
                    assertThat(step.sentence()).isNotBlank().doesNotContain("NaN");
                }));
    }
}
