package montecarlo.web.access;

import montecarlo.base.Text;

/** A count with its noun. */
public final class Plural {
    private Plural() {}

    public static String of(long count, String noun) {
        return Text.count(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
