package montecarlo.web.method;

import static java.util.Objects.requireNonNullElse;

import java.util.DoubleSummaryStatistics;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;

/** A chart as a small SVG picture with no axes, in colours that show on light and dark pages alike. */
final class Thumbnail {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 140;
    private static final int MOST_POINTS = 500;

    /** One axis, from data to pixels. */
    private record Ruler(boolean log, double from, double to, double length) {
        static Ruler of(Scale scale, Stream<double[]> values, double length) {
            DoubleSummaryStatistics seen = values.flatMapToDouble(DoubleStream::of)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double from = requireNonNullElse(scale.min(), seen.getMin());
            double to = requireNonNullElse(scale.max(), seen.getMax());
            return scale.log()
                    ? new Ruler(true, Math.log(from), Math.log(to), length)
                    : new Ruler(false, from, to, length);
        }

        double pixels(double value) {
            return Math.max(
                    -length, Math.min(2 * length, length * ((log ? Math.log(value) : value) - from) / (to - from)));
        }

        double unitsPerPixel() {
            return (to - from) / length;
        }

        Ruler widened(double unitsPerPixel) {
            return new Ruler(
                    log, (from + to - unitsPerPixel * length) / 2, (from + to + unitsPerPixel * length) / 2, length);
        }
    }

    private final Ruler across;
    private final Ruler up;

    private Thumbnail(Chart chart) {
        Ruler x = Ruler.of(chart.x(), chart.series().stream().map(Series::x), WIDTH);
        Ruler y = Ruler.of(
                chart.y(), chart.series().stream().flatMap(series -> Stream.of(series.y(), series.top())), HEIGHT);
        double coarser = Math.max(x.unitsPerPixel(), y.unitsPerPixel());
        across = chart.equalScales() ? x.widened(coarser) : x;
        up = chart.equalScales() ? y.widened(coarser) : y;
    }

    static String of(Chart chart) {
        return chart.series().stream()
                .map(new Thumbnail(chart)::path)
                .collect(Collectors.joining(
                        "",
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + WIDTH + " " + HEIGHT
                                + "\" fill=\"none\" stroke-linejoin=\"round\">",
                        "</svg>"));
    }

    private String path(Series series) {
        double[] x = series.x();
        double[] y = series.y();
        String colour = colour(series.tone());
        String stroke = "stroke=\"" + colour + "\" ";
        String tint = "fill=\"" + colour + "\" fill-opacity=\"0.35\"";
        return switch (series.mark()) {
            case LINE, DASHED, DOTTED -> element(line(x, y), stroke + "stroke-width=\"2\"");
            case THIN -> element(line(x, y), stroke + "stroke-width=\"0.7\"");
            case AREA ->
                element(each(x.length - 1, i -> strip(x[i], x[i + 1], 0, 0, y[i], y[i + 1])), tint)
                        + element(line(x, y), stroke + "stroke-width=\"2\"");
            case BAND ->
                element(
                        each(
                                x.length - 1,
                                i -> strip(x[i], x[i + 1], y[i], y[i + 1], series.top()[i], series.top()[i + 1])),
                        tint);
            case BINS -> element(each(y.length, i -> strip(x[i], x[i + 1], 0, 0, y[i], y[i])), tint);
            case BARS ->
                element(
                        each(x.length, i -> shape("M", x[i], 0, x[i], y[i])),
                        stroke + "stroke-width=\"" + Math.max(1, 150 / Math.max(8, x.length)) + "\"");
            case POINTS, CROSSES, TRIANGLES, RINGS ->
                element(
                        each(Math.min(x.length, MOST_POINTS), i -> shape("M", x[i], y[i], x[i], y[i])),
                        stroke + "stroke-width=\"3\" stroke-linecap=\"round\" stroke-opacity=\"0.8\"");
        };
    }

    private String line(double[] x, double[] y) {
        return each(x.length - 1, i -> shape("M", x[i], y[i], x[i + 1], y[i + 1]));
    }

    private String strip(
            double left, double right, double lowLeft, double lowRight, double highLeft, double highRight) {
        return shape("M", left, lowLeft, left, highLeft, right, highRight, right, lowRight);
    }

    /** Straight strokes through the points, given as x and y in turn; nothing if one of them is a gap. */
    private String shape(String command, double... points) {
        StringJoiner path = new StringJoiner(" ", command, "");
        for (int i = 0; i < points.length; i += 2) {
            double x = across.pixels(points[i]);
            double y = HEIGHT - up.pixels(points[i + 1]);
            if (Double.isNaN(x + y)) {
                return "";
            }
            path.add(Math.round(10 * x) / 10.0 + " " + Math.round(10 * y) / 10.0);
        }
        return path.toString();
    }

    private static String each(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(Collectors.joining());
    }

    private static String element(String path, String attributes) {
        return "<path d=\"" + path + "\" " + attributes + "/>";
    }

    private static String colour(Series.Tone tone) {
        return switch (tone) {
            case MAIN -> "#2b8ccc";
            case SECOND -> "#e69f00";
            case THIRD -> "#009e73";
            case FOURTH -> "#cc79a7";
            case ALERT -> "#d55e00";
            case INK -> "#75808c";
            case FAINT -> "#a0a8b0";
        };
    }
}
