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
  private static final int PATIENCE_MILLIS = 1000;
  private static final int SHORT_PATIENCE_MILLIS = 20;
  private static final long RETRY_NANOS = 500_000_000;

  final Sql sql;
  final DiskSpace space;
  private long untidy;
  // Whether the files still hold something that was deleted.
  private boolean erasing;
  private long emptiedAt;

  /** With {@code synced}, a commit is on the disk when it returns. */
  Committer(Path file, boolean synced) throws SQLException {
    sql = new Sql(file);
    sql.script(
        "PRAGMA synchronous = "
            + (synced ? "FULL" : "NORMAL")
            + "; PRAGMA fullfsync = ON; PRAGMA journal_size_limit = 16777216");
    space = new DiskSpace(file, sql);
    // The last server on this folder may have been killed before it could.
    erasing = !emptyWriteAheadFile(SHORT_PATIENCE_MILLIS);
  }

  /** Stores the entries and the {@code meta} values, or nothing. */
  List<Outcome> commit(List<Entry> entries, long mostImageBytes, Map<String, Object> meta)
      throws SQLException {
    List<Outcome> outcomes = new ArrayList<>();
    if (space.isTight(entries.stream().mapToLong(Entry::imageBytes).sum())) {
      emptyWriteAheadFile(SHORT_PATIENCE_MILLIS);
    }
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
      if (!entries.isEmpty() && entries.stream().allMatch(Committer::mayUseReserve)) {
        space.measure();
      } else {
        space.checkReserve(entries.isEmpty());
      }
      sql.update("COMMIT");
    } catch (SQLException | RuntimeException | OutOfMemoryError e) {
      sql.forgetStatements();
      attempt("ROLLBACK");
      // What was rolled back still takes its space there.
      emptyWriteAheadFile(SHORT_PATIENCE_MILLIS);
      throw e;
    }
    if (entries.stream().anyMatch(Committer::isDelete)) {
      erasing = !emptyWriteAheadFile(erasing ? SHORT_PATIENCE_MILLIS : PATIENCE_MILLIS);
    }
    return outcomes;
  }

  private static boolean isDelete(Entry entry) {
    return entry instanceof Entry.Act act && act.kind() == Message.Kind.DELETE;
  }

  /** On a full disk, the host can still make room and shut a member out. */
  static boolean mayUseReserve(Entry entry) {
    return isDelete(entry) || entry instanceof Entry.Revoke;
  }

  /** A long read, such as a backup, keeps what was deleted in the files. This tries again. */
  void finishErasing() {
    if (erasing && System.nanoTime() - emptiedAt > RETRY_NANOS) {
      erasing = !emptyWriteAheadFile(SHORT_PATIENCE_MILLIS);
    }
  }

  /** Waits that long for readers, and returns whether it could. */
  private boolean emptyWriteAheadFile(int patienceMillis) {
    try {
      sql.script("PRAGMA busy_timeout = " + patienceMillis);
      return sql.number("PRAGMA wal_checkpoint(TRUNCATE)") == 0;
    } catch (SQLException e) {
      LOG.debug("The write-ahead file was not emptied.", e);
      sql.forgetStatements();
      return false;
    } finally {
      attempt("PRAGMA busy_timeout = " + PATIENCE_MILLIS);
      emptiedAt = System.nanoTime();
    }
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
