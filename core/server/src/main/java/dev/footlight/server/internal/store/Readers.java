package dev.footlight.server.internal.store;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.protocol.internal.Refusals;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Runs {@link Queries} off the server's loop, so that a slow search holds nobody up. */
public final class Readers implements AutoCloseable {
  /** One read. */
  public interface Read<T> {
    T from(Queries queries) throws SQLException;
  }

  private static final int THREADS = 3;

  private final BlockingQueue<Sql> idle = new ArrayBlockingQueue<>(THREADS);
  private final ExecutorService threads =
      Executors.newFixedThreadPool(THREADS, new DefaultThreadFactory("footlight-read", true));
  private final Executor loop;

  public Readers(Path file, Executor loop) throws SQLException {
    this.loop = loop;
    for (int i = 0; i < THREADS; i++) {
      idle.add(new Sql(file));
    }
  }

  /** Completes on the loop. */
  public <T> CompletableFuture<T> read(Read<T> read) {
    return CompletableFuture.supplyAsync(() -> readNow(read), threads)
        .whenCompleteAsync((value, error) -> {}, loop);
  }

  /** For start-up, before there are other reads. */
  public <T> T readNow(Read<T> read) {
    Sql sql = idle.remove();
    try {
      return read.from(new Queries(sql));
    } catch (SQLException e) {
      sql.forgetStatements();
      throw Refusals.tryLater("The server cannot read its data (" + e.getMessage() + ").");
    } finally {
      idle.add(sql);
    }
  }

  @Override
  public void close() throws SQLException {
    threads.shutdown();
    try {
      threads.awaitTermination(10, SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    for (Sql sql : idle) {
      sql.close();
    }
  }
}
