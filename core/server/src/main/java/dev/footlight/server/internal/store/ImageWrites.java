package dev.footlight.server.internal.store;

import dev.footlight.model.FrameId;
import dev.footlight.model.Picture;
import dev.footlight.protocol.internal.Refusals;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;

/**
 * Keeps pictures and pinned frames within the space allowed, for as long as a message needs them.
 */
final class ImageWrites {
  private static final Duration UPLOAD_LIFE = Duration.ofDays(7);

  private final Sql sql;
  private final long mostBytes;

  ImageWrites(Sql sql, long mostBytes) {
    this.sql = sql;
    this.mostBytes = mostBytes;
  }

  Change addPicture(Entry.AddPicture entry) throws SQLException {
    long expired = entry.at().minus(UPLOAD_LIFE).toEpochMilli();
    sql.update(
        """
        DELETE FROM pictures WHERE (room, id) IN (SELECT room, id FROM uploads WHERE at < ?)
          AND NOT EXISTS (SELECT 1 FROM messages m WHERE m.room = pictures.room AND m.picture = pictures.id)\
        """,
        expired);
    sql.update("DELETE FROM uploads WHERE at < ?", expired);
    Picture picture = entry.picture();
    if (picture(entry.room(), picture.id()).isEmpty()) {
      checkSpace(entry.image().length);
      sql.update(
          "INSERT INTO pictures VALUES (?, ?, ?, ?, ?, ?)",
          entry.room(),
          picture.id(),
          picture.imageType(),
          picture.width(),
          picture.height(),
          entry.image());
    }
    sql.update(
        "REPLACE INTO uploads VALUES (?, ?, ?)",
        entry.room(),
        picture.id(),
        entry.at().toEpochMilli());
    return new Change.Done();
  }

  Optional<Picture> picture(String room, String id) throws SQLException {
    return sql.first(
        "SELECT type, width, height FROM pictures WHERE room = ? AND id = ?",
        row -> new Picture(id, row.getString(1), row.getInt(2), row.getInt(3)),
        room,
        id);
  }

  /** Returns the frame's row. A version that is already kept stays as it is. */
  long keep(String room, FrameId id, Entry.Kept frame) throws SQLException {
    long row =
        sql.number(
            "SELECT row FROM frames WHERE room = ? AND source = ? AND position = ? AND digest = ?",
            room,
            id.source(),
            id.index(),
            id.digest());
    if (row != 0) {
      return row;
    }
    checkSpace(frame.encoded().length);
    sql.update(
        "INSERT INTO frames VALUES (NULL, ?, ?, ?, ?, ?, ?)",
        room,
        id.source(),
        id.index(),
        id.digest(),
        frame.frameName(),
        frame.encoded());
    return sql.number("SELECT last_insert_rowid()");
  }

  /** Drops that frame and picture, unless another message has them too. */
  void release(String room, long frame, String picture) throws SQLException {
    sql.update(
        "DELETE FROM frames WHERE row = ?1 AND NOT EXISTS (SELECT 1 FROM messages WHERE frame ="
            + " ?1)",
        frame);
    sql.update(
        "DELETE FROM pictures WHERE room = ?1 AND id = ?2 AND NOT EXISTS (SELECT 1 FROM messages"
            + " WHERE room = ?1 AND picture = ?2)",
        room,
        picture);
  }

  private void checkSpace(long more) throws SQLException {
    if (sql.number("SELECT value FROM meta WHERE key = 'stored'") + more > mostBytes) {
      throw Refusals.storageFull(mostBytes);
    }
  }
}
