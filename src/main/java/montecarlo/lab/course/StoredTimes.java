package montecarlo.lab.course;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import org.jdbi.v3.core.argument.NullArgument;
import org.jspecify.annotations.Nullable;

/** Times that may be absent, as both databases keep them: milliseconds since 1970, in UTC. */
final class StoredTimes {
    private StoredTimes() {}

    static @Nullable Instant read(ResultSet row, String column) throws SQLException {
        long millis = row.getLong(column);
        return row.wasNull() ? null : Instant.ofEpochMilli(millis);
    }

    static Object argument(@Nullable Instant time) {
        return time == null ? new NullArgument(Types.BIGINT) : time.toEpochMilli();
    }
}
