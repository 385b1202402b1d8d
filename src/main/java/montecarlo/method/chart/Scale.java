package montecarlo.method.chart;

import montecarlo.analysis.Interval;
import org.jspecify.annotations.Nullable;

/** A chart's axis. An end that is null follows the data; what lies past a fixed end is cut off. */
public record Scale(
        String label,
        boolean log,
        @Nullable Double min,
        @Nullable Double max) {
    public static Scale linear(String label) {
        return new Scale(label, false, null, null);
    }

    public static Scale linear(String label, Interval range) {
        return linear(label).over(range);
    }

    public static Scale logarithmic(String label) {
        return new Scale(label, true, null, null);
    }

    /** An infinite end follows the data. */
    public Scale over(Interval range) {
        return new Scale(label, log, finite(range.lower()), finite(range.upper()));
    }

    private static @Nullable Double finite(double end) {
        return Double.isFinite(end) ? Double.valueOf(end) : null;
    }
}
