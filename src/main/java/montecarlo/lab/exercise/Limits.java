package montecarlo.lab.exercise;

import java.util.Collection;
import montecarlo.base.Refusal;
import montecarlo.base.Text;
import montecarlo.formula.Numerals;

/** How much a lab may hold. */
final class Limits {
    static final int LINE = 200;
    static final int PASSAGE = 20_000;
    static final int ROWS = 20;

    private Limits() {}

    static void require(String field, String text, int most, String ifBlank) {
        if (Numerals.trim(text).isEmpty()) {
            throw Refusal.of(field, ifBlank);
        }
        length(field, text, most);
    }

    static void length(String field, String text, int most) {
        if (text.length() > most) {
            throw Refusal.of(
                    field,
                    "This has " + Text.count(text.length()) + " characters, and the limit is " + Text.count(most)
                            + ".");
        }
    }

    static void count(String field, Collection<?> items, int most) {
        if (items.size() > most) {
            throw Refusal.of(
                    field, "There are " + Text.count(items.size()) + " " + field + ", and the limit is " + most + ".");
        }
    }

    /** Does a check, laying any fault at this field, whichever field it named. */
    static void at(String field, Runnable check) {
        try {
            check.run();
        } catch (Refusal refusal) {
            throw Refusal.of(field, refusal.getMessage());
        }
    }
}
