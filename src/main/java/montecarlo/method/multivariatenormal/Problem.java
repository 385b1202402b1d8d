package montecarlo.method.multivariatenormal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import montecarlo.base.Refusal;
import montecarlo.method.Inputs;
import montecarlo.method.Pair;
import montecarlo.method.Reading;
import montecarlo.sampling.multivariate.Covariance;
import montecarlo.sampling.multivariate.Root;

/** The distribution that was asked for, and the root that will make it. */
record Problem(double[] mean, Covariance covariance, boolean byCholesky, Root root, Optional<Pair> pair) {
    static Problem read(Inputs inputs) {
        double[][] typed = inputs.read("covariance", Matrices::square);
        Covariance covariance = Refusal.blaming("covariance", () -> new Covariance(typed));
        int size = covariance.size();
        double[] mean =
                inputs.has("mean") ? inputs.read("mean", text -> Matrices.vector(text, size)) : new double[size];
        for (int i = 0; i < size; i++) {
            if (covariance.sd(i) > 0 && covariance.sd(i) < 1e-11 * Math.abs(mean[i])) {
                throw Refusal.of(
                        "mean",
                        "Entry " + (i + 1) + " is so large beside its standard deviation that the draws would be "
                                + "mostly rounding. Use 0, and think of the draws as deviations.");
            }
        }
        boolean byCholesky = inputs.text("root").equals("cholesky");
        if (byCholesky && covariance.rank() < size) {
            throw new Refusal(List.of(
                    new Refusal.Fault(
                            "covariance",
                            "This matrix is singular, of rank " + covariance.rank() + ": it has the eigenvalue 0, "
                                    + "so some variable is constant or is fixed by the others.",
                            null,
                            List.of()),
                    new Refusal.Fault(
                            "root",
                            "Cholesky's method needs a matrix that is not singular. The SVD does not.",
                            null,
                            List.of("svd"))));
        }
        inputs.echo("covariance", Matrices.echo("\\Sigma", typed));
        inputs.echo("mean", inputs.has("mean") ? Matrices.echo("\\mu", mean) : Reading.inWords("Every mean is 0."));
        return new Problem(
                mean,
                covariance,
                byCholesky,
                byCholesky ? Root.byCholesky(covariance) : Root.bySvd(covariance),
                inputs.has("pair")
                        ? Optional.of(inputs.read("pair", text -> Pair.read(text, names("x", size))))
                        : size > 1 ? Optional.of(new Pair(0, 1)) : Optional.empty());
    }

    static List<String> names(String letter, int size) {
        return IntStream.rangeClosed(1, size).mapToObj(i -> letter + i).toList();
    }

    int size() {
        return mean.length;
    }

    List<String> names() {
        return names("x", size());
    }

    String name(int i) {
        return "x" + (i + 1);
    }
}
