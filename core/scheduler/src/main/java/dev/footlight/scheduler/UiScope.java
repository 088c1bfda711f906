package dev.footlight.scheduler;

/** A scheduler with a lifetime. Closing it cancels all that was started through it, and lets go. */
public interface UiScope extends UiScheduler, AutoCloseable {
  /** Cancels {@code resource} on close, or now if this is closed. The result cancels it early. */
  Cancellable own(Cancellable resource);

  /** Whether this scope, or one above it, has been closed. */
  boolean isClosed();

  /** Once this has run on the UI thread, no callback of the scope runs again. */
  @Override
  void close();
}
