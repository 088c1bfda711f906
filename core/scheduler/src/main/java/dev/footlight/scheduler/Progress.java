package dev.footlight.scheduler;

import java.util.concurrent.CancellationException;

/** How background work says how far it is, and learns that it should stop. */
public interface Progress {
  /** For a caller that neither watches nor cancels. */
  static Progress ignored() {
    return fraction -> {};
  }

  /** Reports a share of the work, from 0 to 1. Only the newest report reaches the UI. */
  void report(double fraction);

  /** Whether the work should stop. */
  default boolean isCancelled() {
    return false;
  }

  /** Throws {@link CancellationException} if the work should stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }
}
