package montecarlo.data;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import montecarlo.base.Refusal;

/** Turns an uploaded table into text that reads the same when pasted. */
public final class TableFiles {
    /** The most that a file, or the text made from it, may hold. */
    public static final int MAX_BYTES = 5 * 1024 * 1024;

    static final String SAVE_AS = " Save the table as CSV or xlsx, or copy its cells and paste them.";

    private record Foreign(String signature, String description) {}

    private static final List<Foreign> FOREIGN = List.of(
            new Foreign("\u00D0\u00CF\u0011\u00E0", "an old Excel file (xls), or one protected by a password"),
            new Foreign("%PDF-", "a PDF"),
            new Foreign("\u0089PNG", "a picture"),
            new Foreign("\u00FF\u00D8\u00FF", "a picture"),
            new Foreign("GIF8", "a picture"),
            new Foreign("\u001F\u008B", "compressed (gzip, or R's rds or RData)"),
            new Foreign("$FL", "an SPSS file"),
            new Foreign("<stata_dta>", "a Stata file"),
            new Foreign("MATLAB 5", "a MATLAB file"),
            new Foreign("{\\rtf", "rich text (rtf)"));
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*+<(\\?xml|!doctype|html|table)");

    private TableFiles() {}

    /** Reads CSV, TSV or plain text in any usual encoding, or an xlsx workbook. Anything else is a {@link Refusal}. */
    public static String toText(byte[] file) {
        if (file.length > MAX_BYTES) {
            throw tooLarge();
        }
        String start = new String(file, 0, Math.min(file.length, 16), StandardCharsets.ISO_8859_1);
        for (Foreign foreign : FOREIGN) {
            if (start.startsWith(foreign.signature())) {
                throw Refusal.of("This file is " + foreign.description() + ", which cannot be read here." + SAVE_AS);
            }
        }
        String text = start.startsWith("PK\u0003\u0004") ? Workbooks.toText(file) : plain(Encodings.decode(file));
        if (text.isBlank()) {
            throw Refusal.of("This file is empty.");
        }
        return text;
    }

    private static String plain(String text) {
        if (text.chars().filter(c -> c < '\t' || c > '\r' && c < ' ').count() > 4 + text.length() / 20) {
            throw Refusal.of("This file is not text or an xlsx workbook." + SAVE_AS);
        }
        if (MARKUP.matcher(text).lookingAt()) {
            throw Refusal.of("This file is a web page or XML, whatever its name says." + SAVE_AS);
        }
        return text.replace("\r\n", "\n").replace('\r', '\n').replace("\0", "");
    }

    static Refusal tooLarge() {
        return Refusal.of("This table is over the limit of 5 MB. Leave out the rows and columns that are not needed.");
    }
}
