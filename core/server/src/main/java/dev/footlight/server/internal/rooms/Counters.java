package dev.footlight.server.internal.rooms;

/** What the server has done, for its metrics. */
public final class Counters {
  public long messages;
  public long deliveries;
  public long framesShown;
  public long framesSent;
  public long refusals;
}
