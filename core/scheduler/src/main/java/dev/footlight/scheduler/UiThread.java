package dev.footlight.scheduler;

import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The toolkit port, and what is known of the thread behind it. */
final class UiThread {
  private final Executor toolkit;
  private final BooleanSupplier isUiThread;
  private volatile @Nullable Thread seen;

  UiThread(Executor toolkit, BooleanSupplier isUiThread) {
    this.toolkit = toolkit;
    this.isUiThread = isUiThread;
  }

  void wake(Runnable work) {
    toolkit.execute(work);
  }

  boolean isCurrent() {
    boolean current = isUiThread.getAsBoolean();
    if (current) {
      seen = Thread.currentThread();
    }
    return current;
  }

  void check() {
    if (!isCurrent()) {
      Thread ui = seen;
      throw new IllegalStateException(
          "This must run on the UI thread"
              + (ui == null ? "" : " \"" + ui.getName() + "\"")
              + ", but ran in the background on \""
              + Thread.currentThread().getName()
              + "\". Hand it over with UiScheduler.post.");
    }
  }

  /** The second test is for test schedulers, where one real thread plays both roles. */
  void refuseToWait(String remedy) {
    if (isCurrent() || Thread.currentThread().equals(seen)) {
      throw new IllegalStateException(
          "Waiting here would block the UI thread \""
              + Thread.currentThread().getName()
              + "\". "
              + remedy);
    }
  }
}
