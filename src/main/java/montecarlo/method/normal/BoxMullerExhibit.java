package montecarlo.method.normal;

import java.util.List;
import montecarlo.analysis.Interval;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.sampling.normal.Attempt;
import montecarlo.sampling.normal.BoxMuller;
import montecarlo.script.Script;

/** Box–Muller, on a web whose cells are the images of equal squares of (u₁, u₂). */
record BoxMullerExhibit(BoxMuller algorithm) implements Exhibit {
    private static final double REACH = 3.8;
    private static final int RINGS = 5;
    private static final int RAYS = 8;

    @Override
    public Chart backdrop() {
        Marks web = new Marks();
        for (int i = 1; i < RINGS; i++) {
            web.circle(BoxMuller.radius((double) i / RINGS));
        }
        for (int i = 0; i < RAYS; i++) {
            double angle = 2 * Math.PI * i / RAYS;
            web.stroke(0, 0, REACH * Math.cos(angle), REACH * Math.sin(angle));
        }
        Interval view = new Interval(-REACH, REACH);
        return Chart.of(
                        "A radius and an angle",
                        "u₁ picks the circle and u₂ the direction. All " + RINGS * RAYS
                                + " cells of the web are equally likely, and each point is two normals.",
                        Scale.linear("z₁", view),
                        Scale.linear("z₂", view),
                        List.of(web.as("Equal steps of u₁ and u₂", Series.Mark.THIN, Series.Tone.INK)))
                .withEqualScales();
    }

    @Override
    public Series mark(Attempt attempt) {
        return Series.point("Pairs of draws", Series.Mark.POINTS, Series.Tone.MAIN, attempt.x(), attempt.y());
    }

    @Override
    public List<String> lines() {
        return List.of(
                "Draw u₁, and take the radius r = √(−2 log u₁).",
                "Draw u₂, and take the angle θ = 2π u₂.",
                "Deliver z₁ = r cos θ and z₂ = r sin θ.");
    }

    @Override
    public void tell(Attempt attempt, Story story) {
        double radius = BoxMuller.radius(attempt.u(0));
        Series circle = new Marks().circle(radius).as("", Series.Mark.LINE, Series.Tone.ALERT);
        story.show(0, List.of(circle), "u₁ = {} gives the radius r = {}.", attempt.u(0), radius);
        story.show(
                1,
                List.of(circle, Story.guide(0, 0, attempt.x(), attempt.y())),
                "u₂ = {} gives the angle θ = {}°.",
                attempt.u(1),
                360 * attempt.u(1));
        story.settle(
                2,
                mark(attempt),
                attempt,
                "The point's coordinates are z₁ = {} and z₂ = {}.",
                attempt.z(0),
                attempt.z(1));
    }

    @Override
    public void write(Script script) {
        script.comment("Each pair of uniforms gives a radius and an angle, and so two normals.")
                .lines("""
                        pairs <- ceiling(n / 2)
                        radius <- sqrt(-2 * log(runif(pairs)))
                        angle <- 2 * pi * runif(pairs)
                        z <- c(radius * cos(angle), radius * sin(angle))[1:n]
                        """, """
                        pairs = (n + 1) // 2
                        radius = np.sqrt(-2 * np.log(1 - rng.random(pairs)))
                        angle = 2 * np.pi * rng.random(pairs)
                        z = np.concatenate([radius * np.cos(angle), radius * np.sin(angle)])[:n]
                        """);
    }
}
