package montecarlo.method.normal;

import java.util.List;
import montecarlo.method.chart.Chart;
import montecarlo.method.chart.Series;
import montecarlo.sampling.normal.Attempt;
import montecarlo.sampling.normal.NormalAlgorithm;
import montecarlo.script.Script;

/** One algorithm as the page teaches it: its picture, its lines, the story of an attempt, and its code. */
interface Exhibit {
    String ACCEPTED = "Accepted";
    String REJECTED = "Rejected";

    NormalAlgorithm algorithm();

    /** Its picture with no attempts in it yet. */
    Chart backdrop();

    /** Where an attempt belongs in the picture. */
    default Series mark(Attempt attempt) {
        return attempt.made() > 0
                ? Series.point(ACCEPTED, Series.Mark.POINTS, Series.Tone.MAIN, attempt.x(), attempt.y())
                : Series.point(REJECTED, Series.Mark.CROSSES, Series.Tone.SECOND, attempt.x(), attempt.y());
    }

    List<String> lines();

    /** Tells what an attempt did, line by line. */
    void tell(Attempt attempt, Story story);

    /** Writes code that leaves n standard normals in z. */
    void write(Script script);
}
