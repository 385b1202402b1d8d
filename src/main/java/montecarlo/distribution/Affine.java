package montecarlo.distribution;

import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import org.apache.commons.rng.UniformRandomProvider;

/** The distribution of shift + scale · X. */
record Affine(Distribution base, double shift, double scale) implements Distribution {
    Affine {
        if (!Double.isFinite(shift) || !Double.isFinite(scale) || scale == 0) {
            throw Refusal.of(
                    "A distribution can be shifted by a finite number and multiplied by a finite number other than 0.");
        }
    }

    private double forward(double x) {
        return shift + scale * x;
    }

    private double back(double y) {
        return base.snap((y - shift) / scale);
    }

    @Override
    public Kind kind() {
        return base.kind();
    }

    @Override
    public double logDensity(double x) {
        return base.logDensity(back(x)) - (kind() == Kind.DISCRETE ? 0 : Math.log(Math.abs(scale)));
    }

    @Override
    public double mass(double x) {
        return base.mass(back(x));
    }

    @Override
    public double cdf(double x) {
        return scale > 0 ? base.cdf(back(x)) : Math.min(1, base.survival(back(x)) + mass(x));
    }

    @Override
    public double survival(double x) {
        double at = back(x);
        return scale > 0 ? base.survival(at) : base.cdf(mass(x) > 0 ? Math.nextDown(at) : at);
    }

    @Override
    public double quantile(double p) {
        // Reflection turns ≥ into >, which matters only at an atom.
        return forward(
                scale > 0 ? base.quantile(p) : base.upperQuantile(kind() == Kind.CONTINUOUS ? p : p * (1 - 1e-14)));
    }

    @Override
    public double upperQuantile(double p) {
        return forward(
                scale > 0 ? base.upperQuantile(p) : base.quantile(kind() == Kind.CONTINUOUS ? p : p * (1 + 1e-14)));
    }

    @Override
    public double lower() {
        return forward(scale > 0 ? base.lower() : base.upper());
    }

    @Override
    public double upper() {
        return forward(scale > 0 ? base.upper() : base.lower());
    }

    @Override
    public double snap(double x) {
        return mass(x) > 0 ? forward(back(x)) : x;
    }

    @Override
    public Optional<double[]> atoms(double tail) {
        return base.atoms(tail).map(this::forwardAll);
    }

    @Override
    public double[] landmarks() {
        return forwardAll(base.landmarks());
    }

    private double[] forwardAll(double[] points) {
        return DoubleStream.of(points).map(this::forward).sorted().toArray();
    }

    @Override
    public void fill(UniformRandomProvider random, double[] out, int count) {
        base.fill(random, out, count);
        for (int i = 0; i < count; i++) {
            out[i] = shift + scale * out[i];
        }
    }

    @Override
    public double drawCost() {
        return base.drawCost() + 1;
    }

    @Override
    public String description() {
        return base.description()
                + (scale == 1 ? "" : ", multiplied by " + Text.number(scale))
                + (shift == 0 ? "" : ", shifted by " + Text.number(shift));
    }
}
