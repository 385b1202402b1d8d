package montecarlo.method.normal;

import java.util.List;
import montecarlo.analysis.Interval;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.sampling.normal.Attempt;
import montecarlo.sampling.normal.ExponentialRejection;
import montecarlo.script.Script;

/** Rejection from exponentials, as points under an envelope. */
record RejectionExhibit(ExponentialRejection algorithm) implements Exhibit {
    private static final Interval VIEW = new Interval(0, 6);

    @Override
    public Chart backdrop() {
        double[] grid = VIEW.grid(121);
        return Chart.of(
                "Points under an exponential",
                "The points fill the area under the envelope evenly. The 76% that are also under the half-normal curve "
                        + "are kept, and given a random sign. One proposal in 400 lies beyond 6.",
                Scale.linear("Proposal y", VIEW),
                Scale.linear("Height", new Interval(0, 1.4)),
                List.of(
                        Series.curve(
                                "Envelope", Series.Mark.DASHED, Series.Tone.INK, grid, ExponentialRejection::envelope),
                        Series.curve(
                                "Density of |z|",
                                Series.Mark.LINE,
                                Series.Tone.INK,
                                grid,
                                y -> ExponentialRejection.envelope(y) * ExponentialRejection.chance(y))));
    }

    @Override
    public List<String> lines() {
        return List.of(
                "Draw u₁, and propose the exponential y = −log u₁.",
                "Draw u₂. If it is above exp(−(y − 1)²/2), reject y and start again.",
                "Draw u₃. Deliver z = −y if it is below 1/2, and z = y if not.");
    }

    @Override
    public void tell(Attempt attempt, Story story) {
        double y = attempt.x();
        double chance = ExponentialRejection.chance(y);
        Series column = Story.guide(y, 0, y, ExponentialRejection.envelope(y));
        story.show(0, List.of(column), "u₁ = {} proposes y = {}.", attempt.u(0), y);
        if (attempt.made() == 0) {
            story.settle(
                    1,
                    mark(attempt),
                    attempt,
                    "u₂ = {} is above exp(−(y − 1)²/2) = {}: rejected.",
                    attempt.u(1),
                    chance);
            return;
        }
        story.show(
                1,
                List.of(column, Story.ring(y, attempt.y())),
                "u₂ = {} is below exp(−(y − 1)²/2) = {}: accepted.",
                attempt.u(1),
                chance);
        story.settle(2, mark(attempt), attempt, "u₃ = {} picks the sign, so z = {}.", attempt.u(2), attempt.z(0));
    }

    @Override
    public void write(Script script) {
        script.comment("Accept an exponential y with probability exp(-(y - 1)^2 / 2), then give it a random sign.")
                .lines("""
                        size <- c()
                        accepted <- c()
                        while (length(size) < n) {
                          y <- -log(runif(n))
                          kept <- runif(n) <= exp(-(y - 1)^2 / 2)
                          size <- c(size, y[kept])
                          accepted <- c(accepted, kept)
                        }
                        z <- ifelse(runif(n) < 0.5, -1, 1) * size[1:n]
                        """, """
                        size = np.empty(0)
                        accepted = np.empty(0)
                        while len(size) < n:
                            y = -np.log(1 - rng.random(n))
                            kept = rng.random(n) <= np.exp(-(y - 1)**2 / 2)
                            size = np.append(size, y[kept])
                            accepted = np.append(accepted, kept)
                        z = np.where(rng.random(n) < 0.5, -1, 1) * size[:n]
                        """)
                .print("acceptanceRate", "mean(accepted)", "accepted.mean()");
    }
}
