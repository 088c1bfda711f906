package dev.footlight.scheduler;

/** Which waiting task runs first. Order is kept within one priority, and none starves. */
public enum Priority {
  /** Goes ahead of normal work. */
  HIGH,
  /** The default. */
  NORMAL,
  /** Runs when nothing else waits, or once it has been passed over 128 times. */
  IDLE
}
