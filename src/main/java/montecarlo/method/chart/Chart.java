package montecarlo.method.chart;

import java.util.List;
import java.util.stream.Stream;

/**
 * A chart, with nothing in it of the library that draws it. Later series are drawn on top. Its size must not grow with n.
 *
 * @param caption what to see in it, and what lies outside its range
 * @param equalScales whether a unit is as long on both axes, so that circles look round
 * @param about empty, or a variable's name: the page then shows one variable's charts at a time
 */
public record Chart(
        String title, String caption, Scale x, Scale y, List<Series> series, boolean equalScales, String about) {
    public static Chart of(String title, String caption, Scale x, Scale y, List<Series> series) {
        return new Chart(title, caption, x, y, List.copyOf(series), false, "");
    }

    public Chart with(Series... more) {
        return new Chart(
                title,
                caption,
                x,
                y,
                Stream.concat(series.stream(), Stream.of(more)).toList(),
                equalScales,
                about);
    }

    public Chart withEqualScales() {
        return new Chart(title, caption, x, y, series, true, about);
    }

    public Chart concerning(String variable) {
        return new Chart(title, caption, x, y, series, equalScales, variable);
    }
}
