package montecarlo.method.normal;

import java.util.List;
import montecarlo.analysis.Interval;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.sampling.normal.Attempt;
import montecarlo.sampling.normal.Ziggurat;
import montecarlo.script.Script;

/** The ziggurat, as a stack of layers over half the bell. */
record ZigguratExhibit(Ziggurat algorithm) implements Exhibit {
    /** Past this many layers, their floors would black out the picture. */
    private static final int MOST_FLOORS = 32;

    @Override
    public Chart backdrop() {
        int layers = algorithm.layers();
        Marks outline = new Marks();
        Marks cores = new Marks();
        for (int layer = 0; layer < layers; layer++) {
            double floor = algorithm.floor(layer);
            double roof = algorithm.floor(layer + 1);
            double width = algorithm.width(layer);
            outline.add(width, floor).add(width, roof);
            if (layers <= MOST_FLOORS) {
                outline.add(0, roof).lift();
                cores.stroke(algorithm.width(layer + 1), floor, algorithm.width(layer + 1), roof);
            }
        }
        Interval view = new Interval(0, Math.max(3.5, algorithm.width(0) + 0.2));
        return Chart.of(
                layers + " layers of equal area",
                "A point that is covered by the layer above needs no test, and is shown at mid-height. Only the "
                        + "layers' overhanging ends need a second uniform."
                        + (layers > MOST_FLOORS
                                ? " The stack hugs the curve: take 8 layers to see them one by one."
                                : ""),
                Scale.linear("|z|", view),
                Scale.linear("exp(−z²/2)", new Interval(0, 1.04)),
                List.of(
                        outline.as("Layers", Series.Mark.THIN, Series.Tone.INK),
                        cores.as("", Series.Mark.DOTTED, Series.Tone.FAINT),
                        Series.curve(
                                "Half the bell", Series.Mark.LINE, Series.Tone.INK, view.grid(121), Ziggurat::curve)));
    }

    @Override
    public Series mark(Attempt attempt) {
        if (attempt.made() == 0) {
            return Exhibit.super.mark(attempt);
        }
        if (attempt.uniformsUsed() == 1) {
            return Series.point("Accepted at once", Series.Mark.POINTS, Series.Tone.MAIN, attempt.x(), middle(attempt));
        }
        double size = Math.abs(attempt.z(0));
        return Series.point(
                "Accepted after more work",
                Series.Mark.TRIANGLES,
                Series.Tone.THIRD,
                size,
                Double.isNaN(attempt.y()) ? Ziggurat.curve(size) / 2 : attempt.y());
    }

    private double middle(Attempt attempt) {
        int layer = algorithm.layerOf(attempt.u(0));
        return (algorithm.floor(layer) + algorithm.floor(layer + 1)) / 2;
    }

    @Override
    public List<String> lines() {
        return List.of(
                "Draw u. Its digits pick a sign, a layer, and a position y along that layer.",
                "If the layer above covers y, deliver z = ±y.",
                "If not, and this is the bottom layer, deliver a draw from the tail.",
                "Otherwise draw a height in the layer. Deliver z = ±y if it is under the curve, or start again.");
    }

    @Override
    public void tell(Attempt attempt, Story story) {
        int layer = algorithm.layerOf(attempt.u(0));
        double y = attempt.x();
        double floor = algorithm.floor(layer);
        double roof = algorithm.floor(layer + 1);
        double width = algorithm.width(layer);
        double covered = algorithm.width(layer + 1);
        Series box = new Marks()
                .add(0, floor)
                .add(width, floor)
                .add(width, roof)
                .add(0, roof)
                .as("", Series.Mark.LINE, Series.Tone.ALERT);
        story.show(
                0,
                List.of(box, Story.ring(y, middle(attempt))),
                "u = {} picks a " + (attempt.u(0) < 0.5 ? "minus" : "plus")
                        + " sign, layer {} from the bottom, and y = {}.",
                attempt.u(0),
                layer + 1,
                y);
        Series mark = mark(attempt);
        if (attempt.uniformsUsed() == 1) {
            story.settle(
                    1,
                    mark,
                    List.of(box),
                    attempt,
                    "The layer above reaches {} and covers y, so z = {} with no test.",
                    covered,
                    attempt.z(0));
        } else if (layer == 0) {
            story.settle(
                    2,
                    mark,
                    List.of(box),
                    attempt,
                    "y is past {}, which stands for the tail. {} more uniforms draw z = {} from there.",
                    covered,
                    attempt.uniformsUsed() - 1,
                    attempt.z(0));
        } else if (attempt.made() > 0) {
            story.settle(
                    3,
                    mark,
                    List.of(box),
                    attempt,
                    "y is in the overhang. The height {} is under the curve's {}: accepted, z = {}.",
                    attempt.y(),
                    Ziggurat.curve(y),
                    attempt.z(0));
        } else {
            story.settle(
                    3,
                    mark,
                    List.of(box),
                    attempt,
                    "y is in the overhang. The height {} is above the curve's {}: rejected.",
                    attempt.y(),
                    Ziggurat.curve(y));
        }
    }

    @Override
    public void write(Script script) {
        script.comment(
                        "Stack layers of equal area on the curve. With the tail from this edge on, they just reach its top.")
                .assign("layers", algorithm.layers())
                .assign("edge", algorithm.width(1))
                .lines("""
                        bell <- function(y) exp(-y^2 / 2)
                        area <- edge * bell(edge) + sqrt(2 * pi) * pnorm(-edge)
                        width <- c(area / bell(edge), edge, numeric(layers - 1))
                        for (i in seq_len(layers - 2) + 1) width[i + 1] <- sqrt(-2 * log(bell(width[i]) + area / width[i]))

                        one_size <- function() {
                          repeat {
                            i <- sample.int(layers, 1)
                            y <- runif(1) * width[i]
                            if (y < width[i + 1]) return(y)  # covered by the layer above
                            while (i == 1) {                 # the tail, by rejection from an exponential
                              beyond <- -log(runif(1)) / edge
                              if (-2 * log(runif(1)) > beyond^2) return(edge + beyond)
                            }
                            if (runif(1, bell(width[i]), bell(width[i + 1])) < bell(y)) return(y)
                          }
                        }
                        z <- sample(c(-1, 1), n, replace = TRUE) * replicate(n, one_size())
                        """, """
                        def bell(y):
                            return np.exp(-y**2 / 2)

                        area = edge * bell(edge) + np.sqrt(2 * np.pi) * stats.norm.sf(edge)
                        width = np.zeros(layers + 1)
                        width[:2] = area / bell(edge), edge
                        for i in range(1, layers - 1):
                            width[i + 1] = np.sqrt(-2 * np.log(bell(width[i]) + area / width[i]))

                        def one_size():
                            while True:
                                i = rng.integers(layers)
                                y = rng.random() * width[i]
                                if y < width[i + 1]:  # covered by the layer above
                                    return y
                                while i == 0:  # the tail, by rejection from an exponential
                                    beyond = -np.log(1 - rng.random()) / edge
                                    if -2 * np.log(1 - rng.random()) > beyond**2:
                                        return edge + beyond
                                if rng.uniform(bell(width[i]), bell(width[i + 1])) < bell(y):
                                    return y

                        z = rng.choice([-1, 1], n) * np.array([one_size() for _ in range(n)])
                        """);
    }
}
