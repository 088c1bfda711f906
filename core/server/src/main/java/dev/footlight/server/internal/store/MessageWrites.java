package dev.footlight.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Draft;
import dev.footlight.model.Message;
import dev.footlight.model.Picture;
import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.MessageValues;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Applies the entries that become messages: numbers them and drops repeats. A refusal comes before
 * any write.
 */
final class MessageWrites {
  private final Sql sql;
  private final Queries queries;
  private final ImageWrites images;
  private final SearchIndex index;

  MessageWrites(Sql sql, ImageWrites images) {
    this.sql = sql;
    this.queries = new Queries(sql);
    this.images = images;
    this.index = new SearchIndex(sql);
  }

  Change publish(Entry.Publish entry) throws SQLException {
    String room = entry.room();
    Draft draft = entry.draft();
    Optional<Message> first = queries.sentBefore(room, entry.sender().id(), draft.id());
    if (first.isPresent()) {
      return new Change.Stored(first.get(), true);
    }
    if (draft.replyTo() != 0) {
      target(room, draft.replyTo());
    }
    Message.Builder message =
        Message.builder()
            .id(draft.id())
            .text(draft.text())
            .replyTo(draft.replyTo())
            .pin(draft.pin().orElse(null));
    if (draft.picture().isPresent()) {
      message.picture(
          images
              .picture(room, draft.picture().get().id())
              .orElseThrow(
                  () -> RoomException.refused("This room has no such picture; add it first.")));
    }
    Entry.Kept kept = entry.kept();
    Long frame = kept == null ? null : images.keep(room, draft.pin().orElseThrow().frame(), kept);
    Change stored = append(room, entry.sender(), message.at(entry.at()), frame, kept);
    index.add(sql.number("SELECT last_insert_rowid()"), draft.text());
    return stored;
  }

  Change act(Entry.Act entry) throws SQLException {
    Message target = target(entry.room(), entry.seq());
    if (entry.kind() == Message.Kind.DELETE) {
      delete(target, entry.sender());
    } else if (target.pin().isEmpty()) {
      throw RoomException.refused("Message " + entry.seq() + " is not a pin.");
    } else {
      sql.update(
          "UPDATE messages SET resolved = ? WHERE room = ? AND seq = ?",
          entry.kind() == Message.Kind.RESOLVE,
          entry.room(),
          entry.seq());
    }
    return append(
        entry.room(),
        entry.sender(),
        Message.builder().id(entry.id()).kind(entry.kind()).replyTo(entry.seq()).at(entry.at()),
        null,
        null);
  }

  Change openRoom(String room, long creator) throws SQLException {
    sql.update("INSERT OR IGNORE INTO rooms VALUES (?, ?)", room, creator);
    return new Change.RoomOpened(room, creator);
  }

  private void delete(Message target, Entry.Sender sender) throws SQLException {
    long row =
        sql.number(
            "SELECT row FROM messages WHERE room = ? AND seq = ?", target.room(), target.seq());
    boolean author = sql.number("SELECT member FROM messages WHERE row = ?", row) == sender.id();
    if (target.kind() != Message.Kind.TEXT || !(author || sender.host())) {
      throw RoomException.refused("Only its author or the host can delete a message.");
    }
    if (!target.isDeleted()) {
      long frame = sql.number("SELECT frame FROM messages WHERE row = ?", row);
      index.remove(row, target.text());
      sql.update(
          "UPDATE messages SET text = '', pin = NULL, frame = NULL, point_name = NULL, frame_path ="
              + " NULL, picture = NULL, deleted = 1 WHERE row = ?",
          row);
      images.release(target.room(), frame, target.picture().map(Picture::id).orElse(""));
    }
  }

  private Message target(String room, long seq) throws SQLException {
    return queries
        .message(room, seq)
        .orElseThrow(() -> RoomException.refused("This room has no message " + seq + "."));
  }

  private Change append(
      String room,
      Entry.Sender sender,
      Message.Builder unnumbered,
      @Nullable Long frame,
      Entry.@Nullable Kept kept)
      throws SQLException {
    long seq = sql.number("SELECT max(seq) FROM messages WHERE room = ?", room) + 1;
    if (seq == 1) {
      openRoom(room, sender.id());
    }
    Message message = unnumbered.room(room).seq(seq).from(sender.name()).build();
    sql.update(
        "INSERT INTO messages VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 0, 0, ?)",
        room,
        seq,
        sender.id(),
        sender.name(),
        message.id(),
        message.kind().name(),
        message.at().toEpochMilli(),
        message.text(),
        Fields.unlessZero(message.replyTo()),
        message
            .pin()
            .map(pin -> new String(Json.write(MessageValues.write(pin)), UTF_8))
            .orElse(null),
        frame,
        kept == null ? null : kept.pointName(),
        message.picture().map(Picture::id).orElse(null),
        kept == null ? null : kept.framePath());
    return new Change.Stored(message, false);
  }
}
