package montecarlo.script;

import montecarlo.formula.Op;

/** What the functions of formulas are called in each language. */
final class FunctionNames {
    private FunctionNames() {}

    static String of(Op op, Language language) {
        return language == Language.R ? inR(op) : inPython(op);
    }

    private static String inR(Op op) {
        return switch (op) {
            case MIN -> "pmin";
            case MAX -> "pmax";
            case LOG_ADD -> "log_add";
            default -> op.names().get(0);
        };
    }

    private static String inPython(Op op) {
        return switch (op) {
            case MIN -> "np.minimum";
            case MAX -> "np.maximum";
            case CEILING -> "np.ceil";
            case ASIN, ACOS, ATAN, ATAN2, ASINH, ACOSH, ATANH ->
                "np." + op.names().get(1);
            case LOG_ADD -> "np.logaddexp";
            case GAMMA, DIGAMMA, BETA, ERF, ERFC -> "special." + op.names().get(0);
            case LGAMMA -> "special.gammaln";
            case LBETA -> "special.betaln";
            case CHOOSE -> "special.binom";
            case TRIGAMMA, FACTORIAL, LCHOOSE -> op.names().get(0);
            default -> "np." + op.names().get(0);
        };
    }
}
