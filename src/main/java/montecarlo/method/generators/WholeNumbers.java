package montecarlo.method.generators;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import montecarlo.base.Refusal;
import montecarlo.formula.Numerals;

/** Reads a whole number exactly, where the formula language would round it past 2^53. */
final class WholeNumbers {
    private static final int MAX_LENGTH = 200;
    private static final int MAX_BITS = 256;
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern NUMERAL =
            Pattern.compile("0[xX](?<hex>\\p{XDigit}+)[uUlL]*|(?<grouped>[1-9]\\d{0,2}(?:[,_'’\\h]\\d{3})+)(?!\\d)"
                    + "|(?<plain>\\d+(?:\\.\\d+(?=[eE])|\\.0(?!\\d))?(?:[eE]\\+?\\d{1,2})?)[uUlL]*");
    private static final Pattern EXPONENT = Pattern.compile("[" + RAISED + "]+");

    private final String text;
    private int at;

    private WholeNumbers(String text) {
        this.text = text;
    }

    /** Numerals, also grouped or in hexadecimal, joined by + − * ^ and brackets. */
    static BigInteger read(String text) {
        if (text.length() > MAX_LENGTH) {
            throw Refusal.of("This is too long for a whole number. The limit is " + MAX_LENGTH + " characters.");
        }
        WholeNumbers reader = new WholeNumbers(text);
        BigInteger value = reader.sum();
        if (reader.skipSpaces() < text.length()) {
            throw reader.unexpected();
        }
        return value;
    }

    private BigInteger sum() {
        BigInteger sum = take("-", "−", "–") ? product().negate() : product();
        for (int sign = sign(); sign != 0; sign = sign()) {
            sum = sum.add(product().multiply(BigInteger.valueOf(sign)));
        }
        return sum;
    }

    private int sign() {
        return take("+") ? 1 : take("-", "−", "–") ? -1 : 0;
    }

    private BigInteger product() {
        BigInteger product = power();
        while (take("*", "×", "·")) {
            product = product.multiply(power());
        }
        return product;
    }

    private BigInteger power() {
        BigInteger base = atom();
        int start = at;
        Matcher raised = EXPONENT.matcher(text).region(at, text.length());
        BigInteger exponent;
        if (raised.lookingAt()) {
            at = raised.end();
            exponent = new BigInteger(
                    raised.group().chars().mapToObj(c -> "" + RAISED.indexOf(c)).collect(Collectors.joining()));
        } else if (take("^", "**")) {
            exponent = power();
        } else {
            return base;
        }
        if (exponent.signum() < 0) {
            throw Refusal.at(start, "A negative power is no whole number.");
        }
        if (exponent.multiply(BigInteger.valueOf(Math.max(1, base.bitLength() - 1)))
                        .compareTo(BigInteger.valueOf(MAX_BITS))
                > 0) {
            throw Refusal.at(start, "This power is far too large. The modulus may be at most 2^64.");
        }
        return base.pow(exponent.intValueExact());
    }

    private BigInteger atom() {
        if (take("(")) {
            int opened = at - 1;
            BigInteger inner = sum();
            if (!take(")")) {
                throw at < text.length() ? unexpected() : Refusal.at(opened, "This “(” is never closed.", text + ")");
            }
            return inner;
        }
        Matcher numeral = NUMERAL.matcher(text).region(skipSpaces(), text.length());
        if (!numeral.lookingAt()) {
            throw unexpected();
        }
        BigDecimal value = numeral.group("hex") != null
                ? new BigDecimal(new BigInteger(numeral.group("hex"), 16))
                : new BigDecimal(requireNonNullElse(
                        numeral.group("plain"), numeral.group().replaceAll("\\D", "")));
        if (value.stripTrailingZeros().scale() > 0) {
            throw unexpected();
        }
        at = numeral.end();
        return value.toBigIntegerExact();
    }

    private boolean take(String... symbols) {
        skipSpaces();
        for (String symbol : symbols) {
            if (text.startsWith(symbol, at)) {
                at += symbol.length();
                return true;
            }
        }
        return false;
    }

    private int skipSpaces() {
        while (at < text.length() && Numerals.trim(text.substring(at, at + 1)).isEmpty()) {
            at++;
        }
        return at;
    }

    private Refusal unexpected() {
        return Refusal.at(at, "An exact whole number is needed here, such as 16807, 2^31 - 1 or 0x5DEECE66D.");
    }

    static String grouped(BigInteger number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
