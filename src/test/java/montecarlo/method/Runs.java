package montecarlo.method;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import montecarlo.base.Budget;
import montecarlo.base.Refusal;
import montecarlo.sampling.Engine;

/** Runs methods in tests, with no server. */
public final class Runs {
    private static final Engine ENGINE = new Engine(2);

    private Runs() {}

    public static Compute compute() {
        return new Compute(ENGINE, Budget.standard());
    }

    /** @param inputs names and values in turn; the seed is 1 unless it is among them */
    public static Result run(Method method, String... inputs) {
        return Report.run(method, typed(method, inputs), compute());
    }

    public static Run prepare(Method method, String... inputs) {
        return method.prepare(new Inputs(method, typed(method, inputs)), compute());
    }

    /** The first fault of a run that must be refused. */
    public static Refusal.Fault refusal(Method method, String... inputs) {
        return assertThrows(Refusal.class, () -> run(method, inputs)).faults().get(0);
    }

    /** One column of the draws that a user would download. */
    public static double[] column(Run run, String name) {
        Draws draws = run.draws(1_000_000);
        int column = draws.columns().indexOf(name);
        DoubleStream.Builder values = DoubleStream.builder();
        draws.source().forEach(row -> values.add(row.get(column).doubleValue()));
        return values.build().toArray();
    }

    public static Map<String, String> typed(Method method, String... inputs) {
        Map<String, String> typed = new LinkedHashMap<>();
        if (method.inputs().stream().anyMatch(input -> input.kind() == Input.Kind.SEED)) {
            typed.put("seed", "1");
        }
        for (int i = 0; i < inputs.length; i += 2) {
            typed.put(inputs[i], inputs[i + 1]);
        }
        return typed;
    }
}
