package dev.footlight.model;

/** Which part of a room's log to read. */
public final class Range {
  private final boolean forward;
  private final long seq;
  private final int limit;

  private Range(boolean forward, long seq, int limit) {
    this.forward = forward;
    this.seq = seq;
    this.limit = limit;
  }

  /** The newest messages. */
  public static Range newest(int limit) {
    return before(Long.MAX_VALUE, limit);
  }

  /** The messages just before {@code seq}. */
  public static Range before(long seq, int limit) {
    return new Range(false, seq, limit);
  }

  /** The messages just after {@code seq}. */
  public static Range after(long seq, int limit) {
    return new Range(true, seq, limit);
  }

  /** Whether it reads after {@link #seq}, not before. */
  public boolean isForward() {
    return forward;
  }

  /** The bound, which is itself left out. */
  public long seq() {
    return seq;
  }

  /** The most messages to read. A server gives at most 1,000. */
  public int limit() {
    return limit;
  }
}
