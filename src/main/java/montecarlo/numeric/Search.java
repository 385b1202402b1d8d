package montecarlo.numeric;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Searches over the ordered bit patterns of doubles, which end at the last bit on any scale and any range. */
public final class Search {
    private Search() {}

    /** The smallest x in (low, high] that passes a test which fails at low, passes at high and flips once. */
    public static double first(DoublePredicate test, double low, double high) {
        long failing = rank(low);
        long passing = rank(high);
        while (failing + 1 < passing) {
            long middle = (failing >> 1) + (passing >> 1) + (failing & passing & 1);
            if (test.test(unrank(middle))) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return unrank(passing);
    }

    /** Where a function that has opposite signs at the ends changes sign. It may jump there. */
    public static double signChange(DoubleUnaryOperator function, double low, double high) {
        double a = low;
        double b = high;
        double atA = function.applyAsDouble(a);
        double atB = function.applyAsDouble(b);
        boolean rising = atA < atB;
        int side = 0;
        // False position (the Illinois form) leaves bisection little to do on a smooth function.
        for (int step = 0; step < 14; step++) {
            double x = a + (b - a) * (atA / (atA - atB));
            if (Double.isNaN(x)) {
                break;
            }
            x = Math.max(Math.nextUp(a), Math.min(Math.nextDown(b), x));
            double value = function.applyAsDouble(x);
            if (value == 0) {
                return x;
            }
            if (x >= b || Double.isNaN(value)) {
                break;
            }
            if (value > 0 == rising) {
                b = x;
                atB = value;
                atA = side > 0 ? atA / 2 : atA;
                side = 1;
            } else {
                a = x;
                atA = value;
                atB = side < 0 ? atB / 2 : atB;
                side = -1;
            }
        }
        return first(x -> rising ? function.applyAsDouble(x) >= 0 : function.applyAsDouble(x) <= 0, a, b);
    }

    /** Golden-section search from a point that is at least as high as both ends. Never returns a lower point. */
    public static double peak(DoubleUnaryOperator function, double low, double start, double high) {
        double a = low;
        double b = high;
        double best = start;
        double height = function.applyAsDouble(best);
        for (int step = 0; step < 90; step++) {
            boolean right = b - best > best - a;
            double x = best + 0.3819660112501051 * ((right ? b : a) - best);
            if (x == best) {
                break;
            }
            double value = function.applyAsDouble(x);
            if (value > height) {
                a = right ? best : a;
                b = right ? b : best;
                best = x;
                height = value;
            } else if (right) {
                b = x;
            } else {
                a = x;
            }
        }
        return best;
    }

    private static long rank(double x) {
        long bits = Double.doubleToLongBits(x);
        return bits < 0 ? Long.MIN_VALUE - bits : bits;
    }

    private static double unrank(long rank) {
        return Double.longBitsToDouble(rank < 0 ? Long.MIN_VALUE - rank : rank);
    }
}
