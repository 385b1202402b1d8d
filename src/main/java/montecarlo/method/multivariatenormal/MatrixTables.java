package montecarlo.method.multivariatenormal;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.method.Report;
import montecarlo.sampling.multivariate.Covariance;
import montecarlo.sampling.multivariate.CrossProducts;

/** The root, and the covariance of the draws against the one asked for. */
record MatrixTables(Problem problem, CrossProducts products, long n) {
    private interface Cell {
        String at(int row, int column);
    }

    void addTo(Report report) {
        double[][] root = problem.root().rows();
        Covariance asked = problem.covariance();
        table(
                report,
                "The root A",
                "z",
                (i, k) -> Text.number(Math.abs(root[i][k]) < 1e-13 * asked.sd(i) ? 0 : root[i][k], 4),
                "Each row says how much of each independent normal z goes into that variable. " + kind());
        if (n > 1) {
            table(
                    report,
                    "Covariance of the draws (and as asked)",
                    "x",
                    (i, j) -> Text.toError(products.covariance(i, j), error(i, j)) + " ("
                            + Text.number(asked.entry(i, j)) + ")",
                    "The largest gap is " + Text.number(largestGap(), 2) + " standard errors.");
        }
    }

    private String kind() {
        if (problem.byCholesky()) {
            return "It is triangular: each variable brings in one new z.";
        }
        return problem.root().rescaled()
                ? "The variances are so far apart that the correlations were decomposed, and the rows scaled back."
                : "Its columns are the axes of the ellipsoid, the longest first.";
    }

    /** The standard error of a sample covariance of normal draws. */
    private double error(int i, int j) {
        Covariance asked = problem.covariance();
        return Math.hypot(asked.sd(i) * asked.sd(j), asked.entry(i, j)) / Math.sqrt(n - 1.0);
    }

    private double largestGap() {
        double largest = 0;
        for (int i = 0; i < problem.size(); i++) {
            for (int j = 0; j <= i; j++) {
                double gap = Math.abs(
                        products.covariance(i, j) - problem.covariance().entry(i, j));
                largest = gap > 0 ? Math.max(largest, gap / error(i, j)) : largest;
            }
        }
        return largest;
    }

    private void table(Report report, String title, String columnLetter, Cell cell, String note) {
        int size = problem.size();
        report.table(
                title,
                Stream.concat(Stream.of("Variable"), Problem.names(columnLetter, size).stream())
                        .toList(),
                IntStream.range(0, size)
                        .mapToObj(i -> Stream.concat(
                                        Stream.of(problem.name(i)),
                                        IntStream.range(0, size).mapToObj(j -> cell.at(i, j)))
                                .toList())
                        .toList(),
                note);
    }
}
