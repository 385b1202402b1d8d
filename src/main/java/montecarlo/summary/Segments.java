package montecarlo.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The moments of the values between one checkpoint and the next, for one stretch of a run. For one thread. */
public final class Segments {
    private final long[] ends;
    private final int firstSegment;
    private final List<PairMoments> parts = new ArrayList<>();
    private long position;

    /** @param ends the draw counts at which segments end, in increasing order */
    public Segments(long[] ends, long start) {
        this.ends = ends;
        int found = Arrays.binarySearch(ends, start);
        firstSegment = found >= 0 ? found + 1 : -found - 1;
        position = start;
    }

    /** @param second a series that goes with the first, or null if there is none */
    public void add(double[] first, double @Nullable [] second, int count) {
        for (int from = 0; from < count; ) {
            if (parts.isEmpty() || position == ends[firstSegment + parts.size() - 1]) {
                parts.add(PairMoments.NONE);
            }
            int last = parts.size() - 1;
            int to = (int) Math.min(count, from + ends[firstSegment + last] - position);
            PairMoments piece = second == null
                    ? PairMoments.alone(Moments.of(first, from, to))
                    : PairMoments.of(first, second, from, to);
            parts.set(last, parts.get(last).merge(piece));
            position += to - from;
            from = to;
        }
    }

    /** Appends the stretch that comes next. */
    public void merge(Segments next) {
        for (int i = 0; i < next.parts.size(); i++) {
            int at = next.firstSegment + i - firstSegment;
            if (at == parts.size()) {
                parts.add(PairMoments.NONE);
            }
            parts.set(at, parts.get(at).merge(next.parts.get(i)));
        }
        position = next.position;
    }

    public List<PairMoments> each() {
        return Collections.unmodifiableList(parts);
    }

    /** The moments of everything up to each checkpoint. */
    public List<PairMoments> cumulative() {
        List<PairMoments> running = new ArrayList<>();
        PairMoments total = PairMoments.NONE;
        for (PairMoments part : parts) {
            total = total.merge(part);
            running.add(total);
        }
        return running;
    }

    public PairMoments total() {
        return parts.stream().reduce(PairMoments.NONE, PairMoments::merge);
    }
}
