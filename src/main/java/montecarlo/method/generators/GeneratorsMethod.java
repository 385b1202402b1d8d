package montecarlo.method.generators;

import java.math.BigInteger;
import java.util.List;
import montecarlo.base.Refusal;
import montecarlo.formula.Numerals;
import montecarlo.method.Compute;
import montecarlo.method.Input;
import montecarlo.method.Inputs;
import montecarlo.method.Method;
import montecarlo.method.Reading;
import montecarlo.method.Run;
import montecarlo.sampling.generator.Congruential;

/** Runs a congruential generator, and judges it by theory and by tests. */
public final class GeneratorsMethod implements Method {
    @Override
    public String id() {
        return "generators";
    }

    @Override
    public String title() {
        return "Generators";
    }

    @Override
    public String summary() {
        return "Make uniform numbers by arithmetic, find their exact period, and see the planes that they fall on.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(
                Input.of("a", "Multiplier a", Input.Kind.TEXT, "The next state is (a·x + c) mod m."),
                Input.of("c", "Increment c", Input.Kind.TEXT, "0 for a multiplicative generator.")
                        .orElse("0"),
                Input.of("m", "Modulus m", Input.Kind.TEXT, "Up to 2^64. Powers are exact, as in 2^31 - 1."),
                Input.of("x0", "Starting state x₀", Input.Kind.TEXT, "The generator's seed.")
                        .orElse("1"),
                Input.draws("Steps", 10_000));
    }

    @Override
    public Run prepare(Inputs inputs, Compute compute) {
        BigInteger m = inputs.read("m", WholeNumbers::read);
        if (m.compareTo(BigInteger.TWO) < 0 || m.compareTo(Congruential.MAX_MODULUS) > 0) {
            throw Refusal.of("m", "The modulus must be from 2 to 2^64.");
        }
        echo(inputs, "m", m, m);
        Congruential generator = new Congruential(residue(inputs, "a", m), residue(inputs, "c", m), m);
        BigInteger start = residue(inputs, "x0", m);
        compute.budget().plan((double) inputs.n(), 2 * Survey.COST);
        return new GeneratorRun(generator, start, inputs.n(), compute.budget());
    }

    private static BigInteger residue(Inputs inputs, String name, BigInteger m) {
        BigInteger typed = inputs.read(name, WholeNumbers::read);
        echo(inputs, name, typed, typed.mod(m));
        return typed.mod(m);
    }

    private static void echo(Inputs inputs, String name, BigInteger typed, BigInteger used) {
        if (!typed.equals(used)) {
            inputs.echo(
                    name,
                    Reading.inWords("Acts as " + WholeNumbers.grouped(used) + ", its remainder on division by m"));
        } else if (!Numerals.trim(inputs.text(name)).equals(used.toString())) {
            inputs.echo(name, Reading.inWords(WholeNumbers.grouped(used)));
        }
    }
}
