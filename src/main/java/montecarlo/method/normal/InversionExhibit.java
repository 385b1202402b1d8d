package montecarlo.method.normal;

import java.util.List;
import montecarlo.analysis.Interval;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.sampling.normal.Attempt;
import montecarlo.sampling.normal.Inversion;
import montecarlo.script.Script;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** Inversion, as uniforms carried across to the cdf and down. */
record InversionExhibit(Inversion algorithm) implements Exhibit {
    private static final Interval VIEW = new Interval(-4, 4);
    private static final int STEPS = 10;

    @Override
    public Chart backdrop() {
        NormalDistribution standard = NormalDistribution.of(0, 1);
        Marks carried = new Marks();
        for (int i = 0; i < STEPS; i++) {
            double u = (i + 0.5) / STEPS;
            double z = standard.inverseCumulativeProbability(u);
            carried.add(VIEW.lower(), u).add(z, u).add(z, 0).lift();
        }
        return Chart.of(
                "Across and down",
                "Each u is carried across to the cdf, then down to z. Evenly spaced values of u land close together "
                        + "where the curve is steep.",
                Scale.linear("z", VIEW),
                Scale.linear("u", new Interval(0, 1)),
                List.of(
                        carried.as("Evenly spaced u", Series.Mark.DOTTED, Series.Tone.FAINT),
                        Series.curve(
                                "Normal cdf Φ",
                                Series.Mark.THIN,
                                Series.Tone.INK,
                                VIEW.grid(121),
                                standard::cumulativeProbability)));
    }

    @Override
    public Series mark(Attempt attempt) {
        return Series.point("Draws", Series.Mark.POINTS, Series.Tone.MAIN, attempt.x(), attempt.y());
    }

    @Override
    public List<String> lines() {
        return List.of("Draw u, and go across to the cdf Φ.", "Go down, and deliver the z with Φ(z) = u.");
    }

    @Override
    public void tell(Attempt attempt, Story story) {
        double u = attempt.u(0);
        double z = attempt.z(0);
        story.show(0, List.of(Story.guide(VIEW.lower(), u, z, u)), "u = {} is carried across to the curve.", u);
        Series path = new Marks().add(VIEW.lower(), u).add(z, u).add(z, 0).as("", Series.Mark.LINE, Series.Tone.ALERT);
        story.settle(1, mark(attempt), List.of(path), attempt, "Φ({}) = {}, so z = {}.", z, u, z);
    }

    @Override
    public void write(Script script) {
        script.comment("The normal quantile of a uniform is a normal.")
                .lines("z <- qnorm(runif(n))", "z = stats.norm.ppf(rng.random(n))");
    }
}
