package montecarlo.link;

import java.security.SecureRandom;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import montecarlo.base.Text;
import montecarlo.method.Result;
import montecarlo.store.Database;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;

/** Saves results and finds them again. A saved result never changes, and an equal one is stored only once. */
public final class Links {
    /** No i, l, o or u, so that an id can be copied from a slide. Sixteen of these carry 80 bits. */
    private static final String ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";

    private static final int ID_LENGTH = 16;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** A large link counts against the rate once more for each of these. */
    private static final int BYTES_PER_COUNT = 100_000;

    /** Sizes are of what is stored, after compression. The rate is of new links from one sender. */
    public record Limits(long bytesEach, long bytesInAll, int perMinute) {}

    private final Database database;
    private final Limits limits;
    private final InstantSource clock;
    private final Allowances allowances;

    public Links(Database database, Limits limits, InstantSource clock) {
        this.database = database;
        this.limits = limits;
        this.clock = clock;
        this.allowances = new Allowances(limits.perMinute(), clock);
    }

    /**
     * @param sender whose allowance a new link comes out of, such as a network address
     * @return the link's id, once it is on disk
     * @throws NotSaved if a limit is in the way
     */
    public String save(Result result, String sender) {
        String fingerprint = LinkFormat.fingerprint(result);
        return database.read(handle -> idOf(handle, fingerprint))
                .orElseGet(() -> add(fingerprint, LinkFormat.pack(result), sender));
    }

    public Optional<SavedLink> find(String id) {
        return database.read(handle -> handle.select(
                        "SELECT id, format, saved_at, content FROM link WHERE id = ?", asIssued(id))
                .map((row, context) -> new SavedLink(
                        row.getString("id"),
                        Instant.ofEpochMilli(row.getLong("saved_at")),
                        LinkFormat.unpack(row.getInt("format"), row.getBytes("content"))))
                .findOne());
    }

    /** The size of a link's JSON, or 0 if there is no such link. It tells what opening the link will take. */
    public long jsonBytes(String id) {
        return database.read(handle -> handle.select("SELECT json_bytes FROM link WHERE id = ?", asIssued(id))
                .mapTo(long.class)
                .findOne()
                .orElse(0L));
    }

    /** Removes a link and frees its space. Returns whether there was one. */
    public boolean delete(String id) {
        return database.write(handle -> {
            handle.execute(
                    "UPDATE link_space SET bytes = bytes - COALESCE((SELECT length(content) FROM link WHERE id = ?), 0)",
                    asIssued(id));
            return handle.execute("DELETE FROM link WHERE id = ?", asIssued(id)) > 0;
        });
    }

    public long bytesStored() {
        return database.read(handle ->
                handle.select("SELECT bytes FROM link_space").mapTo(long.class).one());
    }

    private String add(String fingerprint, byte[] content, String sender) {
        if (content.length > limits.bytesEach()) {
            throw new NotSaved(
                    NotSaved.Reason.TOO_LARGE,
                    "This result takes " + megabytes(content.length) + ", and a saved link may take at most "
                            + megabytes(limits.bytesEach()) + ". Download it as JSON, or run it with less data.");
        }
        try {
            return database.write(
                    handle -> idOf(handle, fingerprint).orElseGet(() -> insert(handle, fingerprint, content, sender)));
        } catch (JdbiException failure) {
            throw Database.isOutOfSpace(failure) ? full() : failure;
        }
    }

    private String insert(Handle handle, String fingerprint, byte[] content, String sender) {
        if (bytesStored() + content.length > limits.bytesInAll()) {
            throw full();
        }
        if (!allowances.take(sender, 1 + content.length / BYTES_PER_COUNT)) {
            throw new NotSaved(
                    NotSaved.Reason.TOO_FAST,
                    "Too many links have been saved from your network just now: the limit is "
                            + Text.count(limits.perMinute()) + " a minute. Wait a minute, and share it again.");
        }
        String id = newId();
        handle.execute(
                "INSERT INTO link (id, fingerprint, format, saved_at, json_bytes, content) VALUES (?, ?, ?, ?, ?, ?)",
                id,
                fingerprint,
                LinkFormat.CURRENT,
                clock.millis(),
                LinkFormat.unpackedBytes(content),
                content);
        handle.execute("UPDATE link_space SET bytes = bytes + ?", content.length);
        return id;
    }

    private static NotSaved full() {
        return new NotSaved(
                NotSaved.Reason.STORE_FULL,
                "This server's store of links is full, so it cannot save a new one. Links already saved still"
                        + " open, and a run's own address still reproduces it. Tell whoever runs the server.");
    }

    private static Optional<String> idOf(Handle handle, String fingerprint) {
        return handle.select("SELECT id FROM link WHERE fingerprint = ?", fingerprint)
                .mapTo(String.class)
                .findOne();
    }

    private static String newId() {
        return RANDOM.ints(ID_LENGTH, 0, ALPHABET.length())
                .mapToObj(index -> ALPHABET.substring(index, index + 1))
                .collect(Collectors.joining());
    }

    /** Mends the slips of copying an id by eye, or with the full stop after it. */
    private static String asIssued(String typed) {
        return typed.toLowerCase(Locale.ROOT)
                .replaceAll("\\p{Punct}+$", "")
                .replace('o', '0')
                .replace('l', '1')
                .replace('i', '1');
    }

    private static String megabytes(long bytes) {
        return Text.number(bytes / 1e6, 3) + " MB";
    }
}
