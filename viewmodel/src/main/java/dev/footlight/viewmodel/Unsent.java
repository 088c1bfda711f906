package dev.footlight.viewmodel;

import dev.footlight.model.Draft;
import dev.footlight.model.Message;
import dev.footlight.model.RoomService;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.UiScheduler;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * What a member has written in one room and the server does not have yet. It outlives the room's
 * panes.
 */
final class Unsent {
  final StringProperty text = new SimpleStringProperty("");
  final ObservableList<ChatRow> rows = FXCollections.observableArrayList();
  private final Map<String, Draft> drafts = new HashMap<>();
  private final RoomService rooms;
  private final UiScheduler ui;
  private final String room;

  Unsent(RoomService rooms, UiScheduler ui, String room) {
    this.rooms = rooms;
    this.ui = ui;
    this.room = room;
  }

  void send(Draft draft) {
    drafts.put(draft.id(), draft);
    set(draft, ChatRow.State.PENDING, "");
    ui.whenDone(
        rooms.publish(room, draft),
        stored -> remove(draft.id()),
        error -> {
          if (drafts.containsKey(draft.id())) {
            set(draft, ChatRow.State.FAILED, Failures.describe(error));
          }
        });
  }

  void retry(String id) {
    Optional.ofNullable(drafts.get(id)).ifPresent(this::send);
  }

  void remove(String id) {
    if (drafts.remove(id) != null) {
      rows.remove(indexOf(id));
    }
  }

  private void set(Draft draft, ChatRow.State state, String error) {
    Message message =
        Message.builder()
            .room(room)
            .id(draft.id())
            .from(rooms.member())
            .at(ui.now())
            .text(draft.text())
            .replyTo(draft.replyTo())
            .pin(draft.pin().orElse(null))
            .picture(draft.picture().orElse(null))
            .build();
    ChatRow row = new ChatRow(message, state, error, rooms);
    int index = indexOf(draft.id());
    if (index < 0) {
      rows.add(row);
    } else {
      rows.set(index, row);
    }
  }

  private int indexOf(String id) {
    return rows.stream().map(row -> row.message().id()).toList().indexOf(id);
  }
}
