package dev.footlight.cli.internal;

import dev.footlight.check.Checker;
import dev.footlight.check.Findings;
import dev.footlight.client.SuspectFinder;
import dev.footlight.model.Dataset;
import dev.footlight.model.Suspect;
import dev.footlight.model.SuspectPage;
import dev.footlight.scheduler.Progress;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Checks a dataset that is being shared, and leaves one core to frames and chat. */
final class BackgroundCheck implements SuspectFinder {
  @Override
  public SuspectPage find(Dataset dataset, Progress progress) {
    // The calling thread works too.
    int helpers = Runtime.getRuntime().availableProcessors() - 2;
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.max(1, helpers), BackgroundCheck::helper);
    try {
      Executor help = helpers > 0 ? pool : task -> {};
      Findings found = Checker.on(help).downTo(Suspect.POSSIBLE).check(dataset, progress);
      return new SuspectPage(found.suspects(), false, found.notes());
    } finally {
      pool.shutdown();
    }
  }

  private static Thread helper(Runnable work) {
    Thread thread = new Thread(work, "footlight-check");
    thread.setDaemon(true);
    return thread;
  }
}
