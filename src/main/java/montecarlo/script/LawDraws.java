package montecarlo.script;

import java.util.List;
import java.util.stream.IntStream;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.distribution.Recipe;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Lookup;
import montecarlo.formula.Op;

/**
 * Writes draws from a distribution as a formula.
 *
 * @param size the code for how many; in Python, empty for one number
 */
record LawDraws(FormulaPrinter printer, String size) {
    Expr of(Law law) {
        List<Expr> p = law.parameters();
        if (law.recipe() instanceof Family family) {
            return new FamilyCalls(printer, family, p).draw(size).leaf();
        }
        if (law.recipe() instanceof Recipe.Moved) {
            return LawFormulas.shiftAndScale(law, of(law.parts().get(0)));
        }
        if (law.recipe() instanceof Recipe.Mixed) {
            return oneOf(law.parts().stream().map(this::of).toList(), law.weights());
        }
        if (law.recipe() instanceof Recipe.Tabled table) {
            return law.isConstant()
                            && law.distribution().lower() < law.distribution().upper()
                    ? sampled(law.distribution())
                    : oneOf(
                            IntStream.range(0, table.size())
                                    .mapToObj(i -> p.get(2 * i))
                                    .toList(),
                            IntStream.range(0, table.size())
                                    .mapToObj(i -> p.get(2 * i + 1))
                                    .toList());
        }
        return law.lookUp(Lookup.QUANTILE, uniform());
    }

    private Expr uniform() {
        return Code.call(printer.language.pick("runif", "rng.random"), size).leaf();
    }

    private Expr sampled(Distribution table) {
        double[] atoms = table.atoms(0).orElseThrow();
        String values = Code.vector(atoms, printer.language).text();
        String masses =
                Code.vector(LawFormulas.masses(table, atoms), printer.language).text();
        return printer.language
                .pick(
                        Code.call("sample", values, size, "replace = TRUE", "prob = " + masses),
                        Code.call("rng.choice", values + (size.isEmpty() ? "" : ", size=" + size), "p=" + masses))
                .leaf();
    }

    /** Each choice in turn is taken with its share of the weight that is left. */
    private Expr oneOf(List<Expr> choices, List<Expr> weights) {
        int last = choices.size() - 1;
        Expr picked =
                last > 0 ? choices.get(last) : Op.IF.of(Op.LESS.of(uniform(), Expr.ONE), choices.get(0), Expr.ZERO);
        Expr left = weights.get(last);
        for (int i = last - 1; i >= 0; i--) {
            left = weights.get(i).plus(left);
            Expr scaled = i == 0 ? uniform() : uniform().times(left);
            picked = Op.IF.of(Op.LESS_OR_EQUAL.of(scaled, weights.get(i)), choices.get(i), picked);
        }
        return picked;
    }
}
