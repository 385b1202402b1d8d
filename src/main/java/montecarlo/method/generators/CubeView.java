package montecarlo.method.generators;

import java.math.BigInteger;
import montecarlo.method.chart.Marks;
import montecarlo.method.chart.Series;
import montecarlo.sampling.generator.Planes;

/** The unit cube in parallel projection, with its third axis upright. */
record CubeView(double azimuth, double elevation) {
    private static final double TILT = Math.toRadians(18);

    static final CubeView USUAL = new CubeView(Math.toRadians(-60), TILT);

    /** From a direction that lies in the planes, which then show as lines. */
    static CubeView alongside(Planes planes) {
        double[] normal =
                planes.normal().stream().mapToDouble(BigInteger::doubleValue).toArray();
        double level = Math.hypot(normal[0], normal[1]);
        // Planes that are nearly level can be seen edge-on only from low down.
        double elevation = Math.min(TILT, Math.atan2(0.8 * level, Math.abs(normal[2])));
        double turn = level == 0 ? 1 : Math.acos(-normal[2] * Math.tan(elevation) / level);
        return new CubeView(Math.atan2(normal[1], normal[0]) - turn, elevation);
    }

    double across(double x, double y) {
        return (y - 0.5) * Math.cos(azimuth) - (x - 0.5) * Math.sin(azimuth);
    }

    double up(double x, double y, double z) {
        double toward = (x - 0.5) * Math.cos(azimuth) + (y - 0.5) * Math.sin(azimuth);
        return (z - 0.5) * Math.cos(elevation) - toward * Math.sin(elevation);
    }

    Series edges() {
        Marks edges = new Marks();
        for (int corner = 0; corner < 8; corner++) {
            for (int axis = 1; axis < 8; axis *= 2) {
                if ((corner & axis) == 0) {
                    addCorner(edges, corner);
                    addCorner(edges, corner | axis);
                    edges.lift();
                }
            }
        }
        return edges.as("The unit cube", Series.Mark.THIN, Series.Tone.INK);
    }

    private void addCorner(Marks marks, int corner) {
        marks.add(across(corner & 1, (corner >> 1) & 1), up(corner & 1, (corner >> 1) & 1, corner >> 2));
    }
}
