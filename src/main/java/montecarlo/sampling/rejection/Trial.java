package montecarlo.sampling.rejection;

/**
 * One proposal, and what became of it.
 *
 * @param squeeze s/(M·g) at x, or NaN with no squeeze
 * @param chance what u was last compared with: f/(M·g), or the squeeze's ratio if that settled it
 */
public record Trial(double x, double u, double squeeze, double chance) {
    public boolean isAccepted() {
        return u < chance;
    }

    public boolean isSqueezed() {
        return u < squeeze;
    }
}
