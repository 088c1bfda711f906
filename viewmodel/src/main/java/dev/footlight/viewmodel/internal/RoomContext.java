package dev.footlight.viewmodel.internal;

import dev.footlight.model.RoomException;
import dev.footlight.model.RoomService;
import dev.footlight.model.internal.Rules;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.UiScope;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What every pane of an open room works with. The scope closes with the room. */
public record RoomContext(
    RoomService rooms,
    String room,
    UiScope ui,
    Executor executor,
    Notices notice,
    RoomEvents events) {
  public static RoomContext of(
      RoomService rooms, String room, UiScope ui, Executor executor, Notices notice) {
    RoomEvents events = new RoomEvents(rooms, room, notice);
    ui.own(events);
    return new RoomContext(rooms, room, ui, executor, notice, events);
  }

  /** Delivers the result unless the room has closed, and shows a failure as a notice. */
  public <T extends @Nullable Object> Cancellable then(
      CompletableFuture<T> call, Consumer<? super T> onSuccess) {
    return ui.whenDone(call, onSuccess, notice::failed);
  }

  public boolean isMe(String member) {
    return rooms.member().equals(member);
  }

  /** Whether a message can hold that text. If not, a notice says why. */
  public boolean fits(String text) {
    try {
      Rules.checkText(text, true);
      return true;
    } catch (RoomException tooLong) {
      notice.failed(tooLong);
      return false;
    }
  }
}
