package montecarlo.analysis.inversion;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.numeric.Curve;
import montecarlo.numeric.Kronrod;

/** A density's mass along one part of its range. */
sealed interface Stretch {
    double lower();

    double upper();

    double mass();

    /** The mass from the lower end to an x inside. */
    double upTo(double x);

    /** The integral of a Chebyshev series through the density (Clenshaw and Curtis 1960). */
    record Series(double lower, double upper, double[] coefficients, double mass, double error) implements Stretch {
        private static final int POINTS = 20;
        private static final double[][] COSINES = IntStream.range(0, POINTS)
                .mapToObj(k -> IntStream.range(0, POINTS)
                        .mapToDouble(j -> Math.cos(Math.PI * k * (j + 0.5) / POINTS))
                        .toArray())
                .toArray(double[][]::new);

        /** Of exp(−logUnit) times a curve that is not negative. */
        static Series of(Curve curve, double logUnit, double lower, double upper) {
            double half = upper / 2 - lower / 2;
            double[] x = new double[POINTS];
            double[] value = new double[POINTS];
            Arrays.setAll(x, j -> lower + half * (1 + COSINES[1][j]));
            curve.evaluate(x, POINTS, value, new double[POINTS]);
            double offset = Math.log(half) - logUnit;
            Arrays.setAll(value, j -> Double.isFinite(value[j]) ? Math.exp(value[j] + offset) : 0);
            double[] series = new double[POINTS + 2];
            for (int k = 0; k < POINTS; k++) {
                for (int j = 0; j < POINTS; j++) {
                    series[k] += value[j] * COSINES[k][j] * (2.0 / POINTS);
                }
            }
            double[] integral = new double[POINTS + 1];
            double mass = 0;
            for (int k = POINTS; k > 0; k--) {
                integral[k] = (series[k - 1] - series[k + 1]) / (2 * k);
                integral[0] += k % 2 == 0 ? -integral[k] : integral[k];
                mass += k % 2 == 0 ? 0 : 2 * integral[k];
            }
            return new Series(
                    lower, upper, integral, mass, Math.abs(series[POINTS - 1]) + Math.abs(series[POINTS - 2]));
        }

        @Override
        public double upTo(double x) {
            double twice = 4 * ((x - lower) / (upper - lower)) - 2;
            double next = 0;
            double after = 0;
            for (int k = POINTS; k > 0; k--) {
                double term = twice * next + (coefficients[k] - after);
                after = next;
                next = term;
            }
            return twice / 2 * next - after + coefficients[0];
        }
    }

    /** A density that is a power of the distance from {@code origin}: the last of a pole, or of a heavy tail. */
    record Power(double lower, double upper, double mass, double origin, double edge, double exponent)
            implements Stretch {
        /** With the mass that the quadrature found. The edge is the end that is neither the pole nor infinite. */
        static Power withMass(
                Kronrod.Panel panel, double mass, double origin, double edge, DoubleUnaryOperator logDensity) {
            double exponent = Math.exp(logDensity.applyAsDouble(edge) + Math.log(Math.abs(edge - origin) / mass));
            return new Power(
                    panel.lower(),
                    panel.upper(),
                    mass,
                    origin,
                    edge,
                    Double.isFinite(panel.upper() - panel.lower()) ? exponent : -exponent);
        }

        /** From the density right beside the pole, where any smooth factor has long been constant. */
        static Power besidePole(Kronrod.Panel panel, double pole, double edge, DoubleUnaryOperator logDensity) {
            double distance = Math.copySign(Math.max(2 * Math.ulp(pole), 0x1p-30 * Math.abs(edge - pole)), edge - pole);
            double nearest = logDensity.applyAsDouble(pole + distance);
            double exponent = 1 + (logDensity.applyAsDouble(pole + 64 * distance) - nearest) / Math.log(64);
            double mass =
                    Math.exp(nearest + Math.log(Math.abs(distance)) + exponent * Math.log((edge - pole) / distance))
                            / exponent;
            return new Power(panel.lower(), panel.upper(), mass, pole, edge, exponent);
        }

        /** The largest relative error in the density, at the edge and closer in. */
        double misfit(DoubleUnaryOperator logDensity) {
            return DoubleStream.of(1, 0x1p-4, 0x1p-12)
                    .map(share -> origin + share * (edge - origin))
                    .map(x -> Math.abs(Math.log(exponent * beyond(x))
                            - Math.log(Math.abs(x - origin))
                            - logDensity.applyAsDouble(x)))
                    .max()
                    .orElseThrow();
        }

        /** The mass past x, going away from the edge. */
        private double beyond(double x) {
            return mass * Math.pow((x - origin) / (edge - origin), exponent);
        }

        @Override
        public double upTo(double x) {
            return edge == upper ? beyond(x) : mass - beyond(x);
        }
    }
}
