package dev.footlight.benchmarks;

import dev.footlight.client.RoomClient;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** A member on Footlight's own client. */
record Member(UiScope ui, RoomClient rooms) implements AutoCloseable {
  private static final Executor EXECUTOR = Executors.newCachedThreadPool();

  static Member of(FootlightRival server) throws Exception {
    UiScope ui = UiScheduler.onNewThread("member");
    return new Member(ui, RoomClient.builder(server.newMember()).connect(EXECUTOR, ui).get());
  }

  @Override
  public void close() {
    rooms.close();
    ui.close();
  }
}
