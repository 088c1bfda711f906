package dev.footlight.server.internal.rooms;

/** How events look on one kind of wire. Equal encodings share their bytes. */
public interface Encoding {
  /** The bytes, or none if this wire does not carry such events. */
  byte[] encode(Event event, String room);
}
