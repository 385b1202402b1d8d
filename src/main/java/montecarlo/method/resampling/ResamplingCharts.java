package montecarlo.method.resampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import montecarlo.analysis.Interval;
import montecarlo.analysis.Target;
import montecarlo.base.Budget;
import montecarlo.base.Text;
import montecarlo.formula.Expr;
import montecarlo.formula.Op;
import montecarlo.formula.Program;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Framing;
import montecarlo.method.chart.Histograms;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Scale;
import montecarlo.method.chart.Series;
import montecarlo.method.chart.Series.Mark;
import montecarlo.method.chart.Series.Tone;
import montecarlo.method.univariate.Problem;
import montecarlo.method.univariate.Viewport;
import montecarlo.summary.Sample;

/** Pictures of the draws before resampling, of their weights, and of what was picked. */
final class ResamplingCharts {
    private static final int DRAWS_SHOWN = 120;
    private static final int PICKS_SHOWN = 30;

    private final Problem problem;
    private final Outcome outcome;
    private final String variable;
    private final Viewport viewport;

    ResamplingCharts(Problem problem, Outcome outcome, Budget budget) {
        this.problem = problem;
        this.outcome = outcome;
        variable = problem.target().variable();
        viewport = Viewport.of(problem, budget);
    }

    Chart after(Sample sample) {
        return histogram(
                "After resampling",
                "The " + Text.count(sample.count()) + " picks should follow the target, no longer the proposal.",
                sample.first(),
                Tone.MAIN);
    }

    Chart before() {
        return histogram(
                "Before resampling",
                "The " + (outcome.weights().count() > outcome.first().length ? "first " : "")
                        + Text.count(outcome.first().length)
                        + " draws follow the proposal. Those where it is under the target get the heavy weights.",
                outcome.first(),
                Tone.SECOND);
    }

    /** On the same range before and after, so that the two can be compared. */
    private Chart histogram(String title, String caption, double[] draws, Tone tone) {
        double[] ones = new double[draws.length];
        Arrays.fill(ones, 1);
        Chart plain = Histograms.weighted(
                variable, draws, ones, viewport.range(), problem.target().isDiscrete());
        Series bars = plain.series().get(0);
        boolean atValues = bars.mark() == Mark.BARS;
        double[] grid = viewport.grid();
        Series proposal = Series.curve(
                "Proposal",
                atValues ? Mark.CROSSES : Mark.DASHED,
                Tone.FOURTH,
                grid,
                problem.proposal().distribution()::density);
        Optional<Series> target = problem.reference()
                .normalised()
                .map(exact ->
                        Series.curve("Target", atValues ? Mark.RINGS : Mark.LINE, Tone.INK, grid, exact::density));
        List<Series> series = new ArrayList<>(List.of(
                Series.of(tone == Tone.MAIN ? "Picks" : "Draws", bars.mark(), tone, bars.x(), bars.y()), proposal));
        target.ifPresent(series::add);
        double top = Math.max(
                Framing.heights(proposal.y(), target.orElse(proposal).y()).upper(),
                1.06 * DoubleStream.of(bars.y()).max().orElse(0));
        double outside = DoubleStream.of(draws)
                        .filter(x -> !viewport.range().contains(x))
                        .count()
                / (double) draws.length;
        return Chart.of(
                title,
                caption + Framing.outside(outside),
                plain.x(),
                Scale.linear(atValues ? "Probability" : "Density", new Interval(0, top)),
                series);
    }

    /** The weight as a curve, on axes that hold so many draws and picks. */
    Chart weightCurve(String caption, int draws, int picks) {
        Expr logWeight = problem.target()
                .logDensity()
                .minus(problem.proposal().logDensity(Target.X))
                .minus(Expr.of(outcome.weights().logMean()));
        double[] curve =
                Program.compile(Target.NAME, Op.EXP.of(logWeight)).blocks().map(viewport.grid());
        double heaviest = DoubleStream.concat(
                        IntStream.range(0, draws).mapToDouble(outcome::weightOfDraw),
                        IntStream.range(0, picks).mapToDouble(outcome::weightOfPick))
                .reduce(1, Math::max);
        Interval across = problem.target().isDiscrete() ? viewport.range().padded(0.05) : viewport.range();
        return Chart.of(
                "Weights",
                caption,
                Scale.linear(variable, across),
                Scale.linear("Weight ÷ mean weight", new Interval(-0.03 * heaviest, 1.12 * heaviest)),
                List.of(Series.of(
                        "Weight f/g",
                        problem.target().isDiscrete() ? Mark.DOTTED : Mark.LINE,
                        Tone.INK,
                        viewport.grid(),
                        curve)));
    }

    boolean shows(double x) {
        return viewport.range().contains(x);
    }

    /** Each as a stem as tall as its weight. */
    Series stems(int from, int to) {
        Marks stems = new Marks();
        IntStream.range(from, to)
                .filter(i -> shows(outcome.first()[i]))
                .forEach(i -> stems.stroke(outcome.first()[i], 0, outcome.first()[i], outcome.weightOfDraw(i)));
        return stems.as("Draws", Mark.THIN, Tone.SECOND);
    }

    Series picks(int from, int to) {
        return Series.of(
                "Picks",
                Mark.POINTS,
                Tone.MAIN,
                Arrays.copyOfRange(outcome.resampled(), from, to),
                IntStream.range(from, to).mapToDouble(outcome::weightOfPick).toArray());
    }

    Chart weights() {
        int draws = Math.min(DRAWS_SHOWN, outcome.first().length);
        int picks = Math.min(PICKS_SHOWN, outcome.resampled().length);
        return weightCurve(
                        "The first " + draws + " draws, each as tall as its weight, and the first " + picks
                                + " picks. A draw that is twice as tall is twice as likely to be picked.",
                        draws,
                        picks)
                .with(stems(0, draws), picks(0, picks));
    }
}
