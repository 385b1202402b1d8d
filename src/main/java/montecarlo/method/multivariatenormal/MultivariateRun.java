package montecarlo.method.multivariatenormal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import montecarlo.base.Text;
import montecarlo.distribution.Family;
import montecarlo.method.Compute;
import montecarlo.method.Draws;
import montecarlo.method.Pair;
import montecarlo.method.Report;
import montecarlo.method.Run;
import montecarlo.method.verdict.SampleChecks;
import montecarlo.sampling.Sampling;
import montecarlo.sampling.Streams;
import montecarlo.sampling.multivariate.Covariance;
import montecarlo.sampling.multivariate.CrossProducts;
import montecarlo.sampling.multivariate.MultivariateSampler;
import montecarlo.script.Language;
import montecarlo.script.Script;
import montecarlo.summary.Estimate;
import montecarlo.summary.FitTest;
import montecarlo.summary.Sample;

/** One run of correlated normal draws. */
record MultivariateRun(Problem problem, long n, long seed, Compute compute) implements Run {
    private Sampling sampling() {
        return new Sampling(
                () -> new MultivariateSampler(problem.mean(), problem.root()), Streams.of(seed), compute.budget());
    }

    @Override
    public void report(Report report) {
        CrossProducts products = new CrossProducts(problem.mean());
        List<Sample> samples = sampling().run(compute.engine(), n, products).samples();
        for (int i = 0; i < problem.size(); i++) {
            report.quantity(problem.name(i), samples.get(i));
        }
        report.figure("correlation", problem.size() > 1 ? products.correlation(0, 1) : Double.NaN);
        report.count("rank", problem.covariance().rank());
        answer(report, products, samples.get(0));
        check(report, samples);
        new CloudCharts(problem, samples).all().forEach(report::chart);
        new MatrixTables(problem, products, n).addTo(report);
    }

    private void answer(Report report, CrossProducts products, Sample first) {
        Covariance covariance = problem.covariance();
        Optional<Pair> varying =
                problem.pair().filter(pair -> Double.isFinite(products.correlation(pair.across(), pair.up())));
        if (varying.isPresent()) {
            int i = varying.get().across();
            int j = varying.get().up();
            double asked = covariance.correlation(i, j);
            double error = (1 - asked * asked) / Math.sqrt((double) n);
            report.answer(
                    "Correlation of " + problem.name(i) + " and " + problem.name(j),
                    Text.toError(products.correlation(i, j), error > 1e-12 ? error : 0),
                    "From " + Text.count(n) + " draws. "
                            + (error > 1e-12
                                    ? "By chance, it strays by about " + Text.number(error, 2) + "."
                                    : "Each of the two fixes the other."),
                    "Asked for: " + Text.number(asked) + ".");
        } else {
            report.answer(
                    "Mean of x1",
                    Text.toError(first.moments().mean(), covariance.sd(0) / Math.sqrt((double) n)),
                    "From " + Text.count(n) + (n > 1 ? " draws." : " draw."),
                    "Asked for: " + Text.number(problem.mean()[0], 12) + ".");
        }
        report.fact("Dimensions", Integer.toString(problem.size()));
        report.fact("Rank", covariance.rank() + (covariance.rank() < problem.size() ? " (singular)" : ""));
    }

    private void check(Report report, List<Sample> samples) {
        Covariance covariance = problem.covariance();
        String chance = "The method is exact, so this is a rare run that fails by chance. Try a new seed.";
        List<double[]> whitening = covariance.whitening();
        SampleChecks.fit(
                report,
                whitening.isEmpty()
                        ? Double.NaN
                        : FitTest.pValue(
                                Sample.of(squaredDistances(samples, whitening)).cells(),
                                Family.CHISQ.make(whitening.size())::cdf),
                "this normal, made on their distances from its centre",
                chance);
        for (int i = 0; i < problem.size(); i++) {
            Estimate mean =
                    new Estimate(n, samples.get(i).moments().mean(), covariance.sd(i) / Math.sqrt((double) n), 1e9);
            SampleChecks.agreement(
                    report, "The mean of " + problem.name(i), mean, problem.mean()[i], 0, problem.size(), chance);
        }
    }

    /** Mahalanobis's, for the first draws. It takes nothing from the root, so a wrong root would show. */
    private double[] squaredDistances(List<Sample> samples, List<double[]> whitening) {
        double[] distances = new double[samples.get(0).first().length];
        double[] along = new double[distances.length];
        for (double[] direction : whitening) {
            Arrays.fill(along, 0);
            for (int i = 0; i < problem.size(); i++) {
                double sd = problem.covariance().sd(i);
                double weight = sd > 0 ? direction[i] / sd : 0;
                double mean = problem.mean()[i];
                double[] x = samples.get(i).first();
                for (int row = 0; row < x.length; row++) {
                    along[row] += weight * (x[row] - mean);
                }
            }
            Arrays.setAll(distances, row -> distances[row] + along[row] * along[row]);
        }
        return distances;
    }

    @Override
    public Draws draws(long most) {
        return Draws.ofBlocks(problem.names(), sink -> sampling().replay(Math.min(n, most), sink));
    }

    @Override
    public Optional<String> script(Language language) {
        return Optional.of(
                MultivariateScript.write(problem, n, new Script(language, "Multivariate normal draws", seed)));
    }
}
