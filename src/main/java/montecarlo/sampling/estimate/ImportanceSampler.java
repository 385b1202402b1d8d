package montecarlo.sampling.estimate;

import java.util.List;
import java.util.stream.DoubleStream;
import montecarlo.analysis.Target;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Expr;
import montecarlo.formula.Law;
import montecarlo.formula.Logs;
import montecarlo.formula.Op;
import montecarlo.formula.Program;
import montecarlo.lab.course.Terms;
import montecarlo.numeric.LogSpace;
import montecarlo.sampling.Estimator;
import montecarlo.summary.Estimate;
import montecarlo.summary.PairMoments;
import montecarlo.summary.Segments;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Averages h(x) · w over draws from a proposal, where the weight w is the target over the proposal, taken in logs.
 * Self-normalised, it divides by the mean weight, and its error is by the delta method (Owen 2013, chapter 9).
 */
public final class ImportanceSampler implements Estimator {
    /** Weights and terms are held in units of exp(a multiple of this), which for ordinary problems is 1. */
    private static final double UNIT_STEP = 128;

    private final Distribution proposal;
    private final String variable;
    private final boolean normalised;
    private final double logWeightUnit;
    private final double logTermUnit;
    private final double offset;
    private final CheckedFormula weights;
    private final CheckedFormula terms;

    /**
     * @param logMass roughly the log of the target's integral
     * @param logIntegral roughly the log of the size of the integral of h times the target
     */
    public ImportanceSampler(
            Expr h, Target target, Law proposal, boolean normalised, double logMass, double logIntegral) {
        this.proposal = proposal.distribution();
        this.variable = target.variable();
        this.normalised = normalised;
        this.logWeightUnit = UNIT_STEP * Math.rint(logMass / UNIT_STEP);
        this.logTermUnit = logWeightUnit + UNIT_STEP * Math.rint((logIntegral - logMass) / UNIT_STEP);

        // Rounding can put a draw on the very end of the proposal's range, where it has no density or an infinite one.
        Expr logProposal = proposal.logDensity(Target.X);
        Expr logWeight = target.logDensity().minus(logProposal);
        Expr weight = inUnits(logWeight, logWeightUnit);
        Expr usable = Op.LESS.of(Op.ABS.of(logProposal), Expr.of(Double.POSITIVE_INFINITY));
        this.weights = CheckedFormula.of("target", List.of(Target.NAME), weight, usable.times(weight));

        this.offset = normalised && logTermUnit == logWeightUnit ? offset(h, this.proposal) : 0;
        Expr centred = offset == 0 ? h : h.minus(Expr.of(offset));
        Expr w = Expr.variable(" weight");
        Expr whole = usable.times(Op.NOT_EQUAL.of(logWeight, Expr.of(Double.NEGATIVE_INFINITY)))
                .times(centred)
                .times(inUnits(logWeight, logTermUnit));
        Logs logs = Logs.of(whole);
        Expr quick = logTermUnit == logWeightUnit
                ? Stretch.product(centred, w)
                : logs.sign().times(Op.EXP.of(logs.log()));
        this.terms = CheckedFormula.of("h", List.of(Target.NAME, " weight"), quick, whole);
    }

    /** What to take off an h that barely varies, such as 1e9 + x, or its error would be lost among that of the weights. */
    private static double offset(Expr h, Distribution proposal) {
        double[] values = Program.compile(Target.NAME, h)
                .blocks()
                .map(DoubleStream.of(0.5, 0.01, 0.99).map(proposal::quantile).toArray());
        return Math.abs(values[1] - values[0]) + Math.abs(values[2] - values[0]) < 1e-3 * Math.abs(values[0])
                ? values[0]
                : 0;
    }

    private static Expr inUnits(Expr log, double logUnit) {
        return Op.EXP.of(logUnit == 0 ? log : log.minus(Expr.of(logUnit)));
    }

    @Override
    public Terms terms() {
        return new Terms() {
            private final CheckedFormula.Evaluator weigher = weights.new Evaluator();
            private final CheckedFormula.Evaluator multiplier = terms.new Evaluator();
            private final double[][] columns = new double[3][Program.BLOCK];

            @Override
            public double[] next(UniformRandomProvider random, long index, int count) {
                proposal.fill(random, columns[0], Program.BLOCK);
                columns[1] = weigher.run(count, columns);
                columns[2] = multiplier.run(count, columns);
                return columns[2];
            }

            @Override
            public double[] companion() {
                return columns[1];
            }

            @Override
            public double[][] columns() {
                return columns;
            }
        };
    }

    /** The weights and terms are in this sampler's own units: see {@link #weight} and {@link #term}. */
    @Override
    public List<String> columnNames() {
        return List.of(variable, "weight", "value");
    }

    public double weight(double inOwnUnits) {
        return LogSpace.rescale(inOwnUnits, logWeightUnit);
    }

    /** h times the weight, from a row of the columns. */
    public double term(double value, double weight) {
        return LogSpace.rescale(value + offset * weight, logTermUnit);
    }

    public double logWeight(double inOwnUnits) {
        return Math.log(inOwnUnits) + logWeightUnit;
    }

    /** The estimate from the means of some terms and of their weights. */
    public double estimate(double meanTerm, double meanWeight) {
        return offset + toScale(meanTerm, meanWeight);
    }

    private double toScale(double inOwnUnits, double meanWeight) {
        return normalised
                ? LogSpace.rescale(inOwnUnits / meanWeight, logTermUnit - logWeightUnit)
                : LogSpace.rescale(inOwnUnits, logTermUnit);
    }

    @Override
    public double cost() {
        return proposal.drawCost() + weights.direct().cost() + terms.direct().cost() + 6;
    }

    @Override
    public boolean watchesCompanion() {
        return normalised;
    }

    @Override
    public List<Estimate> path(Segments segments) {
        return segments.cumulative().stream().map(this::estimate).toList();
    }

    private Estimate estimate(PairMoments moments) {
        long n = moments.first().count();
        double meanWeight = moments.second().mean();
        double se = normalised
                ? moments.residualSpread(moments.first().mean() / meanWeight) / Math.sqrt(n * (n - 1.0))
                : moments.first().se();
        return new Estimate(n, estimate(moments.first().mean(), meanWeight), toScale(se, meanWeight), n - 1);
    }
}
