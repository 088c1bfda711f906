package dev.footlight.server.internal.store;

import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Refusals;
import java.io.File;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;

/**
 * The room that the database has on its disk. All that it gains is written twice: to the
 * write-ahead file, and from there to the database. If only the first fits, the write-ahead file
 * can never be emptied, and nothing more can be stored or deleted.
 */
final class DiskSpace {
  // For the 2 MB that SQLite holds back until a commit, and for deleting and restarting.
  private static final long RESERVE = 3 << 20;
  private static final long MARGIN = 256 << 10;
  private static final String BYTES_IN_USE =
      "SELECT (page_count - freelist_count) * page_size"
          + " FROM pragma_page_count, pragma_freelist_count, pragma_page_size";

  private final File database;
  private final File writeAhead;
  private final Sql sql;
  private final boolean known;
  private volatile long inUse;

  DiskSpace(Path file, Sql sql) throws SQLException {
    database = file.toFile();
    writeAhead = Database.writeAheadFile(file).toFile();
    this.sql = sql;
    known = database.getTotalSpace() > 0;
    inUse = sql.number(BYTES_IN_USE);
  }

  /** Why an image of that size cannot be taken, if it cannot. From any thread. */
  Optional<RoomException> refusal(long imageBytes) {
    if (imageBytes == 0 || !known) {
      return Optional.empty();
    }
    long free = database.getUsableSpace() + writeAhead.length();
    return free > imageBytes + MARGIN && free + database.length() - inUse > needed(imageBytes)
        ? Optional.empty()
        : Optional.of(Refusals.tryLater("The server's disk has no room for an image this large."));
  }

  /** Whether the next commit may need the space that the write-ahead file takes. */
  boolean isTight(long imageBytes) {
    long owed = Math.max(0, inUse - database.length());
    return known && database.getUsableSpace() - owed < needed(imageBytes) + RESERVE;
  }

  /**
   * Throws if the open transaction would eat into the reserve. A probe must find more room than a
   * message needs, or a full disk would pass for a working one.
   */
  void checkReserve(boolean probe) throws SQLException {
    long wanted = sql.number(BYTES_IN_USE);
    long left = database.getUsableSpace() + database.length() - wanted;
    if (known && left < RESERVE + (probe ? MARGIN : 0)) {
      throw new SQLException("the disk is full");
    }
    inUse = wanted;
  }

  /** Measures a transaction that may use the reserve. */
  void measure() throws SQLException {
    inUse = sql.number(BYTES_IN_USE);
  }

  private static long needed(long imageBytes) {
    return 2 * imageBytes + imageBytes / 16 + RESERVE + MARGIN;
  }
}
