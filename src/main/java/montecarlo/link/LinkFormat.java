package montecarlo.link;

import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import montecarlo.method.Json;
import montecarlo.method.Result;

/**
 * How a result is stored. Format 1 is the API's JSON, gzipped. A change to {@link Result} that old JSON would not fit
 * needs a new number here, and a step in {@link #unpack} that brings the older ones up to it.
 */
final class LinkFormat {
    static final int CURRENT = 1;

    private LinkFormat() {}

    static byte[] pack(Result result) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            Json.MAPPER.writeValue(out, result);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return packed.toByteArray();
    }

    /** Gzip ends with the size of what it holds. */
    static int unpackedBytes(byte[] content) {
        return ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).getInt(content.length - Integer.BYTES);
    }

    static String unpack(int format, byte[] content) {
        if (format != CURRENT) {
            throw new IllegalStateException("A link has format " + format + ", which only a later release can read");
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(content))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    /** Equal for equal results, on any instance: keys are sorted because some maps differ in order between JVMs. */
    static String fingerprint(Result result) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Json.MAPPER
                    .writer(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                    .writeValue(new DigestOutputStream(OutputStream.nullOutputStream(), digest), result);
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
