package montecarlo.formula;

import java.util.List;

/** The operators and functions. NaN means undefined, and spreads unless a condition rules it out. */
public enum Op {
    ADD(2, 1, ""),
    SUBTRACT(2, 1, ""),
    MULTIPLY(2, 1, ""),
    DIVIDE(2, 2, ""),
    NEGATE(1, 1, ""),
    POWER(2, 40, "pow power"),
    MOD(2, 6, "mod"),
    LESS(2, 2, ""),
    LESS_OR_EQUAL(2, 2, ""),
    EQUAL(2, 2, ""),
    NOT_EQUAL(2, 2, ""),
    AND(2, 2, ""),
    OR(2, 2, ""),
    NOT(1, 2, ""),
    IF(3, 4, "ifelse if where"),
    MIN(2, 2, "min pmin minimum fmin"),
    MAX(2, 2, "max pmax maximum fmax"),
    ABS(1, 1, "abs fabs absolute"),
    SIGN(1, 2, "sign sgn"),
    FLOOR(1, 2, "floor"),
    CEILING(1, 2, "ceiling ceil"),
    ROUND(1, 2, "round"),
    TRUNC(1, 2, "trunc"),
    SQRT(1, 3, "sqrt"),
    CBRT(1, 30, "cbrt"),
    EXP(1, 10, "exp"),
    EXPM1(1, 30, "expm1"),
    LOG(1, 12, "log ln"),
    LOG1P(1, 30, "log1p"),
    LOG2(1, 14, "log2"),
    LOG10(1, 14, "log10"),
    SIN(1, 25, "sin"),
    COS(1, 25, "cos"),
    TAN(1, 35, "tan"),
    ASIN(1, 50, "asin arcsin"),
    ACOS(1, 50, "acos arccos"),
    ATAN(1, 50, "atan arctan"),
    ATAN2(2, 70, "atan2 arctan2"),
    SINH(1, 50, "sinh"),
    COSH(1, 50, "cosh"),
    TANH(1, 50, "tanh"),
    ASINH(1, 60, "asinh arcsinh"),
    ACOSH(1, 60, "acosh arccosh"),
    ATANH(1, 60, "atanh arctanh"),
    GAMMA(1, 100, "gamma"),
    LGAMMA(1, 100, "lgamma gammaln loggamma"),
    DIGAMMA(1, 100, "digamma"),
    TRIGAMMA(1, 150, "trigamma"),
    BETA(2, 200, "beta"),
    LBETA(2, 200, "lbeta betaln"),
    FACTORIAL(1, 100, "factorial fact"),
    CHOOSE(2, 250, "choose comb combin nchoosek"),
    LCHOOSE(2, 250, "lchoose"),
    ERF(1, 40, "erf"),
    ERFC(1, 40, "erfc"),
    /** a · b, but 0 where a is 0 even if b is infinite: the log of x^0. Made by rewrites only. */
    WEIGH(2, 2, ""),
    /** log(e^a + e^b). Made by rewrites only. */
    LOG_ADD(2, 45, "");

    private final int arity;
    private final int cost;
    private final List<String> names;

    Op(int arity, int cost, String names) {
        this.arity = arity;
        this.cost = cost;
        this.names = names.isEmpty() ? List.of() : List.of(names.split(" "));
    }

    public int arity() {
        return arity;
    }

    int cost() {
        return cost;
    }

    /** The names by which it is called as a function; the first is its own. */
    public List<String> names() {
        return names;
    }

    public boolean isCondition() {
        return compareTo(LESS) >= 0 && compareTo(NOT) <= 0;
    }

    public Expr of(Expr... arguments) {
        return new Expr.Apply(this, List.of(arguments));
    }

    /** Its value; arguments past its arity are ignored. */
    public double at(double a, double b, double c) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case POWER -> a == 1 && Double.isInfinite(b) ? 1 : Math.pow(a, b);
            case MOD -> a - b * Math.floor(a / b);
            case LESS -> a < b ? 1 : a >= b ? 0 : Double.NaN;
            case LESS_OR_EQUAL -> a <= b ? 1 : a > b ? 0 : Double.NaN;
            case EQUAL -> a == b ? 1 : unlessUndefined(a, b, 0);
            case NOT_EQUAL -> a == b ? 0 : unlessUndefined(a, b, 1);
            case AND -> a == 0 || b == 0 ? 0 : unlessUndefined(a, b, 1);
            case OR -> Math.abs(a) > 0 || Math.abs(b) > 0 ? 1 : unlessUndefined(a, b, 0);
            case NOT -> a == 0 ? 1 : unlessUndefined(a, a, 0);
            case IF -> a == 0 ? c : unlessUndefined(a, a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case CEILING -> Math.ceil(a);
            case ROUND -> Math.rint(a);
            case TRUNC -> a < 0 ? Math.ceil(a) : Math.floor(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case WEIGH -> a == 0 && !Double.isNaN(b) ? 0 : a * b;
            default -> SpecialFunctions.at(this, a, b);
        };
    }

    private static double unlessUndefined(double a, double b, double value) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : value;
    }
}
