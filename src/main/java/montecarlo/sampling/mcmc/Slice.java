package montecarlo.sampling.mcmc;

import montecarlo.analysis.Interval;
import montecarlo.distribution.Uniforms;
import montecarlo.sampling.chain.Landscape;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Neal's (2003) slice sampler with stepping out and shrinkage, along each axis in turn. A whole number stands for the
 * stretch that rounds to it.
 */
public final class Slice extends Narrated {
    /** The most widths that a bracket may span. */
    public static final int MOST_WIDTHS = 100;

    /** Enough to shrink the widest bracket to one number. */
    private static final int MOST_TRIES = 5_000;

    private final Landscape landscape;
    private final double[] widths;
    private final boolean tunes;
    private final double[] unrounded;
    private final double[] position;
    private double height;
    private long evaluations;

    /** @param tunes whether warm-up may change the widths */
    public Slice(Landscape landscape, double[] start, double[] widths, boolean tunes) {
        this.landscape = landscape;
        this.widths = widths.clone();
        this.tunes = tunes;
        unrounded = start.clone();
        position = start.clone();
        height = landscape.at(position);
    }

    @Override
    public double[] position() {
        return position;
    }

    public double[] widths() {
        return widths.clone();
    }

    /** Of the target, since warm-up. */
    public long evaluations() {
        return evaluations;
    }

    /** A width follows three times the recent moves, which are about a third of their slices. */
    @Override
    public void warmUp(UniformRandomProvider random, int step, int steps) {
        double gain = Math.max(2.0 / (step + 4), step < steps / 2 ? 0.2 : 0.02);
        for (int axis = 0; axis < widths.length; axis++) {
            double from = unrounded[axis];
            update(axis, random);
            if (tunes) {
                double width = widths[axis] + gain * (3 * Math.abs(unrounded[axis] - from) - widths[axis]);
                widths[axis] = Math.max(1e-150, Math.min(1e100, width));
            }
        }
        evaluations = 0;
    }

    @Override
    public double move(UniformRandomProvider random) {
        for (int axis = 0; axis < widths.length; axis++) {
            update(axis, random);
        }
        return 1;
    }

    private void update(int axis, UniformRandomProvider random) {
        double from = unrounded[axis];
        double width = widths[axis];
        double share = Uniforms.next(random);
        double level = height + Math.log(share);
        double first = from - width * Uniforms.next(random);
        double left = first;
        double right = first + width;
        int leftward = random.nextInt(MOST_WIDTHS);
        for (int k = leftward; k > 0 && heightAt(axis, left) >= level; k--) {
            left -= width;
        }
        for (int k = MOST_WIDTHS - 1 - leftward; k > 0 && heightAt(axis, right) >= level; k--) {
            right += width;
        }
        if (listener != null) {
            place(axis, from);
            listener.accept(new Event.Bracketed(
                    position.clone(), axis, share, new Interval(first, first + width), new Interval(left, right)));
        }
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double x = left + (right - left) * Uniforms.next(random);
            double there = heightAt(axis, x);
            boolean inside = there >= level;
            left = !inside && x < from ? x : left;
            right = !inside && x >= from ? x : right;
            if (listener != null) {
                listener.accept(new Event.Tried(position.clone(), inside, new Interval(left, right)));
            }
            if (inside) {
                unrounded[axis] = x;
                height = there;
                return;
            }
        }
        place(axis, from);
    }

    private double heightAt(int axis, double x) {
        evaluations++;
        place(axis, x);
        return landscape.at(position);
    }

    private void place(int axis, double x) {
        position[axis] = landscape.coordinate(axis).discrete() ? Math.rint(x) + 0.0 : x;
    }
}
