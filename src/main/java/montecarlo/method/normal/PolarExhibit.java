package montecarlo.method.normal;

import java.util.List;
import montecarlo.analysis.Interval;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.sampling.normal.Attempt;
import montecarlo.sampling.normal.Polar;
import montecarlo.script.Script;

/** The polar method, as darts at a circle in a square. */
record PolarExhibit(Polar algorithm) implements Exhibit {
    @Override
    public Chart backdrop() {
        Marks square = new Marks().add(-1, -1).add(1, -1).add(1, 1).add(-1, 1).add(-1, -1);
        Interval view = new Interval(-1.08, 1.08);
        return Chart.of(
                        "Darts at a circle",
                        "The circle covers π/4 = 78.5% of the square. Each point inside it is stretched along its own "
                                + "direction into two normals.",
                        Scale.linear("a", view),
                        Scale.linear("b", view),
                        List.of(
                                square.as("", Series.Mark.THIN, Series.Tone.INK),
                                new Marks().circle(1).as("a² + b² = 1", Series.Mark.LINE, Series.Tone.INK)))
                .withEqualScales();
    }

    @Override
    public List<String> lines() {
        return List.of(
                "Draw a point in the square: a = 2u₁ − 1, b = 2u₂ − 1.",
                "If s = a² + b² is 1 or more, reject it and start again.",
                "Deliver z₁ = a·t and z₂ = b·t, where t = √(−2 log(s) / s).");
    }

    @Override
    public void tell(Attempt attempt, Story story) {
        double a = attempt.x();
        double b = attempt.y();
        double s = a * a + b * b;
        story.show(
                0,
                List.of(Story.ring(a, b)),
                "u₁ = {} and u₂ = {} give the point ({}, {}).",
                attempt.u(0),
                attempt.u(1),
                a,
                b);
        if (attempt.made() == 0) {
            story.settle(1, mark(attempt), attempt, "s = {} is outside the circle: rejected.", s);
            return;
        }
        story.show(1, List.of(Story.guide(0, 0, a, b), Story.ring(a, b)), "s = {} is inside the circle: accepted.", s);
        story.settle(
                2,
                mark(attempt),
                attempt,
                "Stretching by t = {} gives z₁ = {} and z₂ = {}.",
                attempt.z(0) / a,
                attempt.z(0),
                attempt.z(1));
    }

    @Override
    public void write(Script script) {
        script.comment("Throw darts at the square, keep those in the circle, and stretch each into two normals.")
                .lines("""
                        z <- c()
                        inside <- c()
                        while (length(z) < n) {
                          a <- runif(n, -1, 1)
                          b <- runif(n, -1, 1)
                          s <- a^2 + b^2
                          kept <- s < 1
                          stretch <- sqrt(-2 * log(s[kept]) / s[kept])
                          z <- c(z, a[kept] * stretch, b[kept] * stretch)
                          inside <- c(inside, kept)
                        }
                        z <- z[1:n]
                        """, """
                        z = np.empty(0)
                        inside = np.empty(0)
                        while len(z) < n:
                            a = rng.uniform(-1, 1, n)
                            b = rng.uniform(-1, 1, n)
                            s = a**2 + b**2
                            kept = s < 1
                            stretch = np.sqrt(-2 * np.log(s[kept]) / s[kept])
                            z = np.concatenate([z, a[kept] * stretch, b[kept] * stretch])
                            inside = np.append(inside, kept)
                        z = z[:n]
                        """)
                .print("acceptanceRate", "mean(inside)", "inside.mean()");
    }
}
