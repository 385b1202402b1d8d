package montecarlo.method.chart;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * One set of marks on a chart. A value that is not finite leaves a gap, so one line can hold many strokes.
 *
 * @param label its entry in the legend; empty for none
 * @param top a band's upper edge; empty for other marks
 */
public record Series(
        String label,
        Mark mark,
        Tone tone,

        @JsonSerialize(using = Coordinates.Writer.class) @JsonDeserialize(using = Coordinates.Reader.class)
        double[] x,

        @JsonSerialize(using = Coordinates.Writer.class) @JsonDeserialize(using = Coordinates.Reader.class)
        double[] y,

        @JsonSerialize(using = Coordinates.Writer.class) @JsonDeserialize(using = Coordinates.Reader.class)
        double[] top) {

    /** Series that must be told apart differ in mark as well as in tone. */
    public enum Mark {
        LINE,
        DASHED,
        DOTTED,
        /** A hairline, for traces, contours and guides. */
        THIN,
        /** A line, tinted down to 0. */
        AREA,
        BAND,
        POINTS,
        CROSSES,
        TRIANGLES,
        /** Large rings that pick out a few points. */
        RINGS,
        /** A histogram: x holds the edges, one more than the heights in y. */
        BINS,
        /** A bar at each x, for discrete values. */
        BARS
    }

    /** Roles in a palette that suits colour-blind readers: blue, orange, green, purple, vermilion, black and grey. */
    public enum Tone {
        MAIN,
        SECOND,
        THIRD,
        FOURTH,
        ALERT,
        INK,
        FAINT
    }

    public static Series of(String label, Mark mark, Tone tone, double[] x, double[] y) {
        return new Series(label, mark, tone, x, y, new double[0]);
    }

    public static Series point(String label, Mark mark, Tone tone, double x, double y) {
        return of(label, mark, tone, new double[] {x}, new double[] {y});
    }

    public static Series stroke(String label, Mark mark, Tone tone, double x1, double y1, double x2, double y2) {
        return of(label, mark, tone, new double[] {x1, x2}, new double[] {y1, y2});
    }

    public static Series curve(String label, Mark mark, Tone tone, double[] x, DoubleUnaryOperator function) {
        return of(label, mark, tone, x, DoubleStream.of(x).map(function).toArray());
    }

    public static Series band(String label, Tone tone, double[] x, double[] bottom, double[] top) {
        return new Series(label, Mark.BAND, tone, x, bottom, top);
    }
}
