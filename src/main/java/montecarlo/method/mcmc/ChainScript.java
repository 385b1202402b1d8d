package montecarlo.method.mcmc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.formula.Trees;
import montecarlo.method.Inputs;
import montecarlo.sampling.chain.Coordinate;
import montecarlo.script.Language;
import montecarlo.script.Script;

/** The frame of a run's script: the target, the loop over chains and the summary. A sampler writes the step. */
final class ChainScript {
    private final Script script;
    private final Setup setup;
    private final Inputs inputs;

    ChainScript(Language language, Setup setup, Inputs inputs) {
        this.setup = setup;
        this.inputs = inputs;
        script = new Script(language, setup.title(), inputs.count("seed"))
                .reserve(("state proposal move run_chain draws starts start warmup i step root width free log_f log_g"
                                + " log_slope height new_height propose level left right room inside point")
                        .split(" "))
                .oneDraw();
    }

    Script script() {
        return script;
    }

    int size() {
        return setup.variables().size();
    }

    /** The code for one element of a vector, counted from 0. */
    String element(String vector, int index) {
        return vector + "[" + (index + script.language().pick(1, 0)) + "]";
    }

    /** The code for a vector. */
    String vector(Stream<String> elements) {
        return elements.collect(Collectors.joining(
                ", ",
                script.language().pick("c(", "np.array(["),
                script.language().pick(")", "], dtype=float)")));
    }

    /** The chain's variables, as a vector. */
    String variables() {
        return vector(setup.variables().stream().map(script::name));
    }

    /** Gives each variable its value from the state. */
    void unpack(String state) {
        for (int i = 0; i < size(); i++) {
            script.assign(script.name(setup.variables().get(i)), element(state, i));
        }
    }

    /** Defines a function, given a writer of its body and the code of what it returns. */
    void function(String head, String arguments, Runnable body, Supplier<Object> result) {
        script.lines("$1 <- function(" + arguments + ") {", "def $1(" + arguments + "):", head)
                .indent();
        body.run();
        script.lines("$1", "return $1", result.get()).outdent().lines("}", "");
    }

    /** Defines a function of the state. */
    void formula(String name, Expr value) {
        function(name, "state", () -> unpack("state"), () -> script.code(value));
    }

    void logTarget(Joint target) {
        List<Expr> limits = new ArrayList<>();
        for (Coordinate each : target.law().isPresent() && !inputs.has("lower") && !inputs.has("upper")
                ? List.<Coordinate>of()
                : target.coordinates()) {
            Op below = each.discrete() ? Op.LESS_OR_EQUAL : Op.LESS;
            if (Double.isFinite(each.lower())) {
                limits.add(below.of(Expr.of(each.lower()), Expr.variable(each.name())));
            }
            if (Double.isFinite(each.upper())) {
                limits.add(below.of(Expr.variable(each.name()), Expr.of(each.upper())));
            }
        }
        script.comment("The log of the target, up to a constant");
        function(
                "log_f",
                "state",
                () -> {
                    unpack("state");
                    if (!limits.isEmpty()) {
                        script.lines(
                                "if (!($1)) return(-Inf)",
                                "if not ($1):\n    return -np.inf",
                                script.condition(Trees.join(Op.AND, limits)));
                    }
                },
                () -> script.code(target.log()));
    }

    /** Defines {@code run_chain} as a loop over a function {@code move(state)}. */
    void repeatMove() {
        runChain(() -> {}, () -> script.assign("state", "move(state)"));
    }

    /**
     * Defines {@code run_chain} by Metropolis's rule.
     *
     * @param height code, with @ for a point, whose rise is the log of the acceptance ratio
     */
    void metropolis(String proposal, String height) {
        runChain(
                () -> script.assign("height", height.replace("@", "state")),
                () -> script.assign("proposal", proposal)
                        .assign("new_height", height.replace("@", "proposal"))
                        .lines(
                                "if (isTRUE(log(runif(1)) < new_height - height)) {\n  state <- proposal\n  height <- new_height\n}",
                                "if np.log(rng.uniform()) < new_height - height:\n    state, height = proposal, new_height"));
    }

    private void runChain(Runnable before, Runnable step) {
        int chains = setup.starts().size();
        script.comment("Each chain discards its warm-up, then keeps n draws")
                .assign("warmup", inputs.count("warmup"))
                .assign("n", (inputs.n() + chains - 1) / chains);
        function(
                "run_chain",
                "state",
                () -> {
                    before.run();
                    script.lines(
                                    "draws <- matrix(NA, warmup + n, length(state))\nfor (i in seq_len(warmup + n)) {",
                                    "draws = np.empty((warmup + n, len(state)))\nfor i in range(warmup + n):")
                            .indent();
                    step.run();
                    script.lines("draws[i, ] <- state", "draws[i] = state")
                            .outdent()
                            .lines("}", "");
                },
                () -> script.language().pick("draws[warmup + seq_len(n), , drop = FALSE]", "draws[warmup:]"));
    }

    String finish() {
        int chains = setup.starts().size();
        script.comment("One start for each chain")
                .lines("starts <- list(", "starts = [")
                .indent();
        for (int chain = 0; chain < chains; chain++) {
            String comma = chain + 1 < chains ? "," : "";
            script.lines(
                    "$1" + comma,
                    "$1" + comma,
                    vector(DoubleStream.of(setup.starts().get(chain)).mapToObj(x -> script.code(Expr.of(x)))));
        }
        script.outdent()
                .lines(
                        ")\ndraws <- do.call(rbind, lapply(starts, run_chain))",
                        "]\ndraws = np.vstack([run_chain(start) for start in starts])")
                .comment("These draws are correlated, so sd / sqrt(their number) would understate the error of a mean");
        for (int i = 0; i < size(); i++) {
            String variable = setup.variables().get(i);
            script.assign(
                            script.name(variable),
                            script.language().pick("draws[, " + (i + 1) + "]", "draws[:, " + i + "]"))
                    .printSummary(variable, script.name(variable));
        }
        setup.derived().forEach((name, value) -> script.printSummary(name, script.code(value)));
        return script.text();
    }
}
