package montecarlo.formula;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Formulas in x, as text, for property tests. */
public final class RandomFormulas {
    private static final List<String> BOUNDED = List.of(
            "(A + B)",
            "(A - B)",
            "(A * B)",
            "(A / (1 + (B)^2))",
            "sin(3*A)",
            "cos(A)",
            "exp(-(A)^2)",
            "abs(A)",
            "sqrt(abs(A))",
            "max(A, B)",
            "min(A, B)",
            "((A > 0.31) * B)",
            "ifelse(A < 0.77, B, 1)",
            "atan(A)",
            "log(1 + exp(A))",
            "pnorm(A)",
            "dnorm(A, 0.4, 0.2)",
            "floor(A + 0.123)",
            "(-A)",
            "tanh(5*A)");
    private static final List<String> PARTIAL = List.of(
            "log(A)",
            "sqrt(A)",
            "(A / B)",
            "(A)^(B)",
            "(A)^3",
            "(A)^-1.5",
            "exp(A)",
            "gamma(A)",
            "(A <= B)",
            "(A and B)",
            "(A or B)",
            "(not A)",
            "mod(A, B)",
            "cosh(A)",
            "sinh(A)",
            "dgamma(A, 2, 3)",
            "dbeta(A, 1, 2)",
            "choose(5, A)");

    private RandomFormulas() {}

    /** Defined, and of modest size, wherever the variables are. */
    public static Arbitrary<String> bounded(String... variables) {
        return of(BOUNDED, variables);
    }

    /** May be undefined or infinite. */
    public static Arbitrary<String> any() {
        return of(Stream.concat(BOUNDED.stream(), PARTIAL.stream()).toList(), "x");
    }

    private static Arbitrary<String> of(List<String> forms, String... variables) {
        return Arbitraries.randomValue(random -> grow(random, forms, variables, 1 + random.nextInt(4)));
    }

    private static String grow(Random random, List<String> forms, String[] variables, int depth) {
        if (depth == 0) {
            return random.nextInt(4) > 0
                    ? variables[random.nextInt(variables.length)]
                    : "(" + (random.nextInt(41) - 20) / 8.0 + ")";
        }
        return forms.get(random.nextInt(forms.size()))
                .replace("A", grow(random, forms, variables, depth - 1))
                .replace("B", grow(random, forms, variables, random.nextInt(depth)));
    }
}
