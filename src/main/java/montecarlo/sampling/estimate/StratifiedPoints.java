package montecarlo.sampling.estimate;

import montecarlo.formula.Program;
import montecarlo.sampling.Streams;
import org.apache.commons.rng.UniformRandomProvider;

/** One random point in each of a batch's cells. The cube is cut into slabs, and each slab again, all cells of one volume. */
final class StratifiedPoints implements Points {
    private static final double BELOW_ONE = 1 - 0x1p-53;

    private final int[] cell = new int[Program.BLOCK];
    private final int[] cells = new int[Program.BLOCK];
    private Batches batches = Batches.uneven(1);

    @Override
    public void begin(Streams streams, long n) {
        batches = Batches.uneven(n);
    }

    @Override
    public void fill(UniformRandomProvider random, long index, double[][] columns, int dimensions) {
        Points.independent().fill(random, index, columns, dimensions);
        batches.cover(index, (batch, first, from, to) -> {
            int size = (int) (batches.ends()[batch] - batches.start(batch));
            for (int row = from; row < to; row++) {
                cell[row] = first + row - from;
                cells[row] = size;
            }
            double left = size;
            for (int axis = 0; axis < dimensions && left > 1; axis++) {
                int slabs = (int) Math.max(2, Math.round(StrictMath.pow(left, 1.0 / (dimensions - axis))));
                if (axis == dimensions - 1) {
                    placeInCells(columns[axis], from, to);
                } else {
                    placeInSlabs(columns[axis], slabs, from, to);
                }
                left /= slabs;
            }
        });
    }

    private void placeInCells(double[] u, int from, int to) {
        for (int row = from; row < to; row++) {
            u[row] = Math.min(BELOW_ONE, (cell[row] + u[row]) / cells[row]);
        }
    }

    /** A slab is as wide as its share of the cells. */
    private void placeInSlabs(double[] u, int wanted, int from, int to) {
        for (int row = from; row < to; row++) {
            long count = cells[row];
            long slabs = Math.min(wanted, count);
            long slab = ((cell[row] + 1) * slabs - 1) / count;
            int start = (int) (slab * count / slabs);
            int inSlab = (int) ((slab + 1) * count / slabs) - start;
            u[row] = Math.min(BELOW_ONE, (start + u[row] * inSlab) / count);
            cell[row] -= start;
            cells[row] = inSlab;
        }
    }
}
