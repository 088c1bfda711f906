package dev.footlight.examples.client;

import dev.footlight.client.RoomClient;
import dev.footlight.model.Draft;
import dev.footlight.model.Interest;
import dev.footlight.model.Link;
import dev.footlight.model.Message;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Joins the room of a link, says hello, and prints the room's messages up to its own. */
public final class Greeter {
  private Greeter() {}

  public static void main(String[] args) {
    Link link = Link.parse(args[0]);
    ExecutorService executor = Executors.newCachedThreadPool();
    try (UiScope ui = UiScheduler.onNewThread("events");
        RoomClient rooms = RoomClient.builder(link).name(args[1]).connect(executor, ui).join()) {
      Draft hello = Draft.of("Hello from Java");
      CompletableFuture<Boolean> echoed = ui.newFuture();
      rooms.subscribe(
          link.room(),
          Interest.since(0),
          messages -> {
            for (Message message : messages) {
              System.out.println(message.from() + ": " + message.text());
              if (message.id().equals(hello.id())) {
                echoed.complete(true);
              }
            }
          });
      rooms.publish(link.room(), hello).join();
      echoed.join();
    } finally {
      executor.shutdown();
    }
  }
}
