package montecarlo.summary;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Spares a search for most values, by cutting the line into narrow slots and noting the first cell in each. Slots are
 * even near the middle of the edges and widen geometrically away from it, so they suit heavy tails too.
 */
final class CellGuide {
    private static final int SLOTS_A_SIDE = 4_096;

    /** Leaves nine bits of a double's fraction: 512 slots for each doubling of the distance. */
    private static final int SHIFT = 43;

    private final double middle;
    private final double width;
    private final long bitsOfWidth;
    private final byte[] firstCell = new byte[2 * SLOTS_A_SIDE];

    /** @param edges at most 256, in order, ending with +∞ */
    CellGuide(double[] edges) {
        double[] finite = DoubleStream.of(edges).filter(Double::isFinite).toArray();
        middle = finite.length == 0 ? 0 : finite[finite.length / 2];
        width = finite.length == 0 ? 1 : finite[2 * finite.length / 3] / 2 - finite[finite.length / 3] / 2;
        bitsOfWidth = Double.doubleToRawLongBits(width);
        for (int cell = 0, from = 0; cell < edges.length; cell++) {
            int to = slot(edges[cell]) + 1;
            Arrays.fill(firstCell, from, to, (byte) cell);
            from = to;
        }
    }

    private int slot(double x) {
        double distance = x - middle;
        int away = (int) (Double.doubleToRawLongBits(Math.abs(distance) + width) - bitsOfWidth >>> SHIFT);
        return SLOTS_A_SIDE + (Math.min(away, SLOTS_A_SIDE - 1) ^ (int) (Double.doubleToRawLongBits(distance) >> 63));
    }

    /** A cell at or before the one that holds x, and seldom more than one before. */
    int cellUpTo(double x) {
        return firstCell[slot(x)] & 0xFF;
    }
}
