package montecarlo.method.simulation;

import java.util.List;
import java.util.stream.Stream;
import montecarlo.sampling.Tally;
import montecarlo.summary.Extremes;

/** The most extreme draws of each variable. */
record Tails(long n, List<Extremes> ofVariables) implements Tally<Tails> {
    static Tails of(int variables, long n) {
        return new Tails(
                n, Stream.generate(() -> new Extremes(n)).limit(variables).toList());
    }

    @Override
    public void accept(double[][] columns, int count) {
        for (int v = 0; v < columns.length; v++) {
            ofVariables.get(v).add(columns[v], count);
        }
    }

    @Override
    public Tails emptyCopy() {
        return of(ofVariables.size(), n);
    }

    @Override
    public void merge(Tails next) {
        for (int v = 0; v < ofVariables.size(); v++) {
            ofVariables.get(v).merge(next.ofVariables.get(v));
        }
    }
}
