package montecarlo.analysis.inversion;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import montecarlo.analysis.FormulaCurve;
import montecarlo.analysis.Integrals;
import montecarlo.analysis.Landmarks;
import montecarlo.analysis.Magnitudes;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.distribution.Distribution;
import montecarlo.distribution.Uniforms;
import montecarlo.formula.Expr;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.formula.Program;
import montecarlo.formula.WrittenDensity;
import montecarlo.numeric.Integral;
import montecarlo.numeric.Quadrature;
import montecarlo.web.lab.Kind;
import org.apache.commons.rng.UniformRandomProvider;

/** The distribution whose density is a formula on any scale. It draws by numerical inversion. */
public final class TypedDensity implements Distribution, WrittenDensity {
    private static final double WORST_CDF = 1e-6;

    private final Target target;
    private final double logMass;
    private final Program logDensity;
    private final double[] cuts;
    private final CdfTable cdf;
    private final InverseTable inverse;

    private TypedDensity(Target target, CdfTable cdf, Budget budget) {
        this.target = target;
        this.cdf = cdf;
        logMass = cdf.logMass();
        logDensity = Program.compile(Target.NAME, target.logDensity());
        cuts = DoubleStream.of(Landmarks.of(target.formula(), Target.NAME, target.range(), budget)
                        .points())
                .filter(Double::isFinite)
                .toArray();

        inverse = Interpolation.invert(cdf::at, cuts, false, 60, budget);
    }

    /** Refuses a formula that is not a density on its range. */
    public static TypedDensity of(Target target, Budget budget) {
        target.requireDensity(budget);
        Quadrature quadrature = Integrals.quadrature(target.formula(), Target.NAME, target.range(), budget);
        Integral mass = quadrature.integral();
        if (mass.status() == Integral.Status.UNDEFINED && Double.isFinite(mass.where())) {
            throw target.unusableAt(mass.where());
        }
        if (mass.diverges()) {
            throw Refusal.of(infiniteMass(target, mass));
        }
        if (mass.isTrusted() && !(mass.scaled() > 0)) {
            throw Refusal.of("This is 0 everywhere " + target.range() + ", so there is nothing to draw.");
        }
        CdfTable cdf = tabulate(target, quadrature, budget)
                .orElseThrow(
                        () -> Refusal.of(
                                "The area under this could not be found precisely enough to invert it; it may oscillate without end, or be too long. Try a finite range."));
        return new TypedDensity(target, cdf, budget);
    }

    /** Empty where {@link #of} would refuse. The quadrature is that of the target's formula over its range. */
    public static Optional<TypedDensity> ifUsable(Target target, Quadrature quadrature, Budget budget) {
        return tabulate(target, quadrature, budget)
                .filter(cdf -> Interpolation.fitsInDoubles(cdf::at))
                .map(cdf -> new TypedDensity(target, cdf, budget));
    }

    private static Optional<CdfTable> tabulate(Target target, Quadrature quadrature, Budget budget) {
        // The table resolves a strong pole better than the quadrature does, so it has the last word.
        return Optional.of(quadrature)
                .filter(found -> found.integral().scaledError()
                        < 100 * WORST_CDF * found.integral().scaled())
                .map(found -> new CdfTable(new FormulaCurve(target.formula(), List.of(Target.NAME), budget), found))
                .filter(cdf -> cdf.error() < WORST_CDF);
    }

    /** Says where an integral diverges, and what to do. */
    public static String infiniteMass(Target target, Integral mass) {
        String cause = Double.isNaN(mass.where())
                ? ""
                : Double.isInfinite(mass.where())
                        ? ": it does not fall fast enough toward " + (mass.where() > 0 ? "+∞" : "−∞")
                        : ": it grows too fast near " + target.variable() + " = " + Text.number(mass.where(), 4);
        return "The area under this formula is infinite" + cause
                + ". No scaling makes it a density. Cut the range with lower and upper, or change the formula.";
    }

    public InverseTable inverse() {
        return inverse;
    }

    /** The log of the area under the formula as typed. */
    public double logMass() {
        return logMass;
    }

    /** An estimate of the largest error in {@link #cdf}. */
    public double cdfError() {
        return cdf.error();
    }

    @Override
    public Expr density(Expr at) {
        // The digits past these are the quadrature's noise.
        double mass = Math.abs(logMass) < 200 ? Double.parseDouble(Text.number(Math.exp(logMass), 13)) : Double.NaN;
        Expr scaled = mass == 1
                ? target.formula()
                : !Double.isNaN(mass)
                        ? target.formula().over(Expr.of(mass))
                        : Op.EXP.of(Logs.of(target.formula()).log().minus(Expr.of(logMass)));
        return target.range().restrict(scaled, Target.X).substitute(Map.of(Target.NAME, at));
    }

    @Override
    public Kind kind() {
        return Kind.CONTINUOUS;
    }

    @Override
    public double logDensity(double x) {
        return Double.isInfinite(x)
                ? Double.NEGATIVE_INFINITY
                : logDensity.points().applyAsDouble(x) - logMass;
    }

    @Override
    public double cdf(double x) {
        return cdf.at(x);
    }

    @Override
    public double survival(double x) {
        return 1 - cdf.at(x);
    }

    @Override
    public double quantile(double p) {
        return p <= 0 ? lower() : p >= 1 ? upper() : inverse.at(p);
    }

    @Override
    public double upperQuantile(double p) {
        return p <= 0 ? upper() : quantile(Math.min(1 - p, Math.nextDown(1.0)));
    }

    @Override
    public double lower() {
        return target.range().lower();
    }

    @Override
    public double upper() {
        return target.range().upper();
    }

    @Override
    public double[] landmarks() {
        return cuts.clone();
    }

    @Override
    public void fill(UniformRandomProvider random, double[] out, int count) {
        Uniforms.fill(random, out, count);
        inverse.map(out, out, count);
    }

    @Override
    public double drawCost() {
        return InverseTable.COST;
    }

    @Override
    public String description() {
        return "a density " + target.range()
                + (Math.abs(logMass) < 1e-9
                        ? ", with area 1"
                        : ", divided by its area, " + Magnitudes.text(logMass, 6));
    }
}
