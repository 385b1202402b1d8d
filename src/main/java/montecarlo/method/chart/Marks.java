package montecarlo.method.chart;

import java.util.stream.DoubleStream;
import montecarlo.analysis.Interval;

/** Gathers the coordinates of one series, point by point. */
public final class Marks {
    private final DoubleStream.Builder xs = DoubleStream.builder();
    private final DoubleStream.Builder ys = DoubleStream.builder();

    public Marks add(double x, double y) {
        xs.add(x);
        ys.add(y);
        return this;
    }

    /** Adds a straight stroke that is joined to nothing. */
    public Marks stroke(double x1, double y1, double x2, double y2) {
        return add(x1, y1).add(x2, y2).lift();
    }

    /** Adds the loop (x, y) + cos(t)·(x1, y1) + sin(t)·(x2, y2). */
    public Marks ellipse(double x, double y, double x1, double y1, double x2, double y2) {
        for (double t : new Interval(0, 2 * Math.PI).grid(61)) {
            add(x + x1 * Math.cos(t) + x2 * Math.sin(t), y + y1 * Math.cos(t) + y2 * Math.sin(t));
        }
        return lift();
    }

    /** Adds a circle round the origin. */
    public Marks circle(double radius) {
        return ellipse(0, 0, radius, 0, 0, radius);
    }

    /** Leaves a gap before the next point. */
    public Marks lift() {
        return add(Double.NaN, Double.NaN);
    }

    /** Call it once, when all has been added. */
    public Series as(String label, Series.Mark mark, Series.Tone tone) {
        return Series.of(label, mark, tone, xs.build().toArray(), ys.build().toArray());
    }
}
