package montecarlo.formula;

import java.util.List;
import java.util.Locale;

/** A way to turn an array into one number. */
public enum Reduction {
    SUM(Op.ADD),
    MEAN(Op.ADD),
    PROD(Op.MULTIPLY),
    MIN(Op.MIN),
    MAX(Op.MAX);

    private final Op op;

    Reduction(Op op) {
        this.op = op;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Expr of(List<Expr> terms) {
        Expr joined = Trees.join(op, terms);
        return this == MEAN ? joined.over(Expr.of(terms.size())) : joined;
    }
}
