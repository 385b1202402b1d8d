package montecarlo.formula;

import montecarlo.numeric.LogSpace;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.Trigamma;

/** The functions that are too slow to gain from being inlined into {@link Op#at}. */
final class SpecialFunctions {
    private SpecialFunctions() {}

    static double at(Op op, double a, double b) {
        return switch (op) {
            case CBRT -> Math.cbrt(a);
            case EXPM1 -> Math.expm1(a);
            case LOG1P -> Math.log1p(a);
            case LOG2 ->
                a == Math.scalb(1.0, Math.getExponent(a)) && Double.isFinite(a)
                        ? Math.getExponent(a)
                        : Math.log(a) / Math.log(2);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case ATAN2 -> Math.atan2(a, b);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ASINH ->
                Math.abs(a) > 1e150 ? Math.copySign(Math.log(Math.abs(a)) + Math.log(2), a) : FastMath.asinh(a);
            case ACOSH -> a > 1e150 ? Math.log(a) + Math.log(2) : a < 1 ? Double.NaN : FastMath.acosh(a);
            case ATANH -> (Math.log1p(a) - Math.log1p(-a)) / 2;
            case GAMMA -> gamma(a);
            case LGAMMA -> logAbsGamma(a);
            case DIGAMMA -> Digamma.value(a);
            case TRIGAMMA -> trigamma(a);
            case BETA -> Math.exp(logBeta(a, b));
            case LBETA -> logBeta(a, b);
            case FACTORIAL -> gamma(a + 1);
            case CHOOSE -> choose(a, b);
            case LCHOOSE -> logAbsChoose(a, b);
            case ERF -> Erf.value(a);
            case ERFC -> Erfc.value(a);
            case LOG_ADD -> LogSpace.add(a, b);
            default -> throw new IllegalArgumentException(op + " is not a special function");
        };
    }

    private static double gamma(double x) {
        return x == 0 ? Double.POSITIVE_INFINITY : Gamma.value(x);
    }

    private static double logAbsGamma(double x) {
        if (Double.isInfinite(x) || x <= 0 && x == Math.rint(x)) {
            return Double.POSITIVE_INFINITY;
        }
        return x > 0
                ? LogGamma.value(x)
                : Math.log(Math.PI / Math.abs(Math.sin(Math.PI * (x % 1)))) - LogGamma.value(1 - x);
    }

    /** By reflection below 0, where the library would climb one step at a time. */
    private static double trigamma(double x) {
        return x < 0 ? Math.pow(Math.PI / Math.sin(Math.PI * (x % 1)), 2) - Trigamma.value(1 - x) : Trigamma.value(x);
    }

    private static double logBeta(double a, double b) {
        return a > 0 && b > 0 ? LogBeta.value(a, b) : a >= 0 && b >= 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    }

    private static double logAbsChoose(double n, double k) {
        if (n < 0 && k >= 0 && k == Math.rint(k)) {
            return logAbsChoose(k - n - 1, k);
        }
        return k > -1 && n - k > -1 && n > -1
                ? -Math.log1p(n) - LogBeta.value(k + 1, n - k + 1)
                : logAbsGamma(n + 1) - logAbsGamma(k + 1) - logAbsGamma(n - k + 1);
    }

    private static double choose(double n, double k) {
        double size = Math.exp(logAbsChoose(n, k));
        if (k != Math.rint(k)) {
            return n - k > -1 && k > -1 && n > -1 ? size : Double.NaN;
        }
        double negativeFactors = Math.max(0, k - Math.max(0, Math.floor(n) + 1));
        if (n == Math.rint(n) && size < 0x1p53) {
            size = exactChoose(n < 0 ? k - n - 1 : n, k);
        }
        return negativeFactors % 2 == 1 ? -size : size;
    }

    private static double exactChoose(double n, double k) {
        double product = k < 0 || k > n ? 0 : 1;
        for (int i = 1; i <= Math.min(k, n - k); i++) {
            product = Math.rint(product * (n - i + 1) / i);
        }
        return product;
    }
}
