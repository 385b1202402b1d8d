package montecarlo.formula;

import java.util.Arrays;

/** One tight loop for each common operation, small enough for the JIT to vectorise. Each agrees with {@link Op#at}. */
final class Kernels {
    private Kernels() {}

    static void run(Op op, double[] a, double[] b, double[] c, double[] out, int n) {
        switch (op) {
            case ADD -> add(a, b, out, n);
            case SUBTRACT -> subtract(a, b, out, n);
            case MULTIPLY -> multiply(a, b, out, n);
            case DIVIDE -> divide(a, b, out, n);
            case MIN -> min(a, b, out, n);
            case MAX -> max(a, b, out, n);
            case NEGATE -> negate(a, out, n);
            case ABS -> abs(a, out, n);
            case SQRT -> sqrt(a, out, n);
            case EXP -> exp(a, out, n);
            case LOG -> log(a, out, n);
            case SIN -> sin(a, out, n);
            case COS -> cos(a, out, n);
            case LESS -> less(a, b, out, n);
            case LESS_OR_EQUAL -> lessOrEqual(a, b, out, n);
            case AND -> and(a, b, out, n);
            case IF -> choose(a, b, c, out, n);
            default -> {
                for (int i = 0; i < n; i++) {
                    out[i] = op.at(a[i], b[i], c[i]);
                }
            }
        }
    }

    private static void add(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] + b[i];
        }
    }

    private static void subtract(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] - b[i];
        }
    }

    private static void multiply(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void divide(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] / b[i];
        }
    }

    private static void min(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.min(a[i], b[i]);
        }
    }

    private static void max(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.max(a[i], b[i]);
        }
    }

    private static void negate(double[] a, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = -a[i];
        }
    }

    private static void abs(double[] a, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.abs(a[i]);
        }
    }

    private static void sqrt(double[] a, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.sqrt(a[i]);
        }
    }

    private static void exp(double[] a, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.exp(a[i]);
        }
    }

    private static void log(double[] a, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.log(a[i]);
        }
    }

    private static void sin(double[] a, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.sin(a[i]);
        }
    }

    private static void cos(double[] a, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Math.cos(a[i]);
        }
    }

    // On random draws a branch is guessed wrong half the time, so conditions are computed from sign bits. The one
    // branch left is for undefined values, and is hardly ever taken. A guard that holds all along, as a
    // support does, is passed over first.

    private static void less(double[] a, double[] b, double[] out, int n) {
        int held = 0;
        while (held < n && a[held] < b[held]) {
            held++;
        }
        Arrays.fill(out, 0, held, 1);
        for (int i = held; i < n; i++) {
            double gap = a[i] - b[i] + 0.0;
            out[i] = Double.isNaN(gap) ? Op.LESS.at(a[i], b[i], 0) : oneIf(Double.doubleToRawLongBits(gap) >> 63);
        }
    }

    private static void lessOrEqual(double[] a, double[] b, double[] out, int n) {
        int held = 0;
        while (held < n && a[held] <= b[held]) {
            held++;
        }
        Arrays.fill(out, 0, held, 1);
        for (int i = held; i < n; i++) {
            double gap = b[i] - a[i] + 0.0;
            out[i] = Double.isNaN(gap)
                    ? Op.LESS_OR_EQUAL.at(a[i], b[i], 0)
                    : oneIf(~Double.doubleToRawLongBits(gap) >> 63);
        }
    }

    private static void and(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Double.isNaN(a[i] + b[i]) ? Op.AND.at(a[i], b[i], 0) : oneIf(nonZero(a[i]) & nonZero(b[i]));
        }
    }

    private static void choose(double[] test, double[] yes, double[] no, double[] out, int n) {
        int held = 0;
        while (held < n && test[held] == 1) {
            held++;
        }
        System.arraycopy(yes, 0, out, 0, held);
        for (int i = held; i < n; i++) {
            long mask = nonZero(test[i]);
            long bits = Double.doubleToRawLongBits(yes[i]) & mask | Double.doubleToRawLongBits(no[i]) & ~mask;
            out[i] = Double.isNaN(test[i]) ? Double.NaN : Double.longBitsToDouble(bits);
        }
    }

    /** All ones unless x is zero. */
    private static long nonZero(double x) {
        return -(Double.doubleToRawLongBits(x) & Long.MAX_VALUE) >> 63;
    }

    private static double oneIf(long mask) {
        return Double.longBitsToDouble(mask & 0x3FF0000000000000L);
    }
}
