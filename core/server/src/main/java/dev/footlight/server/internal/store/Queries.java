package dev.footlight.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Limits;
import dev.footlight.model.Message;
import dev.footlight.model.Page;
import dev.footlight.model.Picture;
import dev.footlight.model.PinThread;
import dev.footlight.model.Range;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.protocol.internal.MsgPack;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every read of the database. Rooms are named by their keys. */
public final class Queries {
  /** A room as stored. */
  public record RoomRow(String key, long creator, long last, long lastStep) {}

  /** A picture's bytes. */
  public record Image(String type, byte[] bytes) {}

  private static final String MESSAGES =
      """
      SELECT m.room, m.seq, m.id, m.kind, m.sender, m.at, m.text, m.reply_to, m.pin, m.deleted,
        p.id, p.type, p.width, p.height, m.resolved, m.point_name,
        (SELECT name FROM frames WHERE row = m.frame), coalesce(m.frame_path, '')
      FROM %s messages m LEFT JOIN pictures p ON p.room = m.room AND p.id = m.picture
      WHERE m.room = ? AND %s\
      """;
  private static final String KEPT_FRAME =
      " FROM frames WHERE room = ? AND source = ? AND position = ? AND ? IN ('', digest) ORDER BY"
          + " row LIMIT 1";
  private static final String BY_SEQ = messagesWhere("m.seq = ?");
  private static final String BY_ID = messagesWhere("m.member = ? AND m.id = ?");

  private final Sql sql;

  Queries(Sql sql) {
    this.sql = sql;
  }

  /** The {@code epoch}, the {@code server} id or the {@code invite}. */
  public String meta(String key) throws SQLException {
    return sql.text("SELECT value FROM meta WHERE key = ?", key);
  }

  public StepQueries steps() {
    return new StepQueries(sql);
  }

  public List<MemberRow> members() throws SQLException {
    return membersWhere("id > ?", 0);
  }

  Optional<MemberRow> member(long id) throws SQLException {
    return membersWhere("id = ?", id).stream().findFirst();
  }

  private List<MemberRow> membersWhere(String condition, long value) throws SQLException {
    return sql.list(
        "SELECT id, name, host, revoked, (SELECT ifnull(group_concat(hash), '') FROM tokens WHERE"
            + " member = members.id) FROM members WHERE "
            + condition,
        row ->
            new MemberRow(
                row.getLong(1),
                row.getString(2),
                row.getBoolean(3),
                row.getBoolean(4),
                Stream.of(row.getString(5).split(",", -1))
                    .filter(hash -> !hash.isEmpty())
                    .toList()),
        value);
  }

  public List<RoomRow> rooms() throws SQLException {
    return sql.list(
        "SELECT key, creator, (SELECT max(seq) FROM messages WHERE room = key), (SELECT max(place)"
            + " FROM steps WHERE room = key) FROM rooms",
        row -> new RoomRow(row.getString(1), row.getLong(2), row.getLong(3), row.getLong(4)));
  }

  Optional<Message> message(String room, long seq) throws SQLException {
    return sql.first(BY_SEQ, Queries::message, room, seq);
  }

  public Optional<Message> sentBefore(String room, long member, String id) throws SQLException {
    return sql.first(BY_ID, Queries::message, room, member, id);
  }

  public Page history(String room, Range range) throws SQLException {
    return page(
        range,
        sql.list(
            messagesWhere(within(range, "m.seq")),
            Queries::message,
            room,
            range.seq(),
            limit(range) + 1));
  }

  public Page search(String room, String query, boolean lastIsPrefix, Range range)
      throws SQLException {
    String words = Words.query(query, lastIsPrefix);
    String select =
        MESSAGES.formatted(
            "words CROSS JOIN",
            "words MATCH ? AND m.row = words.rowid AND " + within(range, "words.rowid"));
    return page(
        range,
        words.isEmpty()
            ? List.of()
            : sql.list(select, Queries::message, room, words, range.seq(), limit(range) + 1));
  }

  /** At most {@code limit} pins after that seq. */
  public List<PinThread> pins(String room, long after, int limit) throws SQLException {
    return sql.list(
        messagesWhere("m.frame IS NOT NULL AND m.seq > ? ORDER BY m.seq LIMIT ?"),
        row -> thread(room, row),
        room,
        after,
        limit);
  }

  private PinThread thread(String room, ResultSet row) throws SQLException {
    Message pin = message(row);
    List<Message> replies =
        sql.list(
            messagesWhere("m.reply_to = ? AND m.kind = 'TEXT' AND NOT m.deleted ORDER BY m.seq"),
            Queries::message,
            room,
            pin.seq());
    return PinThread.of(pin, row.getBoolean(15), replies)
        .withNames(row.getString(17), row.getString(16))
        .withFramePath(row.getString(18))
        .withFrameNow(steps().movedPin(room, pin.seq()).orElse(pin.pin().orElseThrow().frame()));
  }

  /** The size of {@link #keptFrame}, or 0 if there is none. */
  public long keptFrameBytes(String room, FrameId id) throws SQLException {
    return sql.number(
        "SELECT length(body)" + KEPT_FRAME, room, id.source(), id.index(), id.digest());
  }

  /** The size of {@link #picture}, or 0 if there is none. */
  public long pictureBytes(String room, String id) throws SQLException {
    return sql.number("SELECT length(body) FROM pictures WHERE room = ? AND id = ?", room, id);
  }

  /** With no digest it is the version kept first, which no later pin can displace. */
  public Optional<Frame> keptFrame(String room, FrameId id) throws SQLException {
    return sql.first(
        "SELECT body" + KEPT_FRAME,
        row -> FrameValues.read(MsgPack.readObject(row.getBytes(1))),
        room,
        id.source(),
        id.index(),
        id.digest());
  }

  public Optional<Image> picture(String room, String id) throws SQLException {
    return sql.first(
        "SELECT type, body FROM pictures WHERE room = ? AND id = ?",
        row -> new Image(row.getString(1), row.getBytes(2)),
        room,
        id);
  }

  private static String messagesWhere(String condition) {
    return MESSAGES.formatted("", condition);
  }

  private static String within(Range range, String order) {
    return range.isForward()
        ? "m.seq > ? ORDER BY " + order + " LIMIT ?"
        : "m.seq < ? ORDER BY " + order + " DESC LIMIT ?";
  }

  private static int limit(Range range) {
    return Math.min(range.limit(), Limits.PAGE_MESSAGES);
  }

  private static Page page(Range range, List<Message> found) {
    List<Message> messages =
        new ArrayList<>(found.subList(0, Math.min(found.size(), limit(range))));
    if (!range.isForward()) {
      Collections.reverse(messages);
    }
    return new Page(messages, found.size() > messages.size());
  }

  private static Message message(ResultSet row) throws SQLException {
    String pin = row.getString(9);
    String picture = row.getString(11);
    Message message =
        Message.builder()
            .room(row.getString(1))
            .seq(row.getLong(2))
            .id(row.getString(3))
            .kind(Message.Kind.valueOf(row.getString(4)))
            .from(row.getString(5))
            .at(Instant.ofEpochMilli(row.getLong(6)))
            .text(row.getString(7))
            .replyTo(row.getLong(8))
            .pin(pin == null ? null : MessageValues.readPin(Json.readObject(pin.getBytes(UTF_8))))
            .picture(
                picture == null
                    ? null
                    : new Picture(picture, row.getString(12), row.getInt(13), row.getInt(14)))
            .build();
    return row.getBoolean(10) ? message.asDeleted() : message;
  }
}
