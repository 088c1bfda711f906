package dev.footlight.client;

import dev.footlight.model.Dataset;
import dev.footlight.model.RoomException;
import dev.footlight.model.SuspectPage;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Pages;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.scheduler.Progress;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The search for one shared dataset's suspects. From any thread. */
final class Check implements Progress {
  private static final System.Logger LOG = System.getLogger(RoomClient.class.getName());

  private final Dataset dataset;
  private final SuspectFinder finder;
  private final Executor executor;
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile @Nullable SuspectPage found;
  private volatile boolean ended;
  private volatile boolean cancelled;

  Check(Dataset dataset, SuspectFinder finder, Executor executor) {
    this.dataset = dataset;
    this.finder = finder;
    this.executor = executor;
  }

  /** Safe to call again. */
  void start() {
    if (!started.getAndSet(true)) {
      executor.execute(this::run);
    }
  }

  void cancel() {
    cancelled = true;
  }

  SuspectPage page(int after, int limit) {
    start();
    if (!ended) {
      throw Refusals.tryLater("The presenter is still checking the dataset.");
    }
    SuspectPage all = found;
    if (all == null) {
      throw RoomException.refused("The presenter could not check the dataset.");
    }
    return Pages.of(all, after, limit);
  }

  private void run() {
    try {
      found = finder.find(dataset, this);
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!cancelled) {
        LOG.log(
            System.Logger.Level.WARNING,
            "The dataset could not be checked: " + Failures.describe(e));
      }
    } finally {
      ended = true;
    }
  }

  @Override
  public void report(double fraction) {}

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
