package montecarlo.method.verdict;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import montecarlo.base.Text;
import montecarlo.method.Report;
import montecarlo.method.Warning;
import montecarlo.method.Warning.Code;
import montecarlo.sampling.chain.Trace;
import montecarlo.summary.Extremes;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Reports what Markov chains drew, and whether they mixed. */
public final class ChainChecks {
    /** Below this, R-hat and the error bar are themselves too noisy to trust (Vehtari et al. 2021). */
    private static final double LEAST_ESS = 400;

    private static final double USUAL_RHAT = 1.01;
    private static final double WORST_RHAT = 1.05;
    private static final double FALSE_ALARMS = 5e-4;

    private ChainChecks() {}

    /** A variable's mean, sd, se, quantiles, rhat, ess (bulk) and essTail. */
    public static void quantity(Report report, Trace trace) {
        String name = trace.name();
        report.quantity(name, trace.sample());
        report.quantity(name, "mean", trace.moments().mean());
        report.quantity(name, "sd", trace.moments().sd());
        report.quantity(name, "se", trace.diagnostics().se());
        report.quantity(name, "rhat", trace.diagnostics().rhat());
        report.quantity(name, "ess", trace.diagnostics().bulkEss());
        report.quantity(name, "essTail", trace.diagnostics().tailEss());
    }

    /**
     * Warns of chains that disagree, stand still or are worth few independent draws. Returns whether all is well.
     *
     * @param traces of the variables that ought to move: leave out any that may rightly be constant
     * @param advice what to try besides more draws, which is offered anyway
     */
    public static boolean mixing(Report report, List<Trace> traces, String advice, Warning.Mend... mends) {
        Trace slowest = Collections.min(traces, Comparator.comparingDouble(ChainChecks::ess));
        long n = slowest.moments().count();
        Warning.Mend[] all = Stream.concat(
                        Stream.of(mends),
                        Stream.of(SampleChecks.moreDraws(n, Math.min(100, 3 * LEAST_ESS / Math.max(1, ess(slowest)))))
                                .filter(more -> !report.warns(Code.DIVERGENT)))
                .toArray(Warning.Mend[]::new);
        boolean agree = agreement(report, traces, advice, all);
        if (ess(slowest) < LEAST_ESS) {
            String worth = ess(slowest) > 0
                    ? "are worth only about " + Text.number(ess(slowest), 2) + " independent ones"
                            + (ess(slowest) < slowest.diagnostics().bulkEss() / 2 ? " in the tails" : "")
                    : "are too few, or too much alike, for their worth to be measured";
            report.warn(Warning.of(
                    Code.LOW_ESS,
                    "The " + (n > 1 ? Text.count(n) + " " : "") + "draws of " + slowest.name() + " " + worth
                            + ". With fewer than " + Text.number(LEAST_ESS)
                            + ", the error bar and the quantiles are unreliable. "
                            + (agree ? advice : "The cause is that the chains have not converged."),
                    agree ? all : new Warning.Mend[0]));
            return false;
        }
        report.checked("The draws are worth at least " + Text.count(Math.round(ess(slowest)))
                + " independent ones, in the bulk and in the tails.");
        return agree;
    }

    private static boolean agreement(Report report, List<Trace> traces, String advice, Warning.Mend... mends) {
        int chains = traces.get(0).first().length;
        double degrees = 2 * chains - 1;
        double chance =
                ChiSquaredDistribution.of(degrees).inverseSurvivalProbability(FALSE_ALARMS / traces.size()) / degrees;
        Optional<Trace> stuck = traces.stream()
                .filter(trace -> trace.moments().count() >= 20L * chains
                        && trace.moments().spread() == 0)
                .findFirst();
        // Chains that do agree give R-hat − 1 ≈ (χ²/degrees) · chains/ESS, which can pass 1.01 by chance alone.
        Optional<Trace> apart = traces.stream()
                .filter(trace -> rhat(trace)
                        > Math.max(USUAL_RHAT, Math.min(WORST_RHAT, 1 + chance * chains / Math.max(1, ess(trace)))))
                .max(Comparator.comparingDouble(ChainChecks::rhat));
        String who = chains == 1 ? "The two halves of the chain" : "The chains";
        double worst = traces.stream()
                .mapToDouble(ChainChecks::rhat)
                .filter(r -> r > 0)
                .max()
                .orElse(Double.NaN);
        if (stuck.isPresent() || apart.isPresent()) {
            String seen = stuck.map(trace -> "No chain ever moved from " + trace.name() + " = "
                            + Text.number(trace.moments().mean(), 4) + ".")
                    .orElseGet(
                            () -> who + " disagree about " + apart.orElseThrow().name() + ": R-hat is "
                                    + shown(rhat(apart.orElseThrow())) + ", and should be below " + USUAL_RHAT + ".");
            report.warn(Warning.of(
                    Code.NOT_CONVERGED,
                    seen + " The result still depends on the start, and may be far off. " + advice,
                    mends));
            return false;
        }
        if (Double.isNaN(worst)) {
            report.unchecked("The chains are too short to be compared with each other.");
        } else {
            report.checked(who + " agree: R-hat is " + (traces.size() > 1 ? "at most " : "") + shown(worst)
                    + (worst > USUAL_RHAT ? ", which chance explains at this length." : "."));
        }
        return true;
    }

    /** Warns if a variable's draws look to have no finite variance. For when nothing exact is known of its tails. */
    public static void tails(Report report, List<Trace> traces) {
        for (Trace trace : traces) {
            double[] draws = trace.thinned(20_000);
            double k =
                    draws.length < LEAST_ESS ? Double.NaN : Extremes.of(draws).paretoK();
            // The fit's standard error is about (1 + k)/√length.
            if (k > 0.5 + 1.5 / Math.sqrt(Extremes.tailLength(draws.length)) * (traces.size() > 4 ? 2 : 1.5)) {
                report.warn(Warning.of(
                        Code.HEAVY_TAIL,
                        "The draws of " + trace.name() + " have a very heavy tail (Pareto k = " + Text.number(k, 2)
                                + "; above 0.5 the variance is in doubt). Their mean, its error and the standard deviation"
                                + " may never settle. Quote the median and the quantiles instead."));
            }
        }
    }

    /** R-hat as it is shown. */
    public static String shown(double rhat) {
        return rhat < 10
                ? String.format(Locale.ROOT, "%.3f", rhat)
                : rhat < 1e6 ? Text.number(rhat, 2) : rhat > 0 ? "infinite" : "not available";
    }

    private static double rhat(Trace trace) {
        return trace.diagnostics().rhat();
    }

    /** The smaller effective size, and 0 if neither is known. */
    public static double ess(Trace trace) {
        return DoubleStream.of(
                        trace.diagnostics().bulkEss(), trace.diagnostics().tailEss())
                .filter(Double::isFinite)
                .min()
                .orElse(0);
    }
}
