package montecarlo.method.generators;

import java.math.BigInteger;
import montecarlo.sampling.generator.Congruential;
import montecarlo.script.Language;
import montecarlo.script.Script;

/** The same states in R or Python. */
record GeneratorScript(Congruential generator, BigInteger start, long n) {
    private static final BigInteger HALF = BigInteger.TEN.pow(10);

    String in(Language language) {
        // R has no long integers, and its doubles are exact only up to 2^53.
        boolean inHalves = language == Language.R
                && generator.a().add(BigInteger.ONE).multiply(generator.m()).bitLength() > 53;
        long most = inHalves ? 20_000 : 2_000_000;
        Script script =
                new Script(language, "A congruential generator, giving the very states that Monte Carlo Lab does");
        if (n > most) {
            script.comment("Fewer steps than on the page, since this loop is slow.");
        }
        script.assign("n", Math.min(n, most));
        if (inHalves) {
            inHalves(script);
        } else {
            plainly(script);
        }
        return script.comment(
                        "For independent uniforms, the mean is near 0.5 and the correlation of neighbours near 0.")
                .print("average", "mean(u)", "u.mean()")
                .print("serial correlation", "cor(u[-1], u[-n])", "np.corrcoef(u[1:], u[:-1])[0, 1]")
                .text();
    }

    private void plainly(Script script) {
        script.assign("multiplier", generator.a().toString())
                .assign("increment", generator.c().toString())
                .assign("modulus", generator.m().toString())
                .assign("x", start.toString())
                .comment("Each state is the remainder of a multiple of the last, plus a constant.")
                .lines("""
                        u <- numeric(n)
                        for (i in 1:n) {
                          x <- (multiplier * x + increment) %% modulus
                          u[i] <- x / modulus
                        }
                        """, """
                        u = np.empty(n)
                        for i in range(n):
                            x = (multiplier * x + increment) % modulus
                            u[i] = x / modulus
                        """)
                .print("last", "sprintf(\"%.0f\", x)", "x");
    }

    private void inHalves(Script script) {
        script.comment(
                        "These numbers outgrow R's 15 exact digits, so each is a pair: its leading digits, and its last ten.")
                .assign("increment", halves(generator.c()))
                .assign("modulus", halves(generator.m()))
                .assign("x", halves(start))
                .comment("The multiplier " + generator.a() + " in binary. Multiplying is then doubling and adding.")
                .lines("""
                        bits <- strsplit("$1", "")[[1]] == "1"

                        carry <- function(p) c(p[1] + p[2] %/% 1e10, p[2] %% 1e10)
                        add <- function(p, q) {  # (p + q) mod m
                          over <- carry(p + q - modulus)
                          if (over[1] >= 0) over else carry(p + q)
                        }

                        u <- numeric(n)
                        for (i in 1:n) {
                          product <- c(0, 0)
                          for (bit in bits) {
                            product <- add(product, product)
                            if (bit) product <- add(product, x)
                          }
                          x <- add(product, increment)
                          u[i] <- sum(x * c(1e10, 1)) / sum(modulus * c(1e10, 1))
                        }
                        digits <- sub("^0+(.)", "\\\\1", sprintf("%.0f%010.0f", x[1], x[2]))
                        """, "", generator.a().toString(2))
                .print("last", "digits", "");
    }

    private static String halves(BigInteger number) {
        return "c(" + number.divide(HALF) + ", " + number.mod(HALF) + ")";
    }
}
