package montecarlo.sampling.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import montecarlo.base.Refusal;
import montecarlo.formula.Expr;
import montecarlo.formula.Program;
import montecarlo.lab.course.Terms;
import montecarlo.model.Simulation;
import montecarlo.sampling.Estimator;
import montecarlo.sampling.Streams;
import montecarlo.summary.Checkpoints;
import montecarlo.summary.Estimate;
import montecarlo.summary.Moments;
import montecarlo.summary.PairMoments;
import montecarlo.summary.Segments;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Estimates an integral by averaging its integrand at random points, by any {@link Technique}. */
public final class Integrator implements Estimator {
    /** A formula whose integral is known. */
    public record Control(Expr formula, double integral) {}

    private final Technique technique;
    private final List<String> variables;
    private final Simulation simulation;
    private final int uniforms;
    private final CheckedFormula contribution;
    private final @Nullable CheckedFormula control;
    private final double controlIntegral;

    /** @param control null unless the technique is the control variate */
    public Integrator(Domain domain, Expr integrand, Technique technique, @Nullable Control control) {
        this.technique = technique;
        this.variables = domain.variables();
        this.simulation = domain.simulation(technique.arrangesUniforms());
        this.uniforms = simulation.variables().size() - variables.size();
        this.contribution = CheckedFormula.of("integrand", variables, domain.weigh(integrand));
        this.control =
                control == null ? null : CheckedFormula.of("control", variables, domain.weigh(control.formula()));
        this.controlIntegral = control == null ? Double.NaN : control.integral();
    }

    public Technique technique() {
        return technique;
    }

    @Override
    public Terms terms() {
        return new Evaluations();
    }

    /** The variables, the term that is averaged, and then the mirrored point or the control's term if there is one. */
    @Override
    public List<String> columnNames() {
        List<String> names = new ArrayList<>(variables);
        names.add(variables.contains("value") ? "averaged value" : "value");
        if (technique == Technique.ANTITHETIC) {
            variables.forEach(name -> names.add("mirrored " + name));
        } else if (control != null) {
            names.add("control value");
        }
        return names;
    }

    @Override
    public double cost() {
        double each =
                simulation.cost() + contribution.direct().cost() + uniforms * (technique.isBatched() ? 12 : 3) + 4;
        return technique == Technique.ANTITHETIC
                ? 2 * each
                : control == null ? each : each + control.direct().cost();
    }

    @Override
    public long termCount(long n) {
        if (technique.isBatched()) {
            return new Batches(technique.batchEnds(n)).total();
        }
        return technique == Technique.ANTITHETIC ? Math.max(1, n / 2) : n;
    }

    @Override
    public long[] segmentEnds(long n) {
        long[] evaluations = Checkpoints.upTo(technique == Technique.ANTITHETIC ? 2 * termCount(n) : n);
        return switch (technique) {
            case STRATIFIED, SOBOL -> technique.batchEnds(n);
            case ANTITHETIC ->
                LongStream.of(evaluations)
                        .map(count -> Math.max(1, count / 2))
                        .distinct()
                        .toArray();
            case PLAIN, CONTROL -> evaluations;
        };
    }

    @Override
    public List<Estimate> path(Segments segments) {
        if (technique.isBatched()) {
            return byBatches(segments.each());
        }
        return segments.cumulative().stream()
                .map(moments -> technique == Technique.CONTROL ? controlled(moments) : averaged(moments.first()))
                .toList();
    }

    private Estimate averaged(Moments terms) {
        return new Estimate(
                terms.count() * (technique == Technique.ANTITHETIC ? 2 : 1),
                terms.mean(),
                terms.se(),
                terms.count() - 1);
    }

    private static List<Estimate> byBatches(List<PairMoments> batches) {
        List<Estimate> path = new ArrayList<>();
        Moments means = Moments.NONE;
        long draws = 0;
        for (PairMoments batch : batches) {
            means = means.merge(new Moments(1, batch.first().mean(), 0));
            draws += batch.first().count();
            path.add(new Estimate(draws, means.mean(), means.se(), means.count() - 1));
        }
        return path;
    }

    /** The least-squares line of the terms on the control's, read off where the control's mean is known to be. */
    private Estimate controlled(PairMoments moments) {
        long n = moments.first().count();
        double spread = moments.second().spread();
        if (n < 3 || !(spread > 1e-13 * Math.abs(moments.second().mean()) * Math.sqrt((double) n))) {
            return averaged(moments.first());
        }
        double gap = moments.second().mean() - controlIntegral;
        double se =
                moments.residualSpread(slope(moments)) * Math.sqrt((1.0 / n + gap / spread * gap / spread) / (n - 2));
        return new Estimate(n, moments.first().mean() - slope(moments) * gap, se, n - 2);
    }

    public static double slope(PairMoments moments) {
        return moments.correlation()
                * moments.first().spread()
                / moments.second().spread();
    }

    /** The moments of single evaluations, which are what plain Monte Carlo would average. */
    public Moments plainMoments(PairMoments moments) {
        return technique == Technique.ANTITHETIC ? moments.second() : moments.first();
    }

    /** One way through the domain's steps and the integrand. */
    private final class Side {
        final Simulation.Pass pass = simulation.pass();
        final double[][] point = Arrays.copyOfRange(pass.columns(), uniforms, pass.columns().length);
        final CheckedFormula.Evaluator evaluator = contribution.new Evaluator();

        double[] evaluate(UniformRandomProvider random, int count) {
            Refusal.blaming("over", () -> {
                pass.run(random);
                return true;
            });
            return evaluator.run(count, point);
        }
    }

    private final class Evaluations implements Terms {
        private final Points points = technique.points();
        private final Side side = new Side();
        private final @Nullable Side mirror = technique == Technique.ANTITHETIC ? new Side() : null;
        private final CheckedFormula.@Nullable Evaluator controls = control == null ? null : control.new Evaluator();
        private double[] values = new double[Program.BLOCK];
        private double @Nullable [] companion;

        @Override
        public void begin(Streams streams, long n) {
            points.begin(streams, n);
        }

        @Override
        public double[] next(UniformRandomProvider random, long index, int count) {
            points.fill(random, index, side.pass.columns(), uniforms);
            double[] own = side.evaluate(random, count);
            if (mirror == null) {
                values = own;
                companion = controls == null ? null : controls.run(count, side.point);
                return values;
            }
            for (int axis = 0; axis < uniforms; axis++) {
                double[] u = side.pass.columns()[axis];
                double[] mirrored = mirror.pass.columns()[axis];
                for (int i = 0; i < Program.BLOCK; i++) {
                    mirrored[i] = 1 - u[i];
                }
            }
            double[] opposite = mirror.evaluate(random, count);
            for (int i = 0; i < count; i++) {
                values[i] = 0.5 * own[i] + 0.5 * opposite[i];
            }
            companion = own;
            return values;
        }

        @Override
        public double @Nullable [] companion() {
            return companion;
        }

        @Override
        public double[][] columns() {
            List<double[]> columns = new ArrayList<>(Arrays.asList(side.point));
            columns.add(values);
            if (mirror != null) {
                columns.addAll(Arrays.asList(mirror.point));
            } else if (companion != null) {
                columns.add(companion);
            }
            return columns.toArray(double[][]::new);
        }
    }
}
