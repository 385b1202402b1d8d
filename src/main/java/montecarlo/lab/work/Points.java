package montecarlo.lab.work;

import java.math.BigDecimal;

/** Points are kept to hundredths, so that a total is the sum of the figures shown. */
public final class Points {
    private Points() {}

    static double round(double points) {
        return Math.round(points * 100) / 100.0;
    }

    /** Such as 2 or 1.25. */
    public static String text(double points) {
        return BigDecimal.valueOf(round(points)).stripTrailingZeros().toPlainString();
    }
}
