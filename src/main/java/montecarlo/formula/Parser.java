package montecarlo.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** Reads operators and their precedence, by recursive descent. {@link Calls} reads what follows a name. */
public final class Parser {
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");

    private final Tokens tokens;
    private final Calls calls;
    private int nesting;
    private int openBars;
    private boolean equalsCompares;

    /** @param declared names that are surely variables here, even if a constant or function is called the same */
    public Parser(Tokens tokens, Set<String> declared) {
        this.tokens = tokens;
        this.calls = new Calls(tokens, this, declared);
    }

    /** Reads one formula, stopping at the first token that cannot continue it. */
    public Expr formula() {
        int start = tokens.peek().start();
        Expr formula = either();
        if (tokens.peek(-1).end() - start > Formulas.MAX_LENGTH || Trees.depth(formula) > Formulas.MAX_CHAIN) {
            throw Refusal.at(
                    start,
                    "A formula may have " + Text.count(Formulas.MAX_LENGTH) + " characters and chain "
                            + Formulas.MAX_CHAIN + " operations. This one is longer.");
        }
        if (Trees.size(formula) > Formulas.MAX_NODES) {
            throw Formulas.tooLarge();
        }
        return formula;
    }

    /** Reads one distribution, stopping at the first token that cannot continue it. */
    public Law law() {
        return calls.laws().read();
    }

    /** Reads something between brackets or commas, where bars start afresh. */
    Expr enclosed(boolean singleEqualsCompares) {
        int bars = openBars;
        boolean before = equalsCompares;
        openBars = 0;
        equalsCompares = before || singleEqualsCompares;
        try {
            return nested(this::either);
        } finally {
            openBars = bars;
            equalsCompares = before;
        }
    }

    <T> T nested(Supplier<T> inner) {
        try {
            if (++nesting > Formulas.MAX_NESTING) {
                throw Refusal.at(
                        tokens.peek().start(),
                        "This is nested more than " + Formulas.MAX_NESTING + " levels deep, which is the limit.");
            }
            return inner.get();
        } finally {
            nesting--;
        }
    }

    void close(Token opener) {
        String closer = CLOSERS.getOrDefault(opener.text(), "|");
        if (tokens.takeIf(closer)) {
            return;
        }
        Token next = tokens.peek();
        if (next.endsStatement() || CLOSERS.containsValue(next.text())) {
            int end = tokens.peek(-1).end();
            throw Refusal.at(
                    opener.start(),
                    "This " + Text.quote(opener.text()) + " is never closed.",
                    tokens.replacing(end, end, closer));
        }
        throw tokens.unexpected();
    }

    private Expr either() {
        Expr left = both();
        while (tokens.peek().is("or") || barMeansOr()) {
            if (tokens.take().is("|") && tokens.touches()) {
                tokens.takeIf("|");
            }
            left = Op.OR.of(left, both());
        }
        return left;
    }

    private boolean barMeansOr() {
        return openBars == 0 && Bars.meansOr(tokens);
    }

    private Expr both() {
        Expr left = negation();
        while (tokens.takeIf("and")) {
            left = Op.AND.of(left, negation());
        }
        return left;
    }

    private Expr negation() {
        return tokens.takeIf("not") || tokens.takeIf("!") || tokens.takeIf("~")
                ? Op.NOT.of(nested(this::negation))
                : comparison();
    }

    private Expr comparison() {
        Expr left = sum();
        List<Expr> links = new ArrayList<>();
        while (tokens.peek().compares() || equalsCompares && tokens.peek().is("=")) {
            String sign = tokens.take().text();
            Expr right = sum();
            links.add(
                    switch (sign) {
                        case "<" -> Op.LESS.of(left, right);
                        case "<=" -> Op.LESS_OR_EQUAL.of(left, right);
                        case ">" -> Op.LESS.of(right, left);
                        case ">=" -> Op.LESS_OR_EQUAL.of(right, left);
                        case "!=" -> Op.NOT_EQUAL.of(left, right);
                        default -> Op.EQUAL.of(left, right);
                    });
            left = right;
        }
        return links.isEmpty() ? left : Trees.join(Op.AND, links);
    }

    private Expr sum() {
        Expr left = product();
        while (tokens.peek().is("+") || tokens.peek().is("-")) {
            left = (tokens.take().is("+") ? Op.ADD : Op.SUBTRACT).of(left, product());
        }
        return left;
    }

    private Expr product() {
        int start = tokens.peek().start();
        Expr left = signed();
        while (true) {
            if (tokens.takeIf("*")) {
                left = left.times(signed());
            } else if (tokens.peek().is("/") || tokens.peek().is("%%")) {
                Op op = tokens.take().is("/") ? Op.DIVIDE : Op.MOD;
                int divisor = tokens.peek().start();
                left = op.of(left, signed());
                if (factorFollows()) {
                    throw twoReadings(start, divisor);
                }
            } else if (factorFollows()) {
                left = left.times(power());
            } else {
                return left;
            }
        }
    }

    /** Whether a product without a sign goes on. */
    private boolean factorFollows() {
        Token next = tokens.peek();
        if (next.type() == Token.Type.NAME) {
            return !next.isWord("to") && !next.isWord("from");
        }
        if (next.type() == Token.Type.NUMBER) {
            // As in x 2^x: a power's base cannot be mistaken for part of what came before.
            return tokens.peek(1).is("^") && tokens.peek(-1).type() != Token.Type.NUMBER;
        }
        return CLOSERS.containsKey(next.text()) || next.is("√") || next.is("|") && openBars == 0 && !barMeansOr();
    }

    private Refusal twoReadings(int start, int inner) {
        int middle = tokens.peek(-1).end();
        tokens.takeIf("/");
        nested(this::power);
        return tokens.twoReadings(start, inner, middle);
    }

    private Expr signed() {
        if (tokens.takeIf("-")) {
            return Op.NEGATE.of(nested(this::signed));
        }
        return tokens.takeIf("+") ? nested(this::signed) : power();
    }

    private Expr power() {
        int start = tokens.peek().start();
        Expr base = suffixed();
        if (!tokens.takeIf("^")) {
            return base;
        }
        Token first = tokens.peek();
        Expr exponent = nested(this::signed);
        boolean mayDivideExponent = base.is(Math.E)
                && first.is("-")
                && tokens.peek().is("/")
                && tokens.touches()
                && tokens.peek(1).type() == Token.Type.NUMBER;
        if (mayDivideExponent || factorFollows() && mayContinueExponent(base, first, exponent)) {
            throw twoReadings(start, first.start());
        }
        return base.is(Math.E) ? Op.EXP.of(exponent) : Op.POWER.of(base, exponent);
    }

    /** True for e^2x and x^-2y; false for x^2y, x^2(1-x), e^x sin(x) and e^(2)x. */
    private boolean mayContinueExponent(Expr base, Token first, Expr exponent) {
        if (CLOSERS.containsKey(first.text()) || calls.callFollows()) {
            return false;
        }
        if (base.variables().isEmpty()) {
            return tokens.touches() || exponent.variables().isEmpty();
        }
        return first.is("-") && tokens.touches() && tokens.peek().type() == Token.Type.NAME;
    }

    private Expr suffixed() {
        Expr value = atom();
        while (tokens.peek().type() == Token.Type.SUPERSCRIPT || tokens.peek().is("!")) {
            Token suffix = tokens.take();
            value = suffix.is("!")
                    ? Op.FACTORIAL.of(value)
                    : Op.POWER.of(value, Expr.of(Double.parseDouble(suffix.text())));
        }
        return value;
    }

    private Expr atom() {
        Token token = tokens.take();
        if (token.type() == Token.Type.NUMBER) {
            double value = Double.parseDouble(token.text());
            if (Double.isInfinite(value) || value == 0 && token.text().matches("[^eE]*[1-9].*")) {
                throw Refusal.at(
                        token.start(),
                        "Numbers must lie between about 1e-308 and 1e308 in size. For infinity, write inf.");
            }
            return Expr.of(value);
        }
        if (token.type() == Token.Type.NAME) {
            return calls.named(token);
        }
        if (CLOSERS.containsKey(token.text())) {
            Expr inner = enclosed(false);
            close(token);
            return inner;
        }
        if (token.is("|")) {
            return absolute(token);
        }
        if (token.is("√")) {
            return root(token);
        }
        if ((token.is("and") || token.is("or")) && tokens.peek().is("(")) {
            return calls.logical(token);
        }
        throw Refusal.at(
                token.start(),
                token.endsStatement()
                        ? "The formula ends where a number, a name or a bracket should follow."
                        : "A number, a name or a bracket should come before " + Text.quote(tokens.typed(token)) + ".");
    }

    Expr absolute(Token bar) {
        openBars++;
        try {
            Expr inner = nested(this::sum);
            close(bar);
            return Op.ABS.of(inner);
        } finally {
            openBars--;
        }
    }

    private Expr root(Token sign) {
        Token first = tokens.peek();
        Expr inner = nested(this::atom);
        if (!CLOSERS.containsKey(first.text()) && tokens.touches() && factorFollows()) {
            throw twoReadings(sign.start(), first.start());
        }
        return Op.SQRT.of(inner);
    }
}
