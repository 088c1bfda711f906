package dev.footlight.server.internal.store;

import static java.util.concurrent.CompletableFuture.failedFuture;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Refusals;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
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
  private static final int MOST_IN_GROUP = 1024;

  private record Pending(Entry entry, CompletableFuture<Change> result) {}

  private final BlockingQueue<Pending> queue = new LinkedBlockingQueue<>();
  private final Thread writer = new Thread(this::write, "footlight-log");
  private final Sql sql;
  private final Applier applier;
  private final Executor loop;
  private final Consumer<List<Change>> listener;
  private volatile @Nullable String trouble;
  private volatile boolean closed;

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
    sql = new Sql(file);
    sql.script(
        "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA secure_delete = ON; PRAGMA"
            + " journal_size_limit = 16777216; PRAGMA busy_timeout = 1000");
    applier = new Applier(sql, mostImageBytes);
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
    Pending pending = new Pending(entry, new CompletableFuture<>());
    queue.add(pending);
    return pending.result();
  }

  @Override
  public Optional<String> trouble() {
    return Optional.ofNullable(trouble);
  }

  private void write() {
    try (sql) {
      while (!closed || !queue.isEmpty()) {
        Pending first = queue.poll(1, SECONDS);
        if (first != null || trouble != null) {
          List<Pending> group = new ArrayList<>(List.of(first == null ? probe() : first));
          queue.drainTo(group, MOST_IN_GROUP);
          commit(group);
        }
      }
    } catch (InterruptedException | SQLException e) {
      LOG.error("The log did not close cleanly.", e);
    }
  }

  private void commit(List<Pending> group) {
    List<Change> changes = new ArrayList<>();
    List<Runnable> answers = new ArrayList<>();
    try {
      sql.update("BEGIN IMMEDIATE");
      for (Pending pending : group) {
        try {
          Change change = applier.apply(pending.entry());
          changes.add(change);
          answers.add(() -> pending.result().complete(change));
        } catch (RoomException refused) {
          answers.add(() -> pending.result().completeExceptionally(refused));
        }
      }
      if (trouble != null) {
        // A group of refusals writes nothing, and so would not show that the disk works.
        applier.apply(probe().entry());
      }
      sql.update("COMMIT");
    } catch (SQLException | RuntimeException | OutOfMemoryError e) {
      fail(group, e);
      return;
    }
    if (trouble != null) {
      LOG.info("Storing works again.");
      trouble = null;
    }
    if (group.stream()
        .anyMatch(
            pending ->
                pending.entry() instanceof Entry.Act act && act.kind() == Message.Kind.DELETE)) {
      // The write-ahead file still holds what was deleted.
      attempt("PRAGMA wal_checkpoint(TRUNCATE)");
    }
    loop.execute(
        () -> {
          listener.accept(changes);
          answers.forEach(Runnable::run);
        });
  }

  private void fail(List<Pending> group, Throwable cause) {
    String reason = "The server cannot write to its disk (" + Failures.describe(cause) + ").";
    if (trouble == null) {
      LOG.error("{} Messages are refused until it can.", reason);
    }
    trouble = reason;
    sql.forgetStatements();
    attempt("ROLLBACK");
    // This lets the write-ahead file start over, which may be all the room that is needed.
    attempt("PRAGMA wal_checkpoint(PASSIVE)");
    loop.execute(
        () ->
            group.forEach(
                pending -> pending.result().completeExceptionally(Refusals.tryLater(reason))));
  }

  private void attempt(String statement) {
    try {
      sql.script(statement);
    } catch (SQLException e) {
      LOG.debug("{} failed.", statement, e);
    }
  }

  private static Pending probe() {
    return new Pending(new Entry.Probe(Instant.now()), new CompletableFuture<>());
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      // Wakes the writer.
      queue.add(probe());
    }
    try {
      writer.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
