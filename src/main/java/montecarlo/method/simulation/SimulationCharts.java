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
        List<Chart> charts = new ArrayList<>();
        Optional<Distribution> claimed = problem.claim().map(Law::distribution);
        if (claimed.isPresent()) {
            charts.add(FitCharts.histogram(headline.name(), headline.sample(), "Claimed", claimed.get()));
            charts.add(FitCharts.quantiles(headline.name(), headline.sample(), "the claim", claimed.get()::quantile));
        } else if (!headline.isBinary()) {
            charts.add(Histograms.of(headline.name(), headline.sample()));
        }
        // Two bars say little, so a yes-or-no result leads with the picture of its event, or with its running mean.
        boolean leadsWithScatter = charts.isEmpty()
                && problem.simulation().variables().size() <= 4
                && problem.drawSteps().count() == 2;
        scatter.filter(chart -> leadsWithScatter).ifPresent(charts::add);
        charts.add(runningMean(headline));
        scatter.filter(chart -> !leadsWithScatter).ifPresent(charts::add);
        if (claimed.isEmpty() && headline.isBinary()) {
            charts.add(Histograms.of(headline.name(), headline.sample()));
        }
        for (Variable variable : charted.subList(1, charted.size())) {
            if (!variable.isConstant()) {
                charts.add(Histograms.of(variable.name(), variable.sample()).concerning(variable.name()));
                charts.add(runningMean(variable).concerning(variable.name()));
            }
        }
        return charts;
    }

    private static Chart runningMean(Variable variable) {
        Chart chart = RunningCharts.mean(variable.name(), variable.sample(), variable.reference());
        return variable.tailTrouble().isEmpty()
                ? chart
                : Chart.of(
                        chart.title(),
                        "Each extreme draw throws the mean off. With a tail this heavy, the band is not a true 95% interval.",
                        chart.x(),
                        chart.y(),
                        chart.series());
    }
}
