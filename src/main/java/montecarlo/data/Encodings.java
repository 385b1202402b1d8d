package montecarlo.data;

import java.lang.Character.UnicodeScript;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds a text file's encoding from its marks or, failing that, from which reading looks most like writing. */
public final class Encodings {
    private static final int SAMPLE = 100_000;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Signs that belong in a table, and that no wrong reading is likely to give. */
    private static final String TELLING = "≤≥≦≧";

    private record CodePage(String name, Set<UnicodeScript> scripts) {}

    /** The earlier wins a tie. */
    private static final List<CodePage> CODE_PAGES = List.of(
            new CodePage("windows-1252", Set.of(UnicodeScript.LATIN)),
            new CodePage("windows-1250", Set.of(UnicodeScript.LATIN)),
            new CodePage("windows-1251", Set.of(UnicodeScript.CYRILLIC)),
            new CodePage("EUC-KR", Set.of(UnicodeScript.HANGUL)),
            new CodePage("windows-31j", Set.of(UnicodeScript.HAN, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA)),
            new CodePage("GBK", Set.of(UnicodeScript.HAN)));

    private Encodings() {}

    public static String decode(byte[] file) {
        String text = wide(file)
                .map(charset -> new String(file, charset))
                .or(() -> mostlyUtf8(file))
                .orElseGet(() ->
                        new String(file, likeliestCodePage(Arrays.copyOf(file, Math.min(file.length, SAMPLE)))));
        return text.replace("\uFEFF", "");
    }

    /** UTF-16 and UTF-32, by a byte-order mark or by the zero bytes in the first two characters. */
    private static Optional<Charset> wide(byte[] file) {
        String start = HexFormat.of().formatHex(file, 0, Math.min(file.length, 4));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.matches("fffe.*|..00..00")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return start.matches("feff.*|00..00..") ? Optional.of(StandardCharsets.UTF_16BE) : Optional.empty();
    }

    /** UTF-8, in which a few stray bytes are taken as Western letters. */
    private static Optional<String> mostlyUtf8(byte[] file) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(file);
        CharBuffer out = CharBuffer.allocate(file.length);
        long strays = 0;
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WESTERN));
            strays++;
        }
        String text = out.flip().toString();
        return 2 * strays <= text.chars().filter(c -> c > 127).count() ? Optional.of(text) : Optional.empty();
    }

    private static Charset likeliestCodePage(byte[] sample) {
        return CODE_PAGES.stream()
                .max(Comparator.comparingDouble(
                        page -> plausibility(new String(sample, Charset.forName(page.name())), page)))
                .map(page -> Charset.forName(page.name()))
                .orElseThrow();
    }

    /** The share of the characters outside ASCII that stand where writing in this code page would put them. */
    private static double plausibility(String text, CodePage page) {
        String padded = "  " + text + "  ";
        return IntStream.range(2, padded.length() - 2)
                .filter(i -> padded.charAt(i) > 127)
                .map(i -> !fits(padded, i, page) ? 0 : TELLING.indexOf(padded.charAt(i)) >= 0 ? 2 : 1)
                .average()
                .orElse(1);
    }

    private static boolean fits(String text, int at, CodePage page) {
        char c = text.charAt(at);
        char before = text.charAt(at - 1);
        char after = text.charAt(at + 1);
        if (!Character.isLetter(c) || c == 'µ') {
            return c != '\uFFFD'
                    && (c == '’'
                            || before < 128
                                    && after < 128
                                    && !(Character.isLetter(before) && Character.isLetter(after)));
        }
        boolean halfWidth = c >= '\uFF61';
        if (halfWidth
                || !page.scripts().contains(UnicodeScript.of(c))
                || Character.isUpperCase(c) && Character.isLowerCase(before)) {
            return false;
        }
        return page.scripts().contains(UnicodeScript.LATIN)
                ? text.substring(at - 2, at + 3).chars().anyMatch(Encodings::isAsciiLetter)
                : !isAsciiLetter(before) && !isAsciiLetter(after) && (c > '\u0500' || before > 127 || after > 127);
    }

    private static boolean isAsciiLetter(int c) {
        return c < 128 && Character.isLetter(c);
    }
}
