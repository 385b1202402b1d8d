package montecarlo.method.inversetransform;

import montecarlo.analysis.Target;
import montecarlo.analysis.inversion.Inverted;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Lookup;
import montecarlo.script.Language;
import montecarlo.script.Script;

/** The run, in R or Python. */
final class InversionScript {
    private InversionScript() {}

    static String write(Source source, Inversion inversion, long n, long seed, Language language) {
        Script script = new Script(language, "The inverse transform", seed)
                .reserve("u", "p", "knots", "draws", "low", "high", "middle", "above", "step", "fine", "cdf", "Q");
        script.comment("One uniform number for each draw").assign("n", n).lines("u <- runif(n)", "u = rng.random(n)");
        if (source.distribution() instanceof Inverted typed) {
            boolean isCdf = source.field().equals("cdf");
            script.comment(isCdf ? "The cdf" : "The quantile function")
                    .function(isCdf ? "cdf" : "Q", typed.formula(), Target.NAME);
        }
        if (inversion.isCrude()) {
            crude(script, source, inversion.knots());
        } else if (source.law().isPresent()) {
            script.comment("Carry each through the quantile function")
                    .assign("draws", source.law().get().lookUp(Lookup.QUANTILE, Script.own("u")));
        } else if (source.field().equals("cdf")) {
            bisect(script, source.distribution());
        } else {
            script.assign("draws", "Q(u)");
        }
        return script.comment("What came out")
                .printSummary(Target.NAME, "draws")
                .text();
    }

    private static void bisect(Script script, Distribution exact) {
        double low = Double.isFinite(exact.lower()) ? exact.lower() : Math.floor(exact.quantile(1e-12)) - 1;
        double high = Double.isFinite(exact.upper()) ? exact.upper() : Math.ceil(exact.upperQuantile(1e-12)) + 1;
        double spread = exact.quantile(0.9) - exact.quantile(0.1);
        int halvings = 50 + (spread > 0 ? (int) Math.max(0, Math.log((high - low) / spread) / Math.log(2)) : 0);
        script.comment("Find the smallest x with cdf(x) >= u by bisection, for every u at once")
                .lines("""
                low <- rep($1, n)
                high <- rep($2, n)
                for (step in 1:$3) {
                  middle <- (low + high) / 2
                  above <- cdf(middle) >= u
                  high[above] <- middle[above]
                  low[!above] <- middle[!above]
                }
                draws <- high""", """
                low = np.full(n, $1, dtype=float)
                high = np.full(n, $2, dtype=float)
                for step in range($3):
                    middle = (low + high) / 2
                    above = cdf(middle) >= u
                    high[above] = middle[above]
                    low[~above] = middle[~above]
                draws = high""", low, high, halvings);
        if (exact.kind() != Distribution.Kind.CONTINUOUS) {
            script.lines(
                    "draws <- round(draws, 10)  # bisection ends beside a jump, not on it",
                    "draws = np.round(draws, 10)  # bisection ends beside a jump, not on it");
        }
    }

    private static void crude(Script script, Source source, double[] knots) {
        script.comment("Tabulate the cdf, and read it backwards along straight lines")
                .lines(
                        "knots <- seq($1, $2, length.out = $3)",
                        "knots = np.linspace($1, $2, $3)",
                        knots[0],
                        knots[knots.length - 1],
                        knots.length);
        if (source.field().equals("quantile")) {
            script.lines(
                    "fine <- (1:1e5 - 0.5) / 1e5\np <- approx(Q(fine), fine, knots, rule = 2, ties = max)$y",
                    "fine = (np.arange(100000) + 0.5) / 100000\np = np.interp(knots, Q(fine), fine)");
        } else {
            script.assign(
                    "p",
                    source.law()
                            .map(law -> script.code(law.lookUp(Lookup.CDF, Script.own("knots"))))
                            .orElse("cdf(knots)"));
        }
        script.lines(
                "p[c(1, length(p))] <- c(0, 1)\ndraws <- approx(p, knots, u, ties = \"ordered\")$y",
                "p[0], p[-1] = 0, 1\ndraws = np.interp(u, p, knots)");
    }
}
