package dev.footlight.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Plays both the UI thread and the background executor on the test's thread, and runs nothing until
 * told to. The test's own code counts as the UI thread and background work does not, so {@link
 * #checkUiThread} catches a wrong-thread access with no real thread.
 */
public final class TestScheduler extends VirtualScheduler {
  private static final int MOST_STEPS = 1_000_000;

  private final Roles roles;
  private final @Nullable Random random;

  /** A scheduler that runs waiting UI tasks first, then background tasks in the order given. */
  public TestScheduler() {
    this(new Roles(), null);
  }

  private TestScheduler(Roles roles, @Nullable Random random) {
    super(roles.ui::add, roles::isUi);
    this.roles = roles;
    this.random = random;
  }

  /** A scheduler that picks among the legal orders by seed. The same seed gives the same order. */
  public static TestScheduler seeded(long seed) {
    // Random's first values are alike for seeds that are close together.
    return new TestScheduler(new Roles(), new Random(new SplittableRandom(seed).nextLong()));
  }

  /** Queues background work until the test runs it. */
  @Override
  public Executor executor() {
    return roles.background::add;
  }

  /** Runs UI and background tasks until none is left. Time stands still. */
  public void runUntilIdle() {
    repeatStep(this::step);
  }

  /** Runs only UI tasks, until none is left. */
  public void runUi() {
    repeatStep(this::stepUi);
  }

  /** Runs only background tasks, until none is left. */
  public void runBackground() {
    repeatStep(this::stepBackground);
  }

  /** Lets a seeded number of tasks run, as may happen between two things that a user does. */
  public void runSome() {
    boolean more = true;
    while (more && random != null && random.nextInt(3) > 0) {
      more = step();
    }
  }

  /** Runs all that waits, then returns the future's value or throws its failure. */
  public <T extends @Nullable Object> T await(CompletableFuture<T> future) {
    runUntilIdle();
    if (!future.isDone()) {
      throw new AssertionError(
          "The future is not done and no task is left. Does it need advanceBy?");
    }
    try {
      return future.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  void settle() {
    runUntilIdle();
  }

  private void repeatStep(BooleanSupplier step) {
    for (int steps = 0; step.getAsBoolean(); steps++) {
      if (steps == MOST_STEPS) {
        throw new AssertionError(
            "A million tasks have run and more keep coming. Does one post itself?");
      }
    }
  }

  private boolean step() {
    boolean backgroundFirst = random != null && random.nextBoolean();
    return backgroundFirst ? stepBackground() || stepUi() : stepUi() || stepBackground();
  }

  private boolean stepUi() {
    return run(roles.ui.poll(), true);
  }

  /** A pool may finish its tasks in any order. The UI thread never does. */
  private boolean stepBackground() {
    int waiting = roles.background.size();
    return waiting > 0
        && run(roles.background.remove(random == null ? 0 : random.nextInt(waiting)), false);
  }

  private boolean run(@Nullable Runnable task, boolean asUi) {
    if (task == null) {
      return false;
    }
    if (!Thread.currentThread().equals(roles.thread)) {
      throw new IllegalStateException("Run a TestScheduler on the thread that made it.");
    }
    boolean before = roles.playingUi;
    roles.playingUi = asUi;
    try {
      task.run();
    } catch (Throwable error) {
      report(error);
    } finally {
      roles.playingUi = before;
    }
    return true;
  }

  private static final class Roles {
    final Thread thread = Thread.currentThread();
    final Queue<Runnable> ui = new ConcurrentLinkedQueue<>();
    final List<Runnable> background = Collections.synchronizedList(new ArrayList<>());
    boolean playingUi = true;

    boolean isUi() {
      return Thread.currentThread().equals(thread) && playingUi;
    }
  }
}
