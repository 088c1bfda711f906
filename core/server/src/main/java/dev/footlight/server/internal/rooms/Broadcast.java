package dev.footlight.server.internal.rooms;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import java.util.HashMap;
import java.util.Map;

/** An event, encoded once for each kind of wire and shared by all who get it. */
final class Broadcast implements AutoCloseable {
  private record Key(Encoding encoding, String room) {}

  private final Event event;
  private final Map<Key, ByteBuf> encoded = new HashMap<>(4);

  Broadcast(Event event) {
    this.event = event;
  }

  /** The caller owns the result. */
  ByteBuf bytes(Encoding encoding, String room) {
    return encoded
        .computeIfAbsent(
            new Key(encoding, room),
            key -> {
              byte[] bytes = encoding.encode(event, room);
              return ByteBufAllocator.DEFAULT.directBuffer(bytes.length).writeBytes(bytes);
            })
        .retainedDuplicate();
  }

  @Override
  public void close() {
    encoded.values().forEach(ByteBuf::release);
    encoded.clear();
  }
}
