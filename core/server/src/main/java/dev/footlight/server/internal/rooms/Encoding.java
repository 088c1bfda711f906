package dev.footlight.server.internal.rooms;

import java.io.IOException;
import java.io.OutputStream;

/** How events look on one kind of wire. Equal encodings share their bytes. */
public interface Encoding {
  /** Writes nothing if this wire does not carry such events. */
  void write(Event event, String room, OutputStream out) throws IOException;

  default boolean imagesByUrl() {
    return false;
  }
}
