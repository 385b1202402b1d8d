package montecarlo.method;

import java.util.List;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Series;

/**
 * A run's first draws, one line of the algorithm at a time.
 *
 * @param algorithm its lines, in plain text
 * @param backdrop the chart before any draw; give its axes fixed ranges, so that they hold still
 */
public record Walkthrough(List<String> algorithm, Chart backdrop, List<Step> steps) {
    /** About how many draws a walkthrough shows. */
    public static final int DRAWS = 200;

    /**
     * @param line the line of the algorithm, from 0
     * @param sentence what happened, with the real numbers
     * @param kept what stays on the chart; series with the same label join up
     * @param passing what is drawn for this step only
     */
    public record Step(int line, String sentence, List<Series> kept, List<Series> passing) {}
}
