package dev.footlight.client.support;

import dev.footlight.client.RoomClient;
import dev.footlight.model.ConnectionState;
import dev.footlight.model.Draft;
import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.Step;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import dev.footlight.scheduler.support.Wait;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Our own client, on the plain-thread scheduler. */
public final class Client implements AutoCloseable {
  public final UiScope ui = UiScheduler.onNewThread("test-ui");
  public final ExecutorService executor = Executors.newCachedThreadPool();
  public final RoomClient rooms;
  public volatile ConnectionState state = ConnectionState.CONNECTED;

  public Client(RoomClient.Builder builder) {
    try {
      rooms = Wait.get(builder.connect(executor, ui));
    } catch (RuntimeException e) {
      ui.close();
      executor.shutdown();
      throw e;
    }
    rooms.watchConnection(now -> state = now);
  }

  public Heard follow(String room, Interest interest) {
    var heard = new Heard();
    rooms.subscribe(room, interest, heard);
    Wait.until(() -> heard.subscribed.get() > 0);
    return heard;
  }

  public Message say(String text) {
    return Wait.get(rooms.publish("lobby", Draft.of(text)));
  }

  /** Starts a fix of that frame's first point. */
  public CompletableFuture<Step> fix(String source, int index) {
    return rooms.fix(
        "lobby", source, index, List.of(Move.of(0, 0, new Point(1, 2), new Point(3, 4))));
  }

  /** The first thousand. */
  public List<Step> steps(String source) {
    return Wait.get(rooms.steps("lobby", source, 0, 1000)).steps();
  }

  public void waitFor(ConnectionState wanted) {
    Wait.until(() -> state == wanted);
  }

  @Override
  public void close() {
    rooms.close();
    ui.close();
    executor.shutdown();
    Wait.until(executor::isTerminated);
  }
}
