package montecarlo.formula;

/** The commonest trees. They stand apart from {@link Expr} so that its initialisation cannot wait on its own records. */
interface Constants {
    Expr ZERO = new Expr.Num(0);
    Expr ONE = new Expr.Num(1);
    Expr MINUS_INFINITY = new Expr.Num(Double.NEGATIVE_INFINITY);
}
