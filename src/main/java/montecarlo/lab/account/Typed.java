package montecarlo.lab.account;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;
import montecarlo.base.Text;

/** Names, titles and addresses as people type and paste them. */
public final class Typed {
    public static final int MAX_LENGTH = 200;

    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060-\\u2069\\uFEFF]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");
    private static final Pattern EMAIL = Pattern.compile("[^@ <>,;]+@[^@ <>,;]+");

    private Typed() {}

    /** One line, with single spaces and no invisible characters. */
    public static String tidy(String typed) {
        String visible = INVISIBLE.matcher(typed).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    public static String optional(String field, String typed) {
        // Tidying megabytes would take seconds, and could not make them fit.
        String line = typed.length() > 50 * MAX_LENGTH ? typed : tidy(typed);
        if (line.length() > MAX_LENGTH) {
            throw Refusal.of(field, Text.quote(line) + " is too long: the most is " + MAX_LENGTH + " characters.");
        }
        return line;
    }

    /** @param wanted such as "your name" */
    public static String required(String field, String typed, String wanted) {
        String line = optional(field, typed);
        if (line.isEmpty()) {
            throw Refusal.of(field, "Type " + wanted + ".");
        }
        return line;
    }

    public static String email(String field, String typed) {
        String email = key(required(field, typed, "an email address"));
        if (!isEmail(email)) {
            throw Refusal.of(field, "An email address looks like name@example.edu.");
        }
        return email;
    }

    public static boolean isEmail(String text) {
        return EMAIL.matcher(text).matches();
    }

    /** What two spellings of one id or address have in common. */
    public static String key(String typed) {
        return Normalizer.normalize(tidy(typed), Normalizer.Form.NFKC)
                .replace(" ", "")
                .toLowerCase(Locale.ROOT);
    }
}
