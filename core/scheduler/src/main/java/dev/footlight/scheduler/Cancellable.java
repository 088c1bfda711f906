package dev.footlight.scheduler;

/** Something that can be stopped. Cancelled on the UI thread, it never calls back again. */
@FunctionalInterface
public interface Cancellable {
  /** Stops it. Safe to call twice, and from any thread. */
  void cancel();
}
