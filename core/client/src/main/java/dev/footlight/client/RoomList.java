package dev.footlight.client;

import dev.footlight.model.RoomSummary;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.scheduler.Cancellable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The list of rooms, kept current once somebody watches it. */
final class RoomList implements HubLine.Part {
  private final HubLine line;
  private final Watched<List<RoomSummary>> watched;
  private final Map<String, RoomSummary> rooms = new LinkedHashMap<>();
  private boolean wanted;

  RoomList(HubLine line) {
    this.line = line;
    watched = new Watched<>(line.deliveries, line.serial);
  }

  /** From any thread. */
  Cancellable watch(Consumer<List<RoomSummary>> listener) {
    line.serial.execute(
        () -> {
          if (!wanted) {
            wanted = true;
            onConnected();
          }
        });
    return watched.watch(listener, true);
  }

  @Override
  public void onConnected() {
    if (wanted) {
      var unused =
          line.call("Rooms", Map.of("watch", true))
              .thenAccept(
                  result -> {
                    rooms.clear();
                    update(result.objects("rooms"));
                  });
    }
  }

  @Override
  public void onEvent(String name, Fields value) {
    if (name.equals("room")) {
      update(List.of(value));
    }
  }

  private void update(List<Fields> changed) {
    changed.forEach(
        room ->
            rooms.put(
                room.text("room"), new RoomSummary(room.text("room"), room.whole("last", 0))));
    watched.set(List.copyOf(rooms.values()));
  }
}
