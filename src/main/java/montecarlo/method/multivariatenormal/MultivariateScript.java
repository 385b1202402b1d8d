package montecarlo.method.multivariatenormal;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import montecarlo.formula.Expr;
import montecarlo.sampling.multivariate.Covariance;
import montecarlo.script.Script;

/** The same draws in R or Python. */
final class MultivariateScript {
    /** A script holds every draw in memory, so it makes no more values than this. */
    private static final long MOST_VALUES = 20_000_000;

    private static final int MOST_SUMMARIES = 4;

    private MultivariateScript() {}

    static String write(Problem problem, long n, Script script) {
        int size = problem.size();
        if (n > MOST_VALUES / size) {
            script.comment("Fewer draws than on the page, since all of them are held in memory.");
        }
        script.assign("n", Math.min(n, MOST_VALUES / size))
                .lines("mu <- $1", "mu = $1", script.vector(problem.mean()))
                .lines("Sigma <- rbind(", "Sigma = np.array([")
                .indent();
        for (int i = 0; i < size; i++) {
            String row = row(problem.covariance(), i, script);
            script.lines(i + 1 < size ? "c($1)," : "c($1)", "[$1],", row);
        }
        script.outdent().lines(")", "])");
        root(problem, script);
        script.comment("Each row of z holds independent standard normals, and each row of x is one draw.")
                .lines("""
                        z <- matrix(rnorm(n * length(mu)), nrow = n)
                        x <- sweep(z %*% t(A), 2, mu, "+")
                        """, """
                        z = rng.standard_normal((n, len(mu)))
                        x = mu + z @ A.T
                        """)
                .comment("The sample covariance should be close to Sigma.")
                .lines("print(cov(x))", "print(np.cov(x, rowvar=False))");
        if (size > 1 && problem.covariance().sd(0) > 0 && problem.covariance().sd(1) > 0) {
            script.print("correlation", "cor(x[, 1], x[, 2])", "np.corrcoef(x[:, 0], x[:, 1])[0, 1]");
        }
        for (int i = 0; i < Math.min(size, MOST_SUMMARIES); i++) {
            script.printSummary(problem.name(i), script.language().pick("x[, " + (i + 1) + "]", "x[:, " + i + "]"));
        }
        return script.text();
    }

    private static String row(Covariance covariance, int i, Script script) {
        return IntStream.range(0, covariance.size())
                .mapToObj(j -> script.code(Expr.of(covariance.entry(i, j))))
                .collect(Collectors.joining(", "));
    }

    private static void root(Problem problem, Script script) {
        if (problem.byCholesky()) {
            script.comment("Cholesky's root: A is lower triangular, and A times its transpose is Sigma.")
                    .lines("A <- t(chol(Sigma))", "A = np.linalg.cholesky(Sigma)");
        } else if (problem.root().rescaled()) {
            script.comment("The variances are far apart, so decompose the correlations and scale the root back.")
                    .lines("""
                            sds <- sqrt(diag(Sigma))
                            parts <- svd(Sigma / pmax(outer(sds, sds), 1e-300))
                            A <- sds * parts$u %*% diag(sqrt(parts$d), length(mu))
                            """, """
                            sds = np.sqrt(np.diag(Sigma))
                            U, D, _ = np.linalg.svd(Sigma / np.maximum(np.outer(sds, sds), 1e-300))
                            A = sds[:, None] * U * np.sqrt(D)
                            """);
        } else {
            script.comment("Sigma = U D U', so A = U sqrt(D) is a root: A times its transpose is Sigma.")
                    .lines("""
                            parts <- svd(Sigma)
                            A <- parts$u %*% diag(sqrt(parts$d), length(mu))
                            """, """
                            U, D, _ = np.linalg.svd(Sigma)
                            A = U * np.sqrt(D)
                            """);
        }
    }
}
