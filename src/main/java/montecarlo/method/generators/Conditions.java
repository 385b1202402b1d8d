package montecarlo.method.generators;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import montecarlo.method.Report;
import montecarlo.sampling.generator.Congruential;
import montecarlo.sampling.generator.Cycle;

/**
 * What number theory asks of a generator for the longest period, and whether this one obliges.
 *
 * @param factors those of the modulus
 */
record Conditions(Congruential generator, BigInteger start, SortedMap<BigInteger, Integer> factors) {
    private static final BigInteger FOUR = BigInteger.valueOf(4);
    private static final List<String> HEADER = List.of("Met?", "Condition", "Here", "Why it matters");

    private boolean isMultiplicative() {
        return generator.c().signum() == 0;
    }

    /** Carmichael's λ(m): the longest cycle that multiplying alone can make. */
    BigInteger longestByMultiplying() {
        BigInteger multiple = BigInteger.ONE;
        for (Map.Entry<BigInteger, Integer> factor : factors.entrySet()) {
            BigInteger prime = factor.getKey();
            int lost = prime.equals(BigInteger.TWO) && factor.getValue() > 2 ? 2 : 1;
            BigInteger part = prime.pow(factor.getValue() - lost).multiply(prime.subtract(BigInteger.ONE));
            multiple = multiple.multiply(part).divide(multiple.gcd(part));
        }
        return multiple;
    }

    /** The period against the best that could be had, in a sentence or two. */
    String judge(Cycle cycle) {
        BigInteger best = isMultiplicative() ? longestByMultiplying() : generator.m();
        String lead = cycle.leadIn() == 0
                ? ""
                : " The cycle starts after " + cycle.leadIn() + (cycle.leadIn() == 1 ? " step." : " steps.");
        if (cycle.period().equals(best)) {
            return (isMultiplicative()
                            ? "The longest that this modulus allows with c = 0."
                            : "The full period: every state from 0 to m − 1 comes once.")
                    + lead;
        }
        return "Short of the " + WholeNumbers.grouped(best) + " that this modulus allows"
                + (isMultiplicative() ? " with c = 0." : ".") + lead;
    }

    void addTo(Report report) {
        report.table(
                "Hull and Dobell's conditions for the full period",
                HEADER,
                hullDobell(),
                "The period is m just when all three are met. " + factorised());
        if (isMultiplicative()) {
            report.table("Conditions for the longest period with c = 0", HEADER, multiplicative(), "");
        }
    }

    List<List<String>> hullDobell() {
        BigInteger less = generator.a().subtract(BigInteger.ONE).mod(generator.m());
        List<String> missing = factors.keySet().stream()
                .filter(prime -> less.mod(prime).signum() != 0)
                .map(WholeNumbers::grouped)
                .toList();
        boolean fourDivides = generator.m().mod(FOUR).signum() == 0;
        return List.of(
                coprime(
                        "c",
                        generator.c(),
                        "A state that is a multiple of a shared factor leads only to such multiples."),
                row(
                        "Each prime factor of m divides a − 1",
                        missing.isEmpty(),
                        "a − 1 = " + WholeNumbers.grouped(less)
                                + (missing.isEmpty() ? "" : " is no multiple of " + String.join(" or ", missing)),
                        "Otherwise one remainder by that prime leads back to itself, and traps the states that have it."),
                row(
                        "If 4 divides m, it divides a − 1",
                        !fourDivides || less.mod(FOUR).signum() == 0,
                        fourDivides ? "a − 1 leaves " + less.mod(FOUR) + " on division by 4" : "4 does not divide m",
                        "Otherwise the remainders by 4 repeat before all four have come."));
    }

    private List<List<String>> multiplicative() {
        BigInteger order = Cycle.of(generator, BigInteger.ONE, factors.keySet()).period();
        BigInteger best = longestByMultiplying();
        return List.of(
                coprime("x₀", start, "A shared factor stays in every state, so in effect the modulus is smaller."),
                coprime("a", generator.a(), "A shared factor builds up in the states, and can drive them to 0."),
                row(
                        "The powers of a make the longest cycle",
                        order.equals(best),
                        "They repeat after " + WholeNumbers.grouped(order) + " of a possible "
                                + WholeNumbers.grouped(best),
                        "The states are x₀ times those powers. The best is m − 1 for a prime, and m/4 for a power of 2 from 8 up."));
    }

    private List<String> coprime(String name, BigInteger value, String why) {
        BigInteger shared = value.gcd(generator.m());
        boolean met = shared.equals(BigInteger.ONE);
        String here = value.signum() == 0
                ? name + " = 0 is a multiple of m"
                : "Their greatest common divisor is " + WholeNumbers.grouped(shared);
        return row(name + " shares no factor with m", met, here, why);
    }

    private static List<String> row(String condition, boolean met, String here, String why) {
        return List.of(met ? "Yes" : "No", condition, here, why);
    }

    private String factorised() {
        return factors.containsKey(generator.m())
                ? "Here m is prime."
                : factors.entrySet().stream()
                        .map(factor -> factor.getKey() + (factor.getValue() > 1 ? "^" + factor.getValue() : ""))
                        .collect(Collectors.joining(" × ", "Here m = ", "."));
    }
}
