package montecarlo.script;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Family;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Lookup;
import montecarlo.formula.Op;

/** Calls on one family's functions in base R, SciPy and NumPy, each with its own parameters. */
record FamilyCalls(FormulaPrinter printer, Family family, List<Expr> parameters) {
    private static final Set<Family> WITHOUT_NUMPY_MATCH =
            EnumSet.of(Family.CAUCHY, Family.WEIBULL, Family.PARETO, Family.GEOMETRIC);
    /** Products of a few whole numbers below this stay within R's integers. */
    private static final double SMALL_COUNT = 200;

    Code lookUp(Lookup lookup, Expr at) {
        if (printer.language == Language.R) {
            String option = switch (lookup) {
                case LOG_DENSITY -> ", log = TRUE";
                case SURVIVAL, UPPER_QUANTILE -> ", lower.tail = FALSE";
                default -> "";
            };
            String letter = lookup.isQuantile() ? "q" : lookup == Lookup.CDF || lookup == Lookup.SURVIVAL ? "p" : "d";
            return Code.call(letter + nameInR(), printer.text(at), argumentsInR() + option);
        }
        String density = family.kind() == Distribution.Kind.DISCRETE ? "pmf" : "pdf";
        String function = switch (lookup) {
            case DENSITY -> density;
            case LOG_DENSITY -> "log" + density;
            case CDF -> "cdf";
            case SURVIVAL -> "sf";
            case QUANTILE -> "ppf";
            case UPPER_QUANTILE -> "isf";
        };
        return Code.call(nameInScipy() + "." + function, printer.text(at), argumentsInScipy());
    }

    /** @param size the code for how many; in Python, empty for one number */
    Code draw(String size) {
        boolean whole = family.kind() == Distribution.Kind.DISCRETE;
        if (printer.language == Language.R) {
            Code draws = Code.call("r" + nameInR(), size, argumentsInR());
            Law law = new Law(family, parameters);
            return !whole || law.isConstant() && law.distribution().upperQuantile(1e-9) < SMALL_COUNT
                    ? draws
                    : Code.call("as.numeric", draws.text());
        }
        String sized = size.isEmpty() ? "" : ", size=" + size;
        Code draws = WITHOUT_NUMPY_MATCH.contains(family)
                ? Code.call(nameInScipy() + ".rvs", argumentsInScipy() + sized, "random_state=rng")
                : Code.call("rng." + nameInNumpy(), argumentsInNumpy() + sized);
        return whole ? new Code("1.0 * " + draws.text(), Code.Level.PRODUCT) : draws;
    }

    private String nameInR() {
        return switch (family) {
            case BERNOULLI -> "binom";
            case TRIANGULAR, DISCRETEUNIFORM -> family.label();
            default -> family.suffix();
        };
    }

    private String argumentsInR() {
        return switch (family) {
            case BERNOULLI -> "1, " + all();
            case EXPONENTIAL -> "rate = " + all();
            case GAMMA -> text(0) + ", rate = " + text(1);
            default -> all();
        };
    }

    private String nameInScipy() {
        return "stats."
                + switch (family) {
                    case NORMAL, BINOMIAL, GEOMETRIC, NEGBINOMIAL -> family.suffix();
                    case EXPONENTIAL -> "expon";
                    case LOGNORMAL -> "lognorm";
                    case CHISQ -> "chi2";
                    case WEIBULL -> "weibull_min";
                    case TRIANGULAR -> "triang";
                    case HYPERGEOMETRIC -> "hypergeom";
                    case DISCRETEUNIFORM -> "randint";
                    default -> family.label();
                };
    }

    private String argumentsInScipy() {
        Expr first = parameters.get(0);
        Expr last = parameters.get(parameters.size() - 1);
        Expr width = first.is(0) ? last : last.minus(first);
        return switch (family) {
            case UNIFORM -> "loc=" + text(0) + ", scale=" + printer.text(width);
            case EXPONENTIAL -> "scale=" + reciprocal(first);
            case GAMMA -> text(0) + ", scale=" + reciprocal(last);
            case LOGNORMAL -> text(1) + ", scale=" + printer.text(Op.EXP.of(first));
            case WEIBULL -> text(0) + ", scale=" + text(1);
            case PARETO -> text(1) + ", scale=" + text(0);
            case TRIANGULAR ->
                printer.text(parameters.get(1).minus(first).over(width)) + ", loc=" + text(0) + ", scale="
                        + printer.text(width);
            case GEOMETRIC -> text(0) + ", loc=-1";
            case HYPERGEOMETRIC -> printer.text(first.plus(parameters.get(1))) + ", " + text(0) + ", " + text(2);
            case DISCRETEUNIFORM -> text(0) + ", " + printer.text(last.plus(Expr.ONE));
            default -> all();
        };
    }

    private String nameInNumpy() {
        return switch (family) {
            case T -> "standard_t";
            case CHISQ -> "chisquare";
            case BERNOULLI -> "binomial";
            case NEGBINOMIAL -> "negative_binomial";
            case HYPERGEOMETRIC -> "hypergeometric";
            case DISCRETEUNIFORM -> "integers";
            default -> family.label();
        };
    }

    private String argumentsInNumpy() {
        return switch (family) {
            case EXPONENTIAL, GAMMA -> argumentsInScipy();
            case BERNOULLI -> "1, " + all();
            case BINOMIAL -> whole(0) + ", " + text(1);
            case HYPERGEOMETRIC -> whole(0) + ", " + whole(1) + ", " + whole(2);
            case DISCRETEUNIFORM -> whole(0) + ", " + whole(1) + ", endpoint=True";
            default -> all();
        };
    }

    private String reciprocal(Expr rate) {
        return rate.is(1) ? "1" : printer.text(Expr.ONE.over(rate));
    }

    private String whole(int index) {
        return text(index).matches("-?\\d+") ? text(index) : "np.int64(" + text(index) + ")";
    }

    private String text(int index) {
        return printer.text(parameters.get(index));
    }

    private String all() {
        return parameters.stream().map(printer::text).collect(Collectors.joining(", "));
    }
}
