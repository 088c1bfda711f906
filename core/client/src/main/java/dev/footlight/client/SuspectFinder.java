package dev.footlight.client;

import dev.footlight.model.Dataset;
import dev.footlight.model.SuspectPage;
import dev.footlight.scheduler.Progress;

/** Checks the datasets that a client shares. {@code footlight-check} has the means. */
@FunctionalInterface
public interface SuspectFinder {
  /**
   * All the suspects, worst first, as one page. It blocks, and should stop once {@code progress} is
   * cancelled.
   */
  SuspectPage find(Dataset dataset, Progress progress);
}
