package dev.footlight.viewmodel;

import dev.footlight.model.RoomService;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.UiScope;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What every pane of an open room works with. The scope closes with the room. */
record RoomContext(
    RoomService rooms, String room, UiScope ui, Executor executor, NoticeViewModel notice) {
  /** Delivers the result unless the room has closed, and shows a failure as a notice. */
  <T extends @Nullable Object> Cancellable then(
      CompletableFuture<T> call, Consumer<? super T> onSuccess) {
    return ui.whenDone(call, onSuccess, notice::failed);
  }

  boolean isMe(String member) {
    return rooms.member().equals(member);
  }
}
