package montecarlo.model;

import java.util.List;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.TexPrinter;

/** One line of a model. A size of 0 means one number rather than an array; the position is where the line starts. */
public sealed interface Statement {
    int position();

    /** w[10] ~ exponential(5) */
    record Draw(String name, int size, Law law, int position) implements Statement {}

    /** s = sum(w) */
    record Define(String name, int size, Expr value, int position) implements Statement {}

    /** y from 0 to x */
    record Range(String name, int size, Expr from, Expr to, int position) implements Statement {}

    /** keep s &lt; 2 */
    record Keep(Expr condition, int position) implements Statement {}

    /** The variable that it introduces; empty for keep. */
    default String name() {
        return "";
    }

    default int size() {
        return 0;
    }

    default List<Expr> formulas() {
        if (this instanceof Draw draw) {
            return draw.law().parameters();
        }
        if (this instanceof Range range) {
            return List.of(range.from(), range.to());
        }
        return List.of(this instanceof Define define ? define.value() : ((Keep) this).condition());
    }

    /** The same kind of statement for one scalar variable, with other formulas. */
    default Statement with(String scalar, List<Expr> formulas) {
        if (this instanceof Draw draw) {
            return new Draw(scalar, 0, new Law(draw.law().recipe(), formulas), position());
        }
        if (this instanceof Range) {
            return new Range(scalar, 0, formulas.get(0), formulas.get(1), position());
        }
        return this instanceof Define
                ? new Define(scalar, 0, formulas.get(0), position())
                : new Keep(formulas.get(0), position());
    }

    default String tex() {
        String left = TexPrinter.name(name()) + (size() > 0 ? "[" + size() + "]" : "");
        if (this instanceof Draw draw) {
            return left + " \\sim " + TexPrinter.print(draw.law());
        }
        String first = TexPrinter.print(formulas().get(0));
        if (this instanceof Range range) {
            return left + "\\text{ from }" + first + "\\text{ to }" + TexPrinter.print(range.to());
        }
        return this instanceof Define ? left + " = " + first : "\\text{keep if }" + first;
    }
}
