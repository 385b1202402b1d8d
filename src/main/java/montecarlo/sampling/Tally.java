package montecarlo.sampling;

/** A summary of a run that a method keeps beside the usual ones. Chunks are tallied apart and merged in order. */
public interface Tally<T extends Tally<T>> extends Sampling.Sink {
    T emptyCopy();

    /** Takes in the tally of the chunk that comes next. */
    void merge(T next);
}
