package montecarlo.method.simulation;

import java.util.List;
import java.util.stream.Stream;
import montecarlo.sampling.Tally;
import montecarlo.summary.Extremes;

/** The most extreme draws of each variable. */
record ExtremeDraws(long n, List<Extremes> ofVariables) implements Tally<ExtremeDraws> {
    static ExtremeDraws of(int variables, long n) {
        return new ExtremeDraws(
                n, Stream.generate(() -> new Extremes(n)).limit(variables).toList());
    }

    @Override
    public void accept(double[][] columns, int count) {
        for (int v = 0; v < columns.length; v++) {
            ofVariables.get(v).add(columns[v], count);
        }
    }

    @Override
    public ExtremeDraws emptyCopy() {
        return of(ofVariables.size(), n);
    }

    @Override
    public void merge(ExtremeDraws next) {
        for (int v = 0; v < ofVariables.size(); v++) {
            ofVariables.get(v).merge(next.ofVariables.get(v));
        }
    }
}
