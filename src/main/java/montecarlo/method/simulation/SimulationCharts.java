package montecarlo.method.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import montecarlo.distribution.Distribution;
import montecarlo.formula.Law;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.FitCharts;
import montecarlo.method.chart.Histograms;
import montecarlo.method.chart.RunningCharts;

/** A simulation's charts, with the most telling one first. */
record SimulationCharts(Problem problem, Optional<Chart> scatter) {
    /** @param charted the headline variable first */
    List<Chart> of(List<Variable> charted) {
        Variable headline = charted.get(0);
        List<Chart> own = ofHeadline(headline);
        // Two bars say little, so a yes-or-no result of two draws leads with the picture of its event.
        boolean leadsWithScatter = scatter.isPresent()
                && problem.claim().isEmpty()
                && headline.isBinary()
                && problem.drawSteps().count() == 2;
        List<Chart> charts = new ArrayList<>(List.of(leadsWithScatter ? scatter.orElseThrow() : own.get(0)));
        own.stream().skip(leadsWithScatter ? 0 : 1).forEach(chart -> charts.add(chart.concerning(headline.name())));
        for (Variable variable : charted.subList(1, charted.size())) {
            if (!variable.isConstant()) {
                charts.add(Histograms.of(variable.name(), variable.sample()).concerning(variable.name()));
                charts.add(runningMean(variable).concerning(variable.name()));
            }
        }
        scatter.filter(chart -> !leadsWithScatter).ifPresent(charts::add);
        return charts;
    }

    private List<Chart> ofHeadline(Variable headline) {
        Optional<Distribution> claimed = problem.claim().map(Law::distribution);
        if (claimed.isPresent()) {
            return List.of(
                    FitCharts.histogram(headline.name(), headline.sample(), "Claimed", claimed.get()),
                    FitCharts.quantiles(headline.name(), headline.sample(), "the claim", claimed.get()::quantile),
                    runningMean(headline));
        }
        Chart histogram = Histograms.of(headline.name(), headline.sample());
        return headline.isBinary() || headline.hasHeavyTail()
                ? List.of(runningMean(headline), histogram)
                : List.of(histogram, runningMean(headline));
    }

    private static Chart runningMean(Variable variable) {
        Chart chart = RunningCharts.mean(variable.name(), variable.sample(), variable.reference());
        return variable.hasHeavyTail()
                ? Chart.of(
                        chart.title(),
                        "Each extreme draw throws the mean off. With a tail this heavy, the band is not a true 95% interval.",
                        chart.x(),
                        chart.y(),
                        chart.series())
                : chart;
    }
}
