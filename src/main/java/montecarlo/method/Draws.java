package montecarlo.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import montecarlo.sampling.Sampling;

/** A run's draws as rows, made on demand so that they are never all in memory. */
public record Draws(List<String> columns, Source source) {
    @FunctionalInterface
    public interface Source {
        /** Hands over each row in order. */
        void forEach(Consumer<List<? extends Number>> rows);
    }

    /** From a replay that gives blocks with one array for each column; any further arrays are left out. */
    public static Draws ofBlocks(List<String> columns, Consumer<Sampling.Sink> replay) {
        return new Draws(
                columns,
                rows -> replay.accept((block, count) -> {
                    for (int i = 0; i < count; i++) {
                        List<Double> row = new ArrayList<>(columns.size());
                        for (int column = 0; column < columns.size(); column++) {
                            row.add(block[column][i]);
                        }
                        rows.accept(row);
                    }
                }));
    }
}
