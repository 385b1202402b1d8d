package montecarlo.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Types;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.sqlite.SQLiteConfig;

/**
 * SQLite or PostgreSQL, behaving alike: writes happen one at a time, across all instances, and are on disk when they
 * return. So a write may look and then insert with no race.
 */
public final class Database implements AutoCloseable {
    static final String FILE = "monte-carlo-lab.db";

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
        SQLiteConfig sqlite = new SQLiteConfig();
        sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
        sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        sqlite.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        sqlite.setBusyTimeout(WAIT_MILLIS);
        sqlite.enforceForeignKeys(true);
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(sqliteUrl(folder.resolve(FILE)));
        config.setDataSourceProperties(sqlite.toProperties());
        try {
            Files.createDirectories(folder);
            return new Database(config, false);
        } catch (IOException | RuntimeException failure) {
            throw new StoreFailure("Cannot keep data in " + folder, failure);
        }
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
        return jdbi.withHandle(work::apply);
    }

    /** One transaction, undone if the work throws. Keep it short: every other writer waits. */
    public <T> T write(Function<Handle, T> work) {
        writers.lock();
        try {
            return jdbi.inTransaction(handle -> {
                if (shared) {
                    handle.execute("SELECT pg_advisory_xact_lock(?)", WRITERS_LOCK);
                }
                return work.apply(handle);
            });
        } finally {
            writers.unlock();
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
