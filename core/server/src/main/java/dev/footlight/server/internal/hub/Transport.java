package dev.footlight.server.internal.hub;

import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.server.internal.rooms.Outlet;

/** What carries a hub connection: a WebSocket, an event stream or long polls. */
public interface Transport extends Outlet {
  /** Says which format the handshake chose. Returns false if this transport cannot carry it. */
  boolean use(HubFormat format);

  /** Stops or resumes taking input, while the connection's calls are backed up. */
  void pauseInput(boolean paused);

  /** Asks the other side for a sign of life, where the transport has a way. */
  default void probe() {}

  /** Sends what was written, then ends. */
  void close();
}
