package montecarlo.sampling.estimate;

import java.util.Arrays;
import java.util.stream.LongStream;
import montecarlo.formula.Program;

/**
 * The independent batches that a stratified or Sobol run is cut into. Points within a batch depend on each other, so
 * the error bar comes from the spread between batches.
 *
 * @param ends the number of points up to the end of each batch
 */
record Batches(long[] ends) {
    private static final int LEAST = 32;

    /**
     * The sizes differ a little. Were they equal, a jump in the integrand would cut the same cell in the same place in
     * every batch, and the batches could all agree by chance.
     */
    static Batches uneven(long n) {
        int count = (int) Math.min(LEAST, n);
        boolean vary = n >= 2 * LEAST * LEAST;
        return new Batches(LongStream.rangeClosed(1, count)
                .map(done -> done * n / count - (vary ? done * (count - done) / 2 : 0))
                .toArray());
    }

    /** Sobol points are even only in powers of two. This leaves under 1/32 of n unused. */
    static Batches ofPowersOfTwo(long n) {
        long size = Long.highestOneBit(Math.max(1, n / LEAST));
        return new Batches(
                LongStream.rangeClosed(1, n / size).map(done -> done * size).toArray());
    }

    long total() {
        return ends[ends.length - 1];
    }

    /** The batch that holds a point. */
    int holding(long index) {
        int found = Arrays.binarySearch(ends, index);
        return found >= 0 ? found + 1 : -found - 1;
    }

    long start(int batch) {
        return batch == 0 ? 0 : ends[batch - 1];
    }

    /** A stretch of a block that lies in one batch. Its first row is that batch's point {@code first}. */
    @FunctionalInterface
    interface Rows {
        void fill(int batch, int first, int from, int to);
    }

    /** Goes through the block that starts at a point, as far as the run goes. */
    void cover(long index, Rows rows) {
        int from = 0;
        for (int batch = holding(index); batch < ends.length && from < Program.BLOCK; batch++) {
            int to = (int) Math.min(Program.BLOCK, ends[batch] - index);
            rows.fill(batch, (int) (index + from - start(batch)), from, to);
            from = to;
        }
    }
}
