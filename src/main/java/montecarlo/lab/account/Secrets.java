package montecarlo.lab.account;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import montecarlo.method.Json;

/** Unguessable tokens, and the digests under which they are stored. */
public final class Secrets {
    /** No vowels, so no words, and nothing that looks like something else on a projector. */
    private static final String READABLE = "23456789BCDFGHJKMNPQRSTVWXZ";

    private static final int TOKEN_LENGTH = 32;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** 128 random bits. */
    public static String token() {
        byte[] bytes = new byte[TOKEN_LENGTH / 2];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** A token that is always the same for the same parts, and as hard to guess as they are. */
    public static String tokenFrom(String... parts) {
        return digest(Json.write(parts)).substring(0, TOKEN_LENGTH);
    }

    /** A key for a row: short enough for an address, and no secret. */
    public static String id() {
        return idFrom(token());
    }

    public static String idFrom(String... parts) {
        return tokenFrom("id", tokenFrom(parts)).substring(0, 16);
    }

    /** Capitals and digits that can be copied from a blackboard. */
    public static String code(int length) {
        StringBuilder code = new StringBuilder();
        RANDOM.ints(length, 0, READABLE.length()).forEach(i -> code.append(READABLE.charAt(i)));
        return code.toString();
    }

    public static long seed() {
        return RANDOM.nextLong();
    }

    public static String digest(String secret) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes(secret)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Compares in a time that tells nothing of where they differ. */
    public static boolean same(String one, String other) {
        return MessageDigest.isEqual(bytes(one), bytes(other));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
