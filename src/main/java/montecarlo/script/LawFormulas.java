package montecarlo.script;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Recipe;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Lookup;
import montecarlo.formula.Op;
import montecarlo.formula.Simplifier;
import montecarlo.formula.Trees;
import montecarlo.formula.WrittenDensity;

/** Writes the functions of a distribution that is built from others in terms of those of its parts. */
record LawFormulas(FormulaPrinter printer) {
    private static final Expr AT = Code.atom("at").leaf();

    Expr of(Lookup lookup, Law law, Expr at) {
        if (law.recipe() instanceof Recipe.Moved) {
            return moved(lookup, law, at);
        }
        if (law.recipe() instanceof Recipe.Cut) {
            return cut(lookup, law, at);
        }
        if (lookup == Lookup.LOG_DENSITY) {
            return law.recipe() instanceof Recipe.Mixed ? logOfMixture(law, at) : Op.LOG.of(law.density(at));
        }
        if (lookup == Lookup.UPPER_QUANTILE) {
            return law.lookUp(Lookup.QUANTILE, Expr.ONE.minus(at));
        }
        if (law.recipe() instanceof Recipe.Mixed || !law.isConstant()) {
            return lookup == Lookup.QUANTILE ? inverted(law, at) : summed(lookup, law, at);
        }
        if (lookup == Lookup.SURVIVAL) {
            return Expr.ONE.minus(law.lookUp(Lookup.CDF, at));
        }
        String letter = lookup == Lookup.QUANTILE ? "q" : lookup == Lookup.CDF ? "p" : "d";
        if (law.distribution() instanceof WrittenDensity written) {
            return lookup == Lookup.DENSITY
                    ? written.density(at)
                    : Code.call(
                                    letter + "density",
                                    printer.text(at),
                                    lambda(written.density(AT)),
                                    vector(knots(law.distribution())))
                            .leaf();
        }
        double[] values = law.distribution().atoms(1e-15).orElseThrow();
        return Code.call(letter + "table", printer.text(at), vector(values), vector(masses(law.distribution(), values)))
                .leaf();
    }

    /** Rounded, so that normalising leaves no trace in numbers that were typed. */
    static double[] masses(Distribution table, double[] values) {
        return DoubleStream.of(values)
                .map(value -> Double.parseDouble(Text.number(table.mass(value), 14)))
                .toArray();
    }

    private String vector(double[] values) {
        return Code.vector(values, printer.language).text();
    }

    private String lambda(Expr body) {
        return printer.language.pick("function(at) ", "lambda at: ") + printer.text(body);
    }

    /** Quantiles from tail to tail, as round as their spacing allows, between which a density is tabulated. */
    private static double[] knots(Distribution distribution) {
        double[] exact = DoubleStream.concat(
                        DoubleStream.of(1e-9, 1e-7, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 0.3)
                                .flatMap(p -> DoubleStream.of(distribution.quantile(p), distribution.upperQuantile(p)))
                                // Any closer to an end, the script's grid would round onto a pole there.
                                .filter(x -> Math.min(x - distribution.lower(), distribution.upper() - x)
                                        > 1e5 * Math.ulp(x)),
                        DoubleStream.of(distribution.lower(), distribution.upper()))
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(0, exact.length)
                .mapToDouble(i -> {
                    double gap = Math.min(
                            i == 0 ? Double.MAX_VALUE : exact[i] - exact[i - 1],
                            i + 1 == exact.length ? Double.MAX_VALUE : exact[i + 1] - exact[i]);
                    boolean end = exact[i] == distribution.lower() || exact[i] == distribution.upper();
                    return end ? exact[i] : Double.parseDouble(Text.toError(exact[i], gap));
                })
                .toArray();
    }

    static Expr shiftAndScale(Law law, Expr x) {
        Expr scale = law.parameters().get(1);
        Expr scaled = scale.is(1) ? x : scale.times(x);
        return law.parameters().get(0).is(0) ? scaled : law.parameters().get(0).plus(scaled);
    }

    private static Expr standardised(Law law, Expr x) {
        Expr centred =
                law.parameters().get(0).is(0) ? x : x.minus(law.parameters().get(0));
        return law.parameters().get(1).is(1)
                ? centred
                : centred.over(law.parameters().get(1));
    }

    private static Expr moved(Lookup lookup, Law law, Expr at) {
        Law base = law.parts().get(0);
        Expr scale = law.parameters().get(1);
        Expr size = Simplifier.tidy(Op.ABS.of(scale));
        Expr rising = Op.LESS.of(Expr.ZERO, scale);
        Expr z = standardised(law, at);
        boolean stretched = law.kind() != Distribution.Kind.DISCRETE && !size.is(1);
        Expr same = base.lookUp(lookup, lookup.isQuantile() ? at : z);
        return switch (lookup) {
            case DENSITY -> stretched ? same.over(size) : same;
            case LOG_DENSITY -> stretched ? same.minus(Op.LOG.of(size)) : same;
            case CDF -> Op.IF.of(rising, same, from(base, z));
            case SURVIVAL -> Op.IF.of(rising, same, below(base, z));
            case QUANTILE -> shiftAndScale(law, Op.IF.of(rising, same, base.lookUp(Lookup.UPPER_QUANTILE, at)));
            case UPPER_QUANTILE -> shiftAndScale(law, Op.IF.of(rising, same, base.lookUp(Lookup.QUANTILE, at)));
        };
    }

    private static Expr cut(Lookup lookup, Law law, Expr at) {
        Law base = law.parts().get(0);
        Expr lower = law.parameters().get(0);
        Expr upper = law.parameters().get(1);
        // Far to the right, the cdf rounds to 1 and only the upper tail keeps its digits.
        boolean right = law.isConstant() && base.distribution().cdf(Simplifier.value(lower)) > 0.9;
        Expr start = right ? from(base, lower) : below(base, lower);
        Expr end = isOpen(upper) ? Expr.of(right ? 0 : 1) : base.lookUp(right ? Lookup.SURVIVAL : Lookup.CDF, upper);
        Expr share = right ? less(start, end) : less(end, start);
        Expr inside = isOpen(upper)
                ? Op.LESS_OR_EQUAL.of(lower, at)
                : isOpen(lower)
                        ? Op.LESS_OR_EQUAL.of(at, upper)
                        : Op.AND.of(Op.LESS_OR_EQUAL.of(lower, at), Op.LESS_OR_EQUAL.of(at, upper));
        return switch (lookup) {
            case DENSITY -> Op.IF.of(inside, base.density(at).over(share), Expr.ZERO);
            case LOG_DENSITY -> Op.IF.of(inside, base.logDensity(at).minus(Op.LOG.of(share)), Expr.MINUS_INFINITY);
            case CDF ->
                Op.MIN.of(
                        Op.MAX.of(
                                (right
                                                ? start.minus(base.lookUp(Lookup.SURVIVAL, at))
                                                : less(base.lookUp(Lookup.CDF, at), start))
                                        .over(share),
                                Expr.ZERO),
                        Expr.ONE);
            case SURVIVAL -> Expr.ONE.minus(law.lookUp(Lookup.CDF, at));
            case QUANTILE ->
                right
                        ? base.lookUp(Lookup.UPPER_QUANTILE, start.minus(at.times(share)))
                        : base.lookUp(Lookup.QUANTILE, start.is(0) ? at.times(share) : start.plus(at.times(share)));
            case UPPER_QUANTILE -> law.lookUp(Lookup.QUANTILE, Expr.ONE.minus(at));
        };
    }

    private static boolean isOpen(Expr end) {
        return end.variables().isEmpty() && Double.isInfinite(Simplifier.value(end));
    }

    private static Expr less(Expr a, Expr b) {
        return b.is(0) ? a : a.minus(b);
    }

    /** P(X &lt; x). */
    private static Expr below(Law law, Expr x) {
        return isOpen(x) ? Expr.ZERO : less(law.lookUp(Lookup.CDF, x), mass(law, x));
    }

    /** P(X ≥ x). */
    private static Expr from(Law law, Expr x) {
        Expr above = law.lookUp(Lookup.SURVIVAL, x);
        return law.kind() == Distribution.Kind.CONTINUOUS ? above : above.plus(mass(law, x));
    }

    private static Expr mass(Law law, Expr x) {
        if (law.kind() != Distribution.Kind.MIXED) {
            return law.kind() == Distribution.Kind.DISCRETE ? law.density(x) : Expr.ZERO;
        }
        Expr justBelow = x.minus(Expr.of(1e-6));
        return law.lookUp(Lookup.CDF, x).minus(law.lookUp(Lookup.CDF, justBelow));
    }

    /** The parts that count toward the density: beside a continuous part, atoms do not. */
    private static IntStream dense(Law mixture) {
        return IntStream.range(0, mixture.parts().size())
                .filter(i -> mixture.kind() == Distribution.Kind.DISCRETE
                        || mixture.parts().get(i).kind() != Distribution.Kind.DISCRETE);
    }

    private static Expr logOfMixture(Law law, Expr at) {
        return Trees.join(
                Op.LOG_ADD,
                dense(law)
                        .mapToObj(i -> Op.LOG
                                .of(law.weights().get(i))
                                .plus(law.parts().get(i).logDensity(at)))
                        .toList());
    }

    private static Expr summed(Lookup lookup, Law law, Expr at) {
        List<Expr> p = law.parameters();
        Stream<Expr> terms = law.recipe() instanceof Recipe.Mixed
                ? (lookup == Lookup.DENSITY
                                ? dense(law)
                                : IntStream.range(0, law.parts().size()))
                        .mapToObj(i ->
                                law.weights().get(i).times(law.parts().get(i).lookUp(lookup, at)))
                : IntStream.range(0, p.size() / 2)
                        .mapToObj(i -> p.get(2 * i + 1)
                                .times(
                                        lookup == Lookup.SURVIVAL
                                                ? Op.LESS.of(at, p.get(2 * i))
                                                : (lookup == Lookup.CDF ? Op.LESS_OR_EQUAL : Op.EQUAL)
                                                        .of(p.get(2 * i), at)));
        return terms.reduce(Expr::plus).orElseThrow();
    }

    private Expr inverted(Law law, Expr at) {
        Code root = Code.call("invert", lambda(law.lookUp(Lookup.CDF, AT)), printer.text(at));
        // Bisection ends next to an atom, not on it.
        return (law.kind() == Distribution.Kind.CONTINUOUS
                        ? root
                        : Code.call(
                                printer.language.pick("round", "np.round"),
                                root.text(),
                                law.kind() == Distribution.Kind.DISCRETE ? "6" : "10"))
                .leaf();
    }
}
