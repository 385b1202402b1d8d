package montecarlo.method.mcmc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import montecarlo.analysis.Interval;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.sampling.mcmc.Conditional;
import montecarlo.sampling.mcmc.Slice;
import montecarlo.script.Script;

/** Each sampler's step, as a script. */
final class StepScripts {
    private StepScripts() {}

    /** @param stretched for each variable, the range that its steps stretch over the whole line */
    static void randomWalk(
            ChainScript frame, double[][] steps, boolean tuned, List<Interval> stretched, boolean whole) {
        Script script = frame.script();
        int size = steps.length;
        boolean correlated = tuned && size > 1;
        if (correlated) {
            script.comment("A root of the steps' covariance, as Monte Carlo Lab's warm-up tuned it")
                    .lines(
                            "root <- rbind($1)",
                            "root = np.array([$1])",
                            Stream.of(steps)
                                    .map(row -> script.vector(rounded(row)))
                                    .collect(Collectors.joining(", ")));
        } else {
            double[] sds =
                    IntStream.range(0, size).mapToDouble(i -> steps[i][i]).toArray();
            script.comment("The standard deviation of a step"
                            + (tuned ? ", as Monte Carlo Lab's warm-up tuned it" : ""))
                    .assign("step", script.vector(tuned ? rounded(sds) : sds));
        }
        String jump = correlated
                ? script.language().pick("drop(rnorm(" + size + ") %*% root)", "rng.normal(size=" + size + ") @ root")
                : script.language().pick("step * rnorm(" + size + ")", "step * rng.normal(size=" + size + ")");
        boolean transformed = !stretched.stream().allMatch(Interval.LINE::equals);
        if (transformed) {
            script.comment("Steps are taken on a scale without bounds. This is the log of its Jacobian");
            frame.function("log_slope", "state", () -> {}, () -> script.code(logSlope(frame, stretched)));
        }
        script.comment("A proposal is a random step from where the chain is");
        frame.function(
                "propose",
                "state",
                () -> {
                    if (transformed || whole) {
                        script.assign(
                                "free",
                                (transformed ? each(frame, "state", stretched, StepScripts::free) + " + " : "") + jump);
                    }
                },
                () -> transformed
                        ? each(frame, "free", stretched, StepScripts::bounded)
                        : "state + "
                                + (whole
                                        ? script.language()
                                                .pick(
                                                        "sign(free) * ceiling(abs(free))",
                                                        "np.sign(free) * np.ceil(np.abs(free))")
                                        : jump));
        frame.metropolis("propose(state)", transformed ? "log_f(@) + log_slope(@)" : "log_f(@)");
    }

    private static double[] rounded(double[] values) {
        return DoubleStream.of(values)
                .map(x -> new BigDecimal(x).round(new MathContext(5)).doubleValue())
                .toArray();
    }

    private static String each(
            ChainScript frame, String vector, List<Interval> ranges, BiFunction<Expr, Interval, Expr> change) {
        return frame.vector(IntStream.range(0, ranges.size())
                .mapToObj(i -> frame.script().code(change.apply(Script.own(frame.element(vector, i)), ranges.get(i)))));
    }

    /** The distances from a value to those ends of its range that are finite. */
    private static List<Expr> insets(Expr x, Interval range) {
        List<Expr> insets = new ArrayList<>();
        if (Double.isFinite(range.lower())) {
            insets.add(range.lower() == 0 ? x : x.minus(Expr.of(range.lower())));
        }
        if (Double.isFinite(range.upper())) {
            insets.add(Expr.of(range.upper()).minus(x));
        }
        return insets;
    }

    private static Expr logSlope(ChainScript frame, List<Interval> ranges) {
        return IntStream.range(0, ranges.size())
                .boxed()
                .flatMap(i -> insets(Script.own(frame.element("state", i)), ranges.get(i)).stream())
                .map(Op.LOG::of)
                .reduce(Expr::plus)
                .orElseThrow();
    }

    private static Expr free(Expr x, Interval range) {
        return insets(x, range).stream().reduce(Expr::over).map(Op.LOG::of).orElse(x);
    }

    private static Expr bounded(Expr free, Interval range) {
        if (Double.isInfinite(range.lower())) {
            return Double.isInfinite(range.upper())
                    ? free
                    : Expr.of(range.upper()).minus(Op.EXP.of(free));
        }
        Expr inset = range.isFinite()
                ? Expr.of(range.width()).over(Expr.ONE.plus(Op.EXP.of(Op.NEGATE.of(free))))
                : Op.EXP.of(free);
        return range.lower() == 0 ? inset : Expr.of(range.lower()).plus(inset);
    }

    static void independence(ChainScript frame, List<Conditional> lines) {
        Script script = frame.script();
        script.comment("A proposal takes no notice of where the chain is");
        frame.function("propose", "", () -> draw(script, lines), frame::variables);
        script.comment("The log of the proposal's density");
        frame.formula(
                "log_g",
                lines.stream()
                        .map(line -> line.law().logDensity(Expr.variable(line.name())))
                        .reduce(Expr::plus)
                        .orElseThrow());
        frame.metropolis("propose()", "log_f(@) - log_g(@)");
    }

    static void gibbs(ChainScript frame, List<Conditional> lines) {
        frame.script().comment("One sweep: each variable is drawn given the latest values of the others");
        frame.function(
                "move",
                "state",
                () -> {
                    frame.unpack("state");
                    draw(frame.script(), lines);
                },
                frame::variables);
        frame.repeatMove();
    }

    private static void draw(Script script, List<Conditional> lines) {
        lines.forEach(line -> script.assign(script.name(line.name()), script.draws(line.law(), "")));
    }

    static void slice(ChainScript frame, double[] widths, boolean tuned, boolean whole) {
        Script script = frame.script();
        script.comment("The width of each variable's bracket"
                        + (tuned ? ", as Monte Carlo Lab's warm-up tuned it" : ""))
                .assign(
                        "width",
                        frame.vector(DoubleStream.of(tuned ? rounded(widths) : widths)
                                .mapToObj(x -> script.code(Expr.of(x)))))
                .comment("One step of slice sampling along each axis: step out, then shrink")
                .lines(
                        """
                        move <- function(state) {
                          for (i in seq_along(state)) {
                            level <- log_f(state) + log(runif(1))
                            inside <- function(point) isTRUE(log_f(replace(state, i, $2)) >= level)
                            start <- $3
                            left <- start - width[i] * runif(1)
                            right <- left + width[i]
                            room <- sample.int($1, 1) - 1
                            for (step in seq_len(room)) if (inside(left)) left <- left - width[i] else break
                            for (step in seq_len($1 - 1 - room)) if (inside(right)) right <- right + width[i] else break
                            repeat {
                              point <- runif(1, left, right)
                              if (inside(point)) break
                              if (point < start) left <- point else right <- point
                            }
                            state[i] <- $2
                          }
                          state
                        }
                        """,
                        """
                        def move(state):
                            state = state.copy()
                            for i in range(len(state)):
                                level = log_f(state) + np.log(rng.uniform())
                                start = $3

                                def inside(point):
                                    state[i] = $2
                                    return log_f(state) >= level

                                left = start - width[i] * rng.uniform()
                                right = left + width[i]
                                room = rng.integers($1)
                                for step in range(room):
                                    if not inside(left):
                                        break
                                    left -= width[i]
                                for step in range($1 - 1 - room):
                                    if not inside(right):
                                        break
                                    right += width[i]
                                while not inside(point := rng.uniform(left, right)):
                                    left, right = (point, right) if point < start else (left, point)
                            return state
                        """,
                        Slice.MOST_WIDTHS,
                        whole ? "round(point)" : "point",
                        "state[i]"
                                + (whole
                                        ? script.language().pick(" + runif(1, -0.5, 0.5)", " + rng.uniform(-0.5, 0.5)")
                                        : ""));
        frame.repeatMove();
    }
}
