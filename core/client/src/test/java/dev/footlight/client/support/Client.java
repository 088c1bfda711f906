package dev.footlight.client.support;

import dev.footlight.client.RoomClient;
import dev.footlight.model.ConnectionState;
import dev.footlight.model.Draft;
import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import dev.footlight.scheduler.support.Wait;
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
