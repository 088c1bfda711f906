package dev.footlight.scheduler;

/** A task that runs on request: coalesced, debounced or throttled. Cancelling it is final. */
public interface Trigger extends Cancellable {
  /** Asks for a run. Safe from any thread. */
  void request();
}
