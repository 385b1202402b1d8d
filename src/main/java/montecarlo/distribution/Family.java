package montecarlo.distribution;

import static montecarlo.distribution.Parameter.Domain.CHANCE;
import static montecarlo.distribution.Parameter.Domain.COUNT;
import static montecarlo.distribution.Parameter.Domain.MEAN_COUNT;
import static montecarlo.distribution.Parameter.Domain.POSITIVE;
import static montecarlo.distribution.Parameter.Domain.PROBABILITY;
import static montecarlo.distribution.Parameter.Domain.REAL;
import static montecarlo.distribution.Parameter.Domain.WHOLE;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import org.apache.commons.rng.UniformRandomProvider;

/** The named families, with R's parameters. */
public enum Family implements Recipe {
    UNIFORM("unif u", Parameter.of("min a lower", REAL, 0), Parameter.of("max b upper", REAL, 1)),
    NORMAL("norm n gaussian", Parameter.of("mean mu loc", REAL, 0), Parameter.of("sd sigma scale", POSITIVE, 1)),
    EXPONENTIAL("exp expon expo", Parameter.of("rate lambda", POSITIVE, 1)),
    GAMMA("gamma ga gam", Parameter.of("shape alpha", POSITIVE), Parameter.of("rate beta", POSITIVE, 1)),
    BETA("beta be", Parameter.of("a shape1 alpha", POSITIVE), Parameter.of("b shape2 beta", POSITIVE)),
    CAUCHY("cauchy", Parameter.of("location loc", REAL, 0), Parameter.of("scale", POSITIVE, 1)),
    T("t student studentt student_t", Parameter.of("df nu", POSITIVE)),
    LAPLACE(
            "laplace doubleexponential",
            Parameter.of("location loc mu", REAL, 0),
            Parameter.of("scale b", POSITIVE, 1)),
    LOGNORMAL("lnorm lognorm logn", Parameter.of("meanlog mu", REAL, 0), Parameter.of("sdlog sigma", POSITIVE, 1)),
    CHISQ("chisq chi2 chisquare chisquared", Parameter.of("df nu", POSITIVE)),
    F("f", Parameter.of("df1", POSITIVE), Parameter.of("df2", POSITIVE)),
    WEIBULL("weibull", Parameter.of("shape", POSITIVE), Parameter.of("scale", POSITIVE, 1)),
    PARETO("pareto", Parameter.of("scale xm", POSITIVE), Parameter.of("shape alpha", POSITIVE)),
    LOGISTIC("logis", Parameter.of("location loc", REAL, 0), Parameter.of("scale", POSITIVE, 1)),
    TRIANGULAR("tri triang triangle", Parameter.of("min", REAL), Parameter.of("mode", REAL), Parameter.of("max", REAL)),
    BERNOULLI("bern ber", Parameter.of("p prob", PROBABILITY)),
    BINOMIAL("binom bin", Parameter.of("size n", COUNT), Parameter.of("p prob", PROBABILITY)),
    POISSON("pois po poi", Parameter.of("mean lambda mu rate", MEAN_COUNT)),
    GEOMETRIC("geom geo", Parameter.of("p prob", CHANCE)),
    NEGBINOMIAL("nbinom nb negbin negativebinomial", Parameter.of("size r", POSITIVE), Parameter.of("p prob", CHANCE)),
    HYPERGEOMETRIC("hyper hypergeom", Parameter.of("m", COUNT), Parameter.of("n", COUNT), Parameter.of("k", COUNT)),
    DISCRETEUNIFORM("dunif du", Parameter.of("min a", WHOLE), Parameter.of("max b", WHOLE));

    private final List<String> shortNames;
    private final List<Parameter> parameters;

    Family(String shortNames, Parameter... parameters) {
        this.shortNames = List.of(shortNames.split(" "));
        this.parameters = List.of(parameters);
    }

    /** Finds a family by its name or a short name, in any letter case. */
    public static Optional<Family> named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        // "dunif" is R's uniform density; it is short for this family only after d, p or q.
        return Stream.of(values())
                .filter(f -> !lower.equals("dunif") && (f.label().equals(lower) || f.shortNames.contains(lower)))
                .findFirst();
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What follows d, p or q in the names of its functions, such as "norm". */
    public String suffix() {
        return shortNames.get(0);
    }

    /** The short names that {@link #named} knows it by. */
    public List<String> otherNames() {
        return shortNames.stream()
                .filter(name -> !name.equals(label()) && named(name).isPresent())
                .toList();
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public int arity() {
        return parameters.size();
    }

    @Override
    public Distribution.Kind kind() {
        return compareTo(BERNOULLI) >= 0 ? Distribution.Kind.DISCRETE : Distribution.Kind.CONTINUOUS;
    }

    @Override
    public Distribution make(double... values) {
        check(values);
        double[] own = values.clone();
        return kind() == Distribution.Kind.DISCRETE ? CountFamily.of(this, own) : new ContinuousFamily(this, own);
    }

    /** One draw, for parameters that change from draw to draw. */
    public double draw(UniformRandomProvider random, double[] values) {
        check(values);
        return Variates.draw(this, random, values);
    }

    /** Whether a shape is so large that the series for the cdf would not converge. */
    public boolean isBeyondSeries(double[] p) {
        return shapes(p).anyMatch(shape -> shape > 1e10);
    }

    private DoubleStream shapes(double[] p) {
        return DoubleStream.of(p).limit(this == BETA || this == F ? 2 : this == GAMMA || this == CHISQ ? 1 : 0);
    }

    /** Refuses typed parameters that are valid, but too extreme for the distribution's functions to be computed. */
    public void requireComputable(double[] p) {
        if (isBeyondSeries(p) || shapes(p).anyMatch(shape -> shape < 1e-6)) {
            throw Refusal.of(
                    "In " + label() + ", a shape or a number of degrees of freedom must be from 1e-6 to 1e10.");
        }
        for (int i = 0; i < p.length; i++) {
            if (Math.abs(p[i]) > 1e150 || parameters.get(i).domain() == POSITIVE && p[i] < 1e-150) {
                throw Refusal.of("In " + label() + ", " + parameters.get(i).name()
                        + " is too far from 1 to compute with. The limits are 1e-150 and 1e150.");
            }
        }
    }

    private void check(double[] p) {
        for (int i = 0; i < p.length; i++) {
            parameters.get(i).check(label(), p[i]);
        }
        String rule = switch (this) {
            case UNIFORM -> p[0] < p[1] && Double.isFinite(p[1] - p[0]) ? "" : "min must be below max";
            case DISCRETEUNIFORM -> p[0] <= p[1] ? "" : "min must not be above max";
            case TRIANGULAR ->
                p[0] <= p[1] && p[1] <= p[2] && p[0] < p[2] ? "" : "mode must lie between min and a larger max";
            case HYPERGEOMETRIC ->
                p[2] <= Math.min(1e6, p[0] + p[1]) ? "" : "k, the number drawn, must be at most m + n and at most 1e6";
            case GEOMETRIC -> p[0] >= 1e-7 ? "" : "p must be at least 1e-7";
            case NEGBINOMIAL ->
                (p[0] + 10) * (1 - p[1]) / p[1] <= 2e8 ? "" : "the mean must be under 2e8, so p must be larger";
            default -> "";
        };
        if (!rule.isEmpty()) {
            String given = DoubleStream.of(p).mapToObj(Text::number).collect(Collectors.joining(", "));
            throw Refusal.of("In " + label() + "(" + given + "), " + rule + ".");
        }
    }

    String describe(double[] p) {
        String a = Text.number(p[0]);
        String b = p.length > 1 ? Text.number(p[1]) : "";
        return switch (this) {
            case UNIFORM -> "uniform from " + a + " to " + b;
            case NORMAL ->
                "normal with mean " + a + " and standard deviation " + b + " (variance " + Text.number(p[1] * p[1])
                        + ")";
            case EXPONENTIAL -> "exponential with rate " + a + " (mean " + Text.number(1 / p[0]) + ")";
            case GAMMA ->
                "gamma with shape " + a + " and rate " + b + " (scale " + Text.number(1 / p[1]) + ", mean "
                        + Text.number(p[0] / p[1]) + ")";
            case T -> "Student's t with " + a + " degrees of freedom";
            case CHISQ -> "chi-squared with " + a + " degrees of freedom";
            case F -> "F with " + a + " and " + b + " degrees of freedom";
            case LOGNORMAL -> "lognormal whose log has mean " + a + " and standard deviation " + b;
            case BINOMIAL -> "binomial: successes in " + a + " trials, each with probability " + b;
            case GEOMETRIC -> "geometric: failures before the first success, which has probability " + a;
            case NEGBINOMIAL -> "negative binomial: failures before " + a + " successes, each with probability " + b;
            case HYPERGEOMETRIC ->
                "hypergeometric: white balls among " + Text.number(p[2]) + " drawn from " + a + " white and " + b
                        + " black";
            case DISCRETEUNIFORM -> "uniform on the whole numbers from " + a + " to " + b;
            case CAUCHY, LAPLACE, WEIBULL, PARETO, BERNOULLI, POISSON ->
                name().charAt(0) + label().substring(1) + withParameters(p);
            case BETA, LOGISTIC, TRIANGULAR -> label() + withParameters(p);
        };
    }

    private String withParameters(double[] p) {
        return " with "
                + Text.list(IntStream.range(0, p.length)
                        .mapToObj(i -> parameters.get(i).name() + " " + Text.number(p[i]))
                        .toList());
    }
}
