package dev.footlight.server.internal.store;

import static org.sqlite.SQLiteErrorCode.SQLITE_CORRUPT;
import static org.sqlite.SQLiteErrorCode.SQLITE_ERROR;
import static org.sqlite.SQLiteErrorCode.SQLITE_NOTADB;

import dev.footlight.model.internal.Failures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Set;

/** Refuses a database that is damaged or too new, and leaves its files as they are. */
final class Inspection {
  private static final Set<Integer> DAMAGE =
      Set.of(SQLITE_ERROR.code, SQLITE_CORRUPT.code, SQLITE_NOTADB.code);

  private Inspection() {}

  /** An {@link SQLException} is the disk's fault, and says nothing against the data. */
  static void check(Path file) throws IOException, SQLException {
    // SQLite would take it for a new database, and delete the write-ahead file.
    if (!Files.exists(file) || Files.size(file) == 0) {
      throw damaged(file, "it is empty or missing");
    }
    Path shared = Path.of(file + "-shm");
    if (!Files.exists(Database.writeAheadFile(file))) {
      // Only a connection that may write removes the files that it has made.
      check(file, "");
    } else if (Files.exists(shared)) {
      check(file, "?mode=ro&readonly_shm=1");
    } else {
      checkAndRemove(file, shared);
    }
  }

  private static void checkAndRemove(Path file, Path shared) throws IOException, SQLException {
    try {
      check(file, "?mode=ro");
    } catch (IOException refused) {
      Files.deleteIfExists(shared);
      throw refused;
    }
  }

  private static void check(Path file, String options) throws IOException, SQLException {
    String fault;
    try (Sql sql = new Sql(file, options)) {
      long version = sql.number("PRAGMA user_version");
      if (version > Database.VERSION) {
        throw new IOException(
            file + " was written by a newer Footlight (format " + version + "); upgrade this one.");
      }
      fault =
          sql.number("PRAGMA application_id") == Database.APPLICATION_ID
              ? sql.text("PRAGMA quick_check(1)")
              : "it is not Footlight's database";
    } catch (SQLException e) {
      if (!DAMAGE.contains(e.getErrorCode())) {
        throw e;
      }
      fault = Failures.describe(e);
    }
    if (!fault.equals("ok")) {
      throw damaged(file, fault);
    }
  }

  private static IOException damaged(Path file, String fault) {
    return new IOException(
        file
            + " is damaged ("
            + fault.replace('\n', ' ')
            + "); restore a backup, or choose another folder with --data.");
  }
}
