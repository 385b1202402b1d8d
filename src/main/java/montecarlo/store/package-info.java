/** The database that links and labs are kept in: SQLite in the data folder, or a shared PostgreSQL. */
@NullMarked
package montecarlo.store;

import org.jspecify.annotations.NullMarked;
