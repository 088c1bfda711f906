package dev.footlight.server.internal.store;

import static java.util.concurrent.CompletableFuture.failedFuture;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Refusals;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The log of a single server. One thread commits all that has gathered, with one sync. */
public final class SqliteLog implements Log {
  private static final Logger LOG = LoggerFactory.getLogger(SqliteLog.class);
  private static final int MOST_TURNS_IN_GROUP = 256;

  private record Pending(Entry entry, CompletableFuture<Change> result) {}

  private static final Pending END =
      new Pending(new Entry.ReplaceInvite(""), new CompletableFuture<>());

  private final List<Pending> gathering = new ArrayList<>();
  private final BlockingQueue<List<Pending>> queue = new LinkedBlockingQueue<>();
  private final Thread writer = new Thread(this::write, "footlight-log");
  private final Committer committer;
  private final long mostImageBytes;
  private final Executor loop;
  private final Consumer<List<Change>> listener;
  private volatile @Nullable String trouble;
  private volatile CompletableFuture<Boolean> announced = CompletableFuture.completedFuture(true);
  private boolean closed;

  /** The listener gets each group's changes, in order, on {@code loop}. */
  public static Log open(
      Path file, long mostImageBytes, Executor loop, Consumer<List<Change>> listener) {
    try {
      return new SqliteLog(file, mostImageBytes, loop, listener);
    } catch (SQLException e) {
      throw new IllegalStateException(file + " cannot be opened (" + e.getMessage() + ").", e);
    }
  }

  private SqliteLog(Path file, long mostImageBytes, Executor loop, Consumer<List<Change>> listener)
      throws SQLException {
    committer = new Committer(file, true);
    this.mostImageBytes = mostImageBytes;
    this.loop = loop;
    this.listener = listener;
    writer.setDaemon(true);
    writer.start();
  }

  @Override
  public synchronized CompletableFuture<Change> append(Entry entry) {
    if (closed) {
      return failedFuture(Refusals.tryLater("The server is stopping."));
    }
    Optional<RoomException> lack = committer.space.refusal(entry.imageBytes());
    if (lack.isPresent()) {
      return failedFuture(lack.get());
    }
    Pending pending = new Pending(entry, new CompletableFuture<>());
    // All that one turn of the loop brings goes together, or its first entry would take a sync
    // alone.
    if (gathering.isEmpty()) {
      loop.execute(this::handOver);
    }
    gathering.add(pending);
    return pending.result();
  }

  private synchronized void handOver() {
    queue.add(List.copyOf(gathering));
    gathering.clear();
  }

  @Override
  public Optional<String> trouble() {
    return Optional.ofNullable(trouble);
  }

  /** Readers see a commit before the listener hears of it. */
  @Override
  public CompletableFuture<Boolean> catchUp() {
    return announced;
  }

  private void write() {
    try (committer) {
      boolean ended = false;
      while (!ended) {
        List<List<Pending>> turns = new ArrayList<>();
        Optional.ofNullable(queue.poll(1, SECONDS)).ifPresent(turns::add);
        queue.drainTo(turns, MOST_TURNS_IN_GROUP);
        List<Pending> group = new ArrayList<>();
        turns.forEach(group::addAll);
        ended = group.remove(END);
        if (!group.isEmpty() || trouble != null) {
          commit(group);
        }
        if (!group.isEmpty() && queue.isEmpty() && trouble == null) {
          committer.tidy();
        }
        committer.finishErasing();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void commit(List<Pending> group) {
    CompletableFuture<Boolean> heard = new CompletableFuture<>();
    announced = heard;
    try {
      // Only a write shows that a failed disk works again, and a group of refusals has none.
      List<Outcome> outcomes =
          committer.commit(
              group.stream().map(Pending::entry).toList(),
              mostImageBytes,
              trouble == null ? Map.of() : Map.of("probed", System.nanoTime()));
      // A delete may use the reserve, so it proves nothing. The next probe will tell.
      boolean proves =
          group.isEmpty() || !group.stream().map(Pending::entry).allMatch(Committer::mayUseReserve);
      if (trouble != null && proves) {
        LOG.info("Storing works again.");
        trouble = null;
      }
      loop.execute(
          () -> {
            listener.accept(Outcome.changes(outcomes));
            for (int i = 0; i < outcomes.size(); i++) {
              outcomes.get(i).complete(group.get(i).result());
            }
          });
    } catch (SQLException | RuntimeException | OutOfMemoryError e) {
      fail(group, e);
    }
    loop.execute(() -> heard.complete(true));
  }

  private void fail(List<Pending> group, Throwable cause) {
    String reason = "The server cannot write to its disk (" + Failures.describe(cause) + ").";
    if (trouble == null) {
      LOG.error("{} Messages are refused until it can.", reason);
    }
    trouble = reason;
    loop.execute(
        () ->
            group.forEach(
                pending -> pending.result().completeExceptionally(Refusals.tryLater(reason))));
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      gathering.add(END);
      handOver();
    }
    try {
      writer.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
