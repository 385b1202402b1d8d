package montecarlo.web.access;

import static java.util.Objects.requireNonNullElse;

import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.Optional;
import montecarlo.base.Refusal;
import montecarlo.lab.account.Secrets;
import montecarlo.lab.account.Typed;
import org.jspecify.annotations.Nullable;

/** Reads the fields of a form. */
public final class Posted {
    private static final int SMALL_FORM_BYTES = 1_000_000;

    private Posted() {}

    /** For forms that take no file: refuses a huge one before any time is spent on decoding it. */
    public static void requireSmall(Context ctx) {
        if (ctx.contentLength() > SMALL_FORM_BYTES) {
            throw new ContentTooLargeResponse("This form may hold at most 1 MB. Go back and shorten what you typed.");
        }
    }

    public static boolean isPost(Context ctx) {
        return ctx.method().equals(HandlerType.POST);
    }

    /** Empty if it was not sent. */
    public static String text(Context ctx, String field) {
        return requireNonNullElse(ctx.formParam(field), "").replace("\r\n", "\n");
    }

    /** Null if it is blank. */
    public static @Nullable Integer wholeNumber(Context ctx, String field, int least, int most) {
        String typed = Typed.key(text(ctx, field));
        if (typed.isEmpty()) {
            return null;
        }
        if (!typed.matches("\\d{1,9}") || Integer.parseInt(typed) < least || Integer.parseInt(typed) > most) {
            throw Refusal.of(field, "Type a whole number from " + least + " to " + most + ", or leave this blank.");
        }
        return Integer.valueOf(typed);
    }

    public static <E extends Enum<E>> E choice(Context ctx, String field, Class<E> choices) {
        return EnumSet.allOf(choices).stream()
                .filter(choice -> choice.name().equals(text(ctx, field)))
                .findFirst()
                .orElseThrow(() -> Refusal.of(field, "Choose one of the options."));
    }

    /** Nothing if no file was chosen. It stops one byte past the limit, which is enough for its reader to refuse it. */
    public static Optional<byte[]> file(Context ctx, String field, int mostBytes) {
        UploadedFile file = ctx.isMultipartFormData() ? ctx.uploadedFile(field) : null;
        if (file == null || file.size() == 0 && file.filename().isEmpty()) {
            return Optional.empty();
        }
        try (InputStream content = file.content()) {
            return Optional.of(content.readNBytes(mostBytes + 1));
        } catch (IOException unreadable) {
            throw Refusal.of(field, "The file did not arrive whole. Upload it again.");
        }
    }

    public static void requireConfirmation(Context ctx) {
        if (text(ctx, "confirm").isEmpty()) {
            throw Refusal.of("Nothing was deleted. Tick the box to confirm that you mean to.");
        }
    }

    /** A secret that is new with each showing of a form but the same if it is sent twice, so a double click makes one thing. */
    public static String once(Context ctx, String... about) {
        String nonce = text(ctx, "_once");
        return nonce.isEmpty()
                ? Secrets.token()
                : Secrets.tokenFrom(text(ctx, Csrf.FIELD), nonce, ctx.path(), Secrets.tokenFrom(about));
    }
}
