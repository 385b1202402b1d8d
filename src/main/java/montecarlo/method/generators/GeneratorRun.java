package montecarlo.method.generators;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.method.Draws;
import montecarlo.method.Report;
import montecarlo.method.Run;
import montecarlo.sampling.generator.Congruential;
import montecarlo.sampling.generator.Cycle;
import montecarlo.sampling.generator.Factors;
import montecarlo.sampling.generator.Planes;
import montecarlo.sampling.generator.States;
import montecarlo.script.Language;

/** One run of a generator. */
record GeneratorRun(Congruential generator, BigInteger start, long n, Budget budget) implements Run {
    private static final int LISTED_STATES = 8;

    @Override
    public void report(Report report) {
        Conditions conditions = new Conditions(generator, start, Factors.of(generator.m()));
        Cycle cycle = Cycle.of(generator, start, conditions.factors().keySet());
        BigInteger last = generator.jump(start, BigInteger.valueOf(n));
        report.count("period", cycle.period());
        report.count("last", last);
        report.count("leadIn", cycle.leadIn());
        report.answer(
                "Period",
                WholeNumbers.grouped(cycle.period()),
                conditions.judge(cycle),
                "The period is exact, by number theory. The verdict is on the generator's numbers.");
        report.fact("State after " + Text.count(n) + (n == 1 ? " step" : " steps"), WholeNumbers.grouped(last));

        // Going round again adds nothing, and would make every test fail for the one reason.
        long fresh = cycle.distinctAmong(n);
        Survey survey = Survey.of(new States(generator, start)::next, fresh, n - fresh, generator.m(), budget);
        Survey own = Survey.ofOwnGenerator(fresh < 1_000 ? Math.min(n, 1_000) : fresh, budget);
        List<Planes> spectral = IntStream.of(2, 3)
                .mapToObj(dimensions -> Planes.of(generator, start, dimensions))
                .flatMap(Optional::stream)
                .toList();
        Verdict verdict = new Verdict(report);
        verdict.period(cycle, n);
        conditions.addTo(report);
        verdict.lattice(spectral);
        verdict.tests(survey, own);
        listFirstStates(report);
        new GeneratorCharts(survey, own, spectral).all().forEach(report::chart);
    }

    private void listFirstStates(Report report) {
        List<List<String>> rows = new ArrayList<>();
        States states = new States(generator, start);
        for (int step = 1; step <= Math.min(n, LISTED_STATES); step++) {
            BigInteger before = generator.a().multiply(states.state()).add(generator.c());
            double u = states.next();
            rows.add(List.of(
                    "" + step, WholeNumbers.grouped(before), WholeNumbers.grouped(states.state()), Text.number(u)));
        }
        report.table("The first states", List.of("Step", "a·x + c", "State: that mod m", "u = state / m"), rows, "");
    }

    @Override
    public Draws draws(long most) {
        return new Draws(List.of("state", "u"), rows -> {
            States states = new States(generator, start);
            for (long step = 0; step < Math.min(n, most); step++) {
                double u = states.next();
                budget.spend(Survey.COST);
                rows.accept(List.<Number>of(states.state(), u));
            }
        });
    }

    @Override
    public Optional<String> script(Language language) {
        return Optional.of(new GeneratorScript(generator, start, n).in(language));
    }
}
