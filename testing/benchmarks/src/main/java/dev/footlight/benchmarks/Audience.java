package dev.footlight.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A publisher and its subscribers in a new room. */
final class Audience implements AutoCloseable {
  private static final AtomicInteger ROOMS = new AtomicInteger();

  final String room = "room" + ROOMS.incrementAndGet();
  final Rival server;
  final Wire publisher;
  final List<Wire> subscribers = new ArrayList<>();

  Audience(Rival server, int size, boolean frames) throws Exception {
    this.server = server;
    publisher = server.join(room, false, frames);
    for (int i = 0; i < size; i++) {
      subscribers.add(server.join(room, true, frames));
    }
  }

  @Override
  public void close() {
    publisher.close();
    subscribers.forEach(Wire::close);
  }
}
