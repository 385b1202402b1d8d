package montecarlo.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** A backup is one SQLite file, whichever database it came from, and restores into either. */
public final class Backups {
    private static final String SPACE = "link_space";

    /** A link may take megabytes, and PostgreSQL's driver would otherwise fetch a whole table at once. */
    private static final int ROWS_AT_A_TIME = 10;

    private Backups() {}

    /** Copies the store as it is at one moment, holding up no writer. The file appears only when it is whole. */
    public static void save(Database live, Path file) {
        if (Files.exists(file)) {
            throw new StoreFailure("Cannot back up to " + file + ": it exists already. Choose a new name.");
        }
        try {
            Path part = Files.createTempFile(file.toAbsolutePath().getParent(), "backup", ".part");
            try {
                try (Database copy = Database.inFile(part)) {
                    live.snapshot(from -> copy.change(to -> copyRows(tables(copy), from, to)));
                }
                Files.move(part, file);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException | RuntimeException failure) {
            throw new StoreFailure("Cannot back up to " + file, failure);
        }
    }

    /** All or nothing, and only into a store that holds nothing to lose. */
    public static void restore(Path file, Database live) {
        try {
            // A backup from an earlier release is migrated as it opens, which must not alter the original.
            Path scratch = Files.createTempFile("restore", ".db");
            try {
                try (OutputStream out = Files.newOutputStream(scratch)) {
                    Files.copy(file, out);
                }
                requireBackup(scratch);
                try (Database backup = Database.inFile(scratch)) {
                    List<String> tables = tables(backup);
                    live.change(to -> {
                        requireUnused(to);
                        backup.snapshot(from -> copyRows(tables, from, to));
                    });
                }
            } finally {
                Files.deleteIfExists(scratch);
            }
        } catch (IOException | RuntimeException failure) {
            throw new StoreFailure("Cannot restore from " + file, failure);
        }
    }

    private static void requireBackup(Path file) {
        boolean sound;
        try (Handle handle = Jdbi.open(Database.sqliteUrl(file))) {
            sound = handle.select("PRAGMA integrity_check")
                            .mapTo(String.class)
                            .first()
                            .equals("ok")
                    && hasRows(handle, SPACE);
        } catch (JdbiException unreadable) {
            sound = false;
        }
        if (!sound) {
            throw new StoreFailure("it is damaged, or is not a backup of Monte Carlo Lab");
        }
    }

    /** Everything else in a store belongs to one of these. */
    private static void requireUnused(Handle store) {
        if (Stream.of("link", "instructor", "course").anyMatch(table -> hasRows(store, table))) {
            throw new StoreFailure("the store is in use. Restore into a new --data folder or an empty database");
        }
    }

    private static boolean hasRows(Handle handle, String table) {
        return handle.select("SELECT 1 FROM " + table + " LIMIT 1")
                .mapTo(int.class)
                .findOne()
                .isPresent();
    }

    /** In the order of their making, which puts each after those that it refers to. */
    private static List<String> tables(Database sqlite) {
        return sqlite.read(handle -> handle.select(
                        "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'flyway%' ORDER BY rowid")
                .mapTo(String.class)
                .list());
    }

    private static void copyRows(List<String> tables, Handle from, Handle to) {
        for (String table : tables) {
            to.execute("DELETE FROM " + table);
            try (PreparedStatement select = from.getConnection().prepareStatement("SELECT * FROM " + table)) {
                select.setFetchSize(ROWS_AT_A_TIME);
                try (ResultSet rows = select.executeQuery()) {
                    insertAll(rows, table, to);
                }
            } catch (SQLException failure) {
                throw new StoreFailure("Cannot copy the table " + table, failure);
            }
        }
    }

    private static void insertAll(ResultSet rows, String table, Handle to) throws SQLException {
        ResultSetMetaData columns = rows.getMetaData();
        int width = columns.getColumnCount();
        String places = String.join(", ", Collections.nCopies(width, "?"));
        try (PreparedStatement insert =
                to.getConnection().prepareStatement("INSERT INTO " + table + " VALUES (" + places + ")")) {
            while (rows.next()) {
                for (int column = 1; column <= width; column++) {
                    Object value = rows.getObject(column);
                    // SQLite gives a truth value as a number, which PostgreSQL would refuse.
                    boolean truth = value != null && columns.getColumnType(column) == Types.BOOLEAN;
                    insert.setObject(column, truth ? (Object) rows.getBoolean(column) : value);
                }
                insert.executeUpdate();
            }
        }
    }
}
