package dev.footlight.server.internal.cluster;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.server.internal.store.Change;
import dev.footlight.server.internal.store.Entry;
import dev.footlight.server.internal.store.Log;
import dev.footlight.server.internal.store.Outcome;
import dev.footlight.server.internal.store.Replica;
import dev.footlight.server.internal.store.Secrets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The log of a cluster. One thread sends all that has gathered as one batch, and waits to see it
 * applied before it sends the next. So no failure in NATS can change the order of this node's
 * entries.
 */
final class ClusterLog implements Log {
  private record Pending(Entry entry, CompletableFuture<Change> result) {}

  private record Sent(long number, List<Pending> group, CountDownLatch applied) {}

  private static final long PATIENCE_NANOS = SECONDS.toNanos(30);
  // What was sent behind a failed entry is still on its way here, and must not overtake it.
  private static final long REFUSE_NANOS = SECONDS.toNanos(1);

  private final BlockingQueue<Pending> queue = new LinkedBlockingQueue<>();
  private final Thread sender = new Thread(this::sendAll, "footlight-log");
  private final String writer = Secrets.create();
  private final Shelf shelf;
  private final Follower follower;
  private final Peers peers;
  private final long mostImageBytes;
  private final Executor loop;
  private final Consumer<List<Change>> listener;
  private final AtomicReference<@Nullable Sent> inFlight = new AtomicReference<>();
  private long batches;
  private long failedAt = System.nanoTime() - REFUSE_NANOS;
  private CompletableFuture<?> answered = completedFuture(true);
  private volatile boolean closed;

  ClusterLog(
      Shelf shelf,
      Follower follower,
      Peers peers,
      long mostImageBytes,
      Executor loop,
      Consumer<List<Change>> listener) {
    this.shelf = shelf;
    this.follower = follower;
    this.peers = peers;
    this.mostImageBytes = mostImageBytes;
    this.loop = loop;
    this.listener = listener;
  }

  void start() {
    follower.start(this::applied);
    sender.setDaemon(true);
    sender.start();
  }

  @Override
  public synchronized CompletableFuture<Change> append(Entry entry) {
    if (closed || follower.trouble().isPresent() || System.nanoTime() - failedAt < REFUSE_NANOS) {
      return failedFuture(refusal());
    }
    Pending pending = new Pending(entry, new CompletableFuture<>());
    queue.add(pending);
    return pending.result();
  }

  @Override
  public Optional<String> trouble() {
    return follower.trouble().map(Refusals::clusterTrouble);
  }

  private RoomException refusal() {
    return Refusals.tryLater(
        trouble()
            .orElse(
                Refusals.clusterTrouble(
                    closed ? "this node is stopping" : "NATS did not confirm in time")));
  }

  private void sendAll() {
    try {
      while (!closed || !queue.isEmpty()) {
        Pending first = queue.poll(100, MILLISECONDS);
        if (first != null) {
          Sent sent = new Sent(++batches, gather(first), new CountDownLatch(1));
          inFlight.set(sent);
          if (!send(sent) && inFlight.compareAndSet(sent, null)) {
            fail(sent.group());
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private List<Pending> gather(Pending first) {
    List<Pending> group = new ArrayList<>(List.of(first));
    long room = shelf.nats.getMaxPayload() / 2 - weight(first.entry());
    while (!queue.isEmpty() && weight(queue.element().entry()) < room) {
      room -= weight(queue.element().entry());
      group.add(queue.remove());
    }
    return group;
  }

  /** An image is not in the record, but each follower holds a batch's images in memory. */
  private static long weight(Entry entry) {
    if (entry instanceof Entry.Publish publish) {
      Entry.Kept kept = publish.kept();
      return 1024
          + 3L * publish.draft().text().length()
          + (kept == null ? 0 : 8192 + kept.encoded().length);
    }
    return 1024L + (entry instanceof Entry.AddPicture add ? add.image().length : 0);
  }

  /** The replica drops a batch that it has seen, so sending one again is safe. */
  private boolean send(Sent sent) throws InterruptedException {
    Replica.Batch batch =
        new Replica.Batch(
            writer,
            sent.number(),
            mostImageBytes,
            sent.group().stream().map(Pending::entry).toList());
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    do {
      long waitMillis = 1000;
      try {
        follower.hint(shelf.append(writer + "-" + sent.number(), new Batches(shelf).write(batch)));
      } catch (IOException | RuntimeException e) {
        waitMillis = 100;
      }
      if (sent.applied().await(waitMillis, MILLISECONDS)) {
        return true;
      }
    } while (!closed && follower.trouble().isEmpty() && System.nanoTime() - deadline < 0);
    return false;
  }

  private synchronized void fail(List<Pending> group) {
    failedAt = System.nanoTime();
    List<Pending> all = new ArrayList<>(group);
    queue.drainTo(all);
    RoomException refusal = refusal();
    loop.execute(() -> all.forEach(pending -> pending.result().completeExceptionally(refusal)));
  }

  private void applied(long seq, Replica.Batch batch, List<Outcome> outcomes) {
    Sent sent = inFlight.get();
    boolean mine =
        sent != null
            && batch.writer().equals(writer)
            && batch.number() == sent.number()
            && inFlight.compareAndSet(sent, null);
    loop.execute(
        () -> {
          listener.accept(Outcome.changes(outcomes));
          peers.applied(seq);
          if (sent != null && mine) {
            // The caller's next call may go to any node, and must find this there.
            answered =
                CompletableFuture.allOf(answered, peers.untilApplied(seq))
                    .thenRun(
                        () -> {
                          for (int i = 0; i < outcomes.size(); i++) {
                            outcomes.get(i).complete(sent.group().get(i).result());
                          }
                        });
          }
        });
    if (sent != null && mine) {
      sent.applied().countDown();
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    try {
      sender.join();
      follower.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
