package montecarlo.model.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.data.Cell;
import montecarlo.data.DataTable;
import montecarlo.data.Wanted;
import montecarlo.distribution.Family;
import montecarlo.formula.Formulas;
import montecarlo.formula.Simplifier;

/** Says how a model and its data fail to fit together. */
final class Mismatches {
    private static final int MOST_TRIED = 200;

    private Mismatches() {}

    static void requireColumns(String model, Wanted wanted, DataTable table) {
        for (String name : wanted.needed()) {
            if (!table.columns().containsKey(name)) {
                throw Refusal.at(
                        Formulas.positionOf(name, model),
                        Text.quote(name) + " is neither defined in the model nor a column of the data, which has "
                                + table.headings() + "."
                                + Text.nearest(name, wanted.drawn())
                                        .map(near -> " Did you mean " + near + "?")
                                        .orElse(" Give it a prior, as in " + name
                                                + " ~ normal(0, 10), or add the column."));
            }
        }
        if (wanted.drawn().stream().noneMatch(table.columns()::containsKey)) {
            String message = "No ~ line is about the data, so there is no likelihood. The data have " + table.headings()
                    + ", and the ~ lines are about "
                    + Text.list(wanted.drawn().stream().limit(12).toList())
                    + ". Give the observed variable the same name in both; a bare list is called y, and a column of repeats is called frequency.";
            throw new Refusal(Stream.of("data", "model")
                    .map(field -> new Refusal.Fault(field, message, null, List.of()))
                    .toList());
        }
    }

    /** For when the likelihood was 0 at every point tried: blames the first cell that was impossible at all of them, if there is one. */
    static Refusal impossible(Posterior posterior, List<double[]> tried, Budget budget) {
        if (tried.isEmpty()) {
            return Refusal.of(
                    "model",
                    "The priors never give valid values: a distribution always gets a parameter outside its range, such as a negative standard deviation.");
        }
        List<Map.Entry<Integer, Refusal>> faults = new ArrayList<>();
        for (Batch batch : posterior.batches()) {
            RowSum sum = new RowSum(Simplifier.lower(batch.formula()), batch.rows(), posterior.names());
            RowSum.Adder pass = sum.new Adder();
            double[] best = new double[batch.rows().count()];
            Arrays.fill(best, Double.NaN);
            int stride = (int) Math.ceil(tried.size() / Math.max(8, Math.min(MOST_TRIED, 1e8 / sum.cost())));
            for (int t = 0; t < tried.size(); t += stride) {
                budget.spend(sum.cost());
                pass.terms(
                        tried.get(t),
                        (terms, start, count) -> IntStream.range(0, count)
                                .filter(i -> !Double.isFinite(best[start + i])
                                        && !Double.isNaN(terms[i])
                                        && !(best[start + i] > 0 && terms[i] == Double.NEGATIVE_INFINITY))
                                .forEach(i -> best[start + i] = terms[i]));
            }
            IntStream.range(0, best.length)
                    .filter(i -> !Double.isFinite(best[i]))
                    .findFirst()
                    .ifPresent(i ->
                            faults.add(Map.entry(batch.rows().sources()[i], blame(posterior.table(), batch, i, best))));
        }
        return faults.stream()
                .min(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .orElse(
                        Refusal.of(
                                "data",
                                "No values of the parameters were found under which all these data can occur together. Look for a wrong number, or widen the priors."));
    }

    private static Refusal blame(DataTable table, Batch batch, int index, double[] best) {
        int row = batch.rows().sources()[index];
        String place = table.place(row, batch.observed()) + ": ";
        String source = batch.law().recipe() instanceof Family family
                ? "the " + family.label() + "(…) distribution"
                : "the distribution";
        if (Double.isNaN(best[index])) {
            boolean modelsFault = Collections.disjoint(
                    batch.law().variables(), table.columns().keySet());
            String fault = source + " of " + batch.observed().name()
                    + " gets a parameter outside its range, such as a negative standard deviation or a probability above 1, whatever the priors give.";
            return modelsFault
                    ? Refusal.of("model", "In the likelihood, " + fault)
                    : Refusal.of("data", place + "in this row, " + fault);
        }
        Cell cell = batch.observed().cells().get(row);
        if (best[index] > 0) {
            return Refusal.of(
                    "data",
                    place + "the density of " + source + " is infinite at " + cell
                            + ". If the value was rounded, write it as censored, such as <0.05.");
        }
        Interval range = Supports.hull(batch.law().map(formula -> batch.rows().fill(formula, index)));
        boolean whole = Supports.isWhole(batch.law());
        boolean never = cell.upper() < range.lower()
                || cell.lower() > range.upper()
                || whole && !cell.isCensored() && cell.lower() % 1 != 0;
        String values = (whole ? "whole numbers" : "numbers")
                + (Double.isInfinite(range.lower()) ? "" : " from " + Text.number(range.lower()))
                + (Double.isInfinite(range.upper())
                        ? Double.isInfinite(range.lower()) ? "" : " up"
                        : " up to " + Text.number(range.upper()));
        return Refusal.of(
                "data",
                place + source + " in the model cannot give " + cell
                        + (never
                                ? ": it gives " + values + ". Correct the cell, or change the likelihood."
                                : " for any parameters that the priors allow. Correct the cell, or change the model."));
    }
}
