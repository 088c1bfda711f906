package dev.footlight.server.internal.store;

import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one connection that writes. It applies a group of entries in one transaction. */
final class Committer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Committer.class);

  private static final int COMMITS_BETWEEN_STEPS = 8;

  final Sql sql;
  private long untidy;

  /** With {@code synced}, a commit is on the disk when it returns. */
  Committer(Path file, boolean synced) throws SQLException {
    sql = new Sql(file);
    sql.script(
        "PRAGMA synchronous = "
            + (synced ? "FULL" : "NORMAL")
            + "; PRAGMA fullfsync = ON; PRAGMA secure_delete = ON; PRAGMA journal_size_limit ="
            + " 16777216; PRAGMA busy_timeout = 1000");
  }

  /** Stores the entries and the {@code meta} values, or nothing. */
  List<Outcome> commit(List<Entry> entries, long mostImageBytes, Map<String, Object> meta)
      throws SQLException {
    List<Outcome> outcomes = new ArrayList<>();
    try {
      sql.update("BEGIN IMMEDIATE");
      Applier applier = new Applier(sql, mostImageBytes);
      for (Entry entry : entries) {
        try {
          outcomes.add(new Outcome(applier.apply(entry), null));
        } catch (RoomException refused) {
          outcomes.add(new Outcome(null, refused));
        }
      }
      sql.setMeta(meta);
      sql.update("COMMIT");
    } catch (SQLException | RuntimeException | OutOfMemoryError e) {
      sql.forgetStatements();
      attempt("ROLLBACK");
      // This lets the write-ahead file start over, which may be all the room that is needed.
      attempt("PRAGMA wal_checkpoint(PASSIVE)");
      throw e;
    }
    if (entries.stream()
        .anyMatch(entry -> entry instanceof Entry.Act act && act.kind() == Message.Kind.DELETE)) {
      // The write-ahead file still holds what was deleted.
      attempt("PRAGMA wal_checkpoint(TRUNCATE)");
    }
    return outcomes;
  }

  /**
   * SQLite merges the search index and empties the write-ahead file inside some commits, which then
   * take ten times as long. Doing that in small steps between commits leaves it little to do.
   */
  void tidy() {
    if (++untidy % COMMITS_BETWEEN_STEPS == 0) {
      attempt(
          untidy % (2 * COMMITS_BETWEEN_STEPS) == 0
              ? "PRAGMA wal_checkpoint(PASSIVE)"
              : "INSERT INTO words (words, rank) VALUES ('merge', 32)");
    }
  }

  private void attempt(String statement) {
    try {
      sql.script(statement);
    } catch (SQLException e) {
      LOG.debug("{} failed.", statement, e);
    }
  }

  @Override
  public void close() {
    try {
      sql.close();
    } catch (SQLException e) {
      LOG.error("The database did not close cleanly.", e);
    }
  }
}
