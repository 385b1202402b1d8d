package montecarlo.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Types;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import montecarlo.sampling.Busy;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.ConnectionException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;

/**
 * SQLite or PostgreSQL, behaving alike: writes happen one at a time, across all instances, and are on disk when they
 * return. So a write may look and then insert with no race.
 */
public final class Database implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);
    private static final String FILE = "monte-carlo-lab.db";

    private static final String POSTGRES_DISK_FULL = "53100";
    private static final int CONNECTIONS = 8;
    private static final int WAIT_MILLIS = 10_000;
    private static final long WRITERS_LOCK = 0x4D434C4142L;

    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final boolean shared;

    /** Writers queue here in order, where they hold no connection that a reader could use. */
    private final ReentrantLock writers = new ReentrantLock(true);

    private Database(HikariConfig config, boolean shared) {
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(WAIT_MILLIS);
        this.shared = shared;
        this.pool = new HikariDataSource(config);
        try {
            Flyway.configure().dataSource(pool).load().migrate();
        } catch (RuntimeException failure) {
            pool.close();
            throw failure;
        }
        this.jdbi = Jdbi.create(pool).registerArgument(new StorableText());
    }

    /** Opens the SQLite database in a folder, making both if need be. */
    public static Database inFolder(Path folder) {
        try {
            makePrivateFolder(folder);
            // SQLite would open a file that it cannot write, and fail at the first save.
            Files.delete(Files.createTempFile(folder, "probe", null));
            if (Files.exists(folder.resolve(FILE)) && !Files.isWritable(folder.resolve(FILE))) {
                throw new AccessDeniedException(FILE);
            }
            return inFile(folder.resolve(FILE));
        } catch (IOException | RuntimeException failure) {
            throw new StoreFailure("Cannot keep data in " + folder, failure);
        }
    }

    /** Opens the database that a server has made in a folder. */
    public static Database existingIn(Path folder) {
        if (Files.notExists(folder.resolve(FILE))) {
            throw new StoreFailure("There is no store in " + folder + ". Give the server's folder with --data.");
        }
        return inFolder(folder);
    }

    /** It will hold grades and password hashes. */
    private static void makePrivateFolder(Path folder) throws IOException {
        boolean isNew = Files.notExists(folder);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (isNew && folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, java.nio.file.attribute.PosixFilePermissions.fromString("rwx------"));
        }
    }

    static Database inFile(Path file) {
        SQLiteConfig sqlite = new SQLiteConfig();
        sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
        sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        sqlite.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        sqlite.setBusyTimeout(WAIT_MILLIS);
        sqlite.enforceForeignKeys(true);
        // A deleted student or link must not linger in the file's free pages.
        sqlite.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(sqliteUrl(file));
        config.setDataSourceProperties(sqlite.toProperties());
        return new Database(config, false);
    }

    /** Opens a PostgreSQL database, which other instances may share. */
    public static Database at(String jdbcUrl) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(jdbcUrl);
        try {
            return new Database(config, true);
        } catch (RuntimeException failure) {
            throw new StoreFailure("Cannot open the database", failure);
        }
    }

    static String sqliteUrl(Path file) {
        return "jdbc:sqlite:" + file.toAbsolutePath().toUri();
    }

    public <T> T read(Function<Handle, T> work) {
        try {
            return jdbi.withHandle(work::apply);
        } catch (ConnectionException unreachable) {
            LOG.warn("The database does not answer: {}", StoreFailure.reason(unreachable));
            throw new Busy(
                    "The server cannot reach its database just now. Nothing was changed: try again in a moment.");
        }
    }

    /** Whether a write failed because the disk is full. */
    public static boolean isOutOfSpace(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof java.sql.SQLException sql
                        && (sql.getErrorCode() == org.sqlite.SQLiteErrorCode.SQLITE_FULL.code
                                || POSTGRES_DISK_FULL.equals(sql.getSQLState())));
    }

    public boolean answers() {
        try {
            return read(handle -> handle.select("SELECT 1").mapTo(int.class).one()) == 1;
        } catch (Busy | JdbiException unreachable) {
            return false;
        }
    }

    /** Reads that all see the store as it was at the first of them, while writers carry on. */
    void snapshot(Consumer<Handle> work) {
        jdbi.useHandle(handle -> {
            if (shared) {
                handle.useTransaction(
                        org.jdbi.v3.core.transaction.TransactionIsolationLevel.REPEATABLE_READ, work::accept);
                return;
            }
            // Not the driver's own transaction, which is set to take the write lock.
            handle.execute("BEGIN DEFERRED");
            try {
                work.accept(handle);
            } finally {
                handle.execute("ROLLBACK");
            }
        });
    }

    /** One transaction, undone if the work throws. Keep it short: every other writer waits. */
    public <T> T write(Function<Handle, T> work) {
        writers.lock();
        try {
            return read(handle -> transact(handle, work));
        } finally {
            writers.unlock();
        }
    }

    private <T> T transact(Handle handle, Function<Handle, T> work) {
        try {
            return handle.inTransaction(same -> {
                if (shared) {
                    handle.execute("SELECT pg_advisory_xact_lock(?)", WRITERS_LOCK);
                }
                return work.apply(handle);
            });
        } catch (JdbiException failure) {
            // On a full disk SQLite ends the transaction itself, and its driver then stays out of step for good.
            if (writers.getHoldCount() == 1 && handle.isInTransaction()) {
                pool.evictConnection(handle.getConnection());
            }
            throw failure;
        }
    }

    /** A {@link #write} that gives nothing back. */
    public void change(Consumer<Handle> work) {
        write(handle -> {
            work.accept(handle);
            return true;
        });
    }

    @Override
    public void close() {
        pool.close();
    }

    /** PostgreSQL refuses text that holds the character zero, which anyone can type into an address. */
    private static final class StorableText extends AbstractArgumentFactory<String> {
        StorableText() {
            super(Types.VARCHAR);
        }

        @Override
        protected Argument build(String text, ConfigRegistry config) {
            return (position, statement, context) -> statement.setString(position, text.replace('\0', '\uFFFD'));
        }
    }
}
