package montecarlo.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;

/** A small share of the calibration benchmark, to catch a gross fault in every build. */
class CalibrationTest {
    private static CalibrationBenchmark.Score score(String kind, int seeds) {
        return CalibrationBenchmark.Problem.all().stream()
                .filter(problem -> problem.kind().equals(kind))
                .map(problem -> problem.score(seeds))
                .reduce(CalibrationBenchmark.Score::plus)
                .orElseThrow();
    }

    /** If 95% cover and 1% warn, each bound is crossed in under 1 build of 10,000. */
    @Test
    void soundProblemsAreCoveredAndSeldomWarned() {
        CalibrationBenchmark.Score score = score("sound", 10);

        BinomialDistribution covered = BinomialDistribution.of(score.runs(), 0.95);
        assertThat(score.covered())
                .isBetween(covered.inverseCumulativeProbability(5e-5), covered.inverseSurvivalProbability(5e-5));
        assertThat(score.warned())
                .isLessThanOrEqualTo(BinomialDistribution.of(score.runs(), 0.01).inverseSurvivalProbability(1e-4));
    }

    /** If 0.1% slip through, the bound is crossed in under 1 build of 10,000. */
    @Test
    void trapsAreNotSilentlyWrong() {
        CalibrationBenchmark.Score score = score("trap", 5);

        assertThat(score.silentlyWrong())
                .isLessThanOrEqualTo(
                        BinomialDistribution.of(score.runs(), 0.001).inverseSurvivalProbability(1e-4));
    }
}
