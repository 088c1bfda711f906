package dev.footlight.model;

/** The state of the line to the server. */
public enum ConnectionState {
  /** Calls go through. */
  CONNECTED,
  /**
   * The line is up, but the server cannot store messages or steps at present. They wait, and are
   * tried again.
   */
  DELAYED,
  /** The line is down and is being tried again. Messages wait; other calls fail. */
  RECONNECTING,
  /** For good: the service was closed, or the server no longer knows this member. */
  CLOSED
}
