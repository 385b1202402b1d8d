package montecarlo.summary;

/** The moments of two series and their correlation, which is 0 if either is constant. */
public record PairMoments(Moments first, Moments second, double correlation) {
    public static final PairMoments NONE = new PairMoments(Moments.NONE, Moments.NONE, 0);

    public static PairMoments of(double[] x, double[] y, int from, int to) {
        Moments first = Moments.of(x, from, to);
        Moments second = Moments.of(y, from, to);
        boolean varies = first.spread() > Double.MIN_NORMAL && second.spread() > Double.MIN_NORMAL;
        return new PairMoments(
                first,
                second,
                varies
                        ? Moments.products(
                                x, first.mean(), 1 / first.spread(), y, second.mean(), 1 / second.spread(), from, to)
                        : 0);
    }

    public static PairMoments alone(Moments only) {
        return new PairMoments(only, Moments.NONE, 0);
    }

    public PairMoments merge(PairMoments other) {
        if (first.count() == 0 || other.first.count() == 0) {
            return first.count() == 0 ? other : this;
        }
        Moments x = first.merge(other.first);
        Moments y = second.merge(other.second);
        if (x.spread() == 0 || y.spread() == 0) {
            return new PairMoments(x, y, 0);
        }
        double between = first.gapTo(other.first) / x.spread() * (second.gapTo(other.second) / y.spread());
        return new PairMoments(x, y, Math.max(-1, Math.min(1, shareOf(x, y) + other.shareOf(x, y) + between)));
    }

    private double shareOf(Moments x, Moments y) {
        return correlation * (first.spread() / x.spread()) * (second.spread() / y.spread());
    }

    /** The spread of first − slope · second. */
    public double residualSpread(double slope) {
        double unexplained = first.spread() * Math.sqrt(Math.max(0, 1 - correlation * correlation));
        return Math.hypot(unexplained, first.spread() * correlation - slope * second.spread());
    }
}
