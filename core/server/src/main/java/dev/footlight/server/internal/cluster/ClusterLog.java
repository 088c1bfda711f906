package dev.footlight.server.internal.cluster;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.server.internal.store.Change;
import dev.footlight.server.internal.store.Entry;
import dev.footlight.server.internal.store.Log;
import dev.footlight.server.internal.store.Outcome;
import dev.footlight.server.internal.store.Replica;
import dev.footlight.server.internal.store.Secrets;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The log of a cluster. One thread sends all that has gathered as one batch, and waits to see it
 * applied before it sends the next. So no failure in NATS can change the order of this node's
 * entries.
 */
final class ClusterLog implements Log {
  private record Pending(Entry entry, CompletableFuture<Change> result) {}

  private record Sent(long number, List<Pending> group, CountDownLatch applied) {}

  private static final long PATIENCE_NANOS = SECONDS.toNanos(20);
  private static final long BURST_NANOS = MILLISECONDS.toNanos(500);
  private static final long WARY_NANOS = SECONDS.toNanos(5);
  private static final Logger LOG = LoggerFactory.getLogger(ClusterLog.class);

  private final BlockingQueue<Pending> queue = new LinkedBlockingQueue<>();
  private final Thread sender = new Thread(this::sendAll, "footlight-log");
  private final String writer = Secrets.create();
  private final Shelf shelf;
  private final Replayer replayer;
  private final Peers peers;
  private final long mostImageBytes;
  private final Executor loop;
  private final Consumer<List<Change>> listener;
  private final AtomicReference<@Nullable Sent> inFlight = new AtomicReference<>();
  private long batches;
  private final Map<Long, Long> refusedAt = new HashMap<>();
  private long troubleAt;
  private String lastError = "no answer";
  private volatile @Nullable String cannotSend;
  private CompletableFuture<?> answered = completedFuture(true);
  private volatile boolean closed;

  ClusterLog(
      Shelf shelf,
      Replayer replayer,
      Peers peers,
      long mostImageBytes,
      Executor loop,
      Consumer<List<Change>> listener) {
    this.shelf = shelf;
    this.replayer = replayer;
    this.peers = peers;
    this.mostImageBytes = mostImageBytes;
    this.loop = loop;
    this.listener = listener;
  }

  void start() {
    replayer.start(this::applied);
    sender.setDaemon(true);
    sender.start();
  }

  @Override
  public synchronized CompletableFuture<Change> append(Entry entry) {
    if (closed || trouble().isPresent()) {
      troubleAt = System.nanoTime();
      return failedFuture(refuse(entry));
    }
    if (wouldOvertake(entry)) {
      return failedFuture(refuse(entry));
    }
    // Applying it checks this too, but by then NATS would keep the image for good.
    if (entry.imageBytes() > 0
        && replayer.storedImageBytes() + entry.imageBytes() > mostImageBytes) {
      return failedFuture(Refusals.storageFull(mostImageBytes));
    }
    Optional<RoomException> lack = replayer.lackOfSpace(entry);
    if (lack.isPresent()) {
      return failedFuture(lack.get());
    }
    Pending pending = new Pending(entry, new CompletableFuture<>());
    queue.add(pending);
    return pending.result();
  }

  @Override
  public Optional<String> trouble() {
    return replayer
        .trouble()
        .or(() -> Optional.ofNullable(cannotSend))
        .map(Refusals::clusterTrouble);
  }

  @Override
  public CompletableFuture<Boolean> catchUp() {
    return replayer.catchUpSoon().thenApplyAsync(current -> current, loop);
  }

  /**
   * When trouble clears in the middle of a member's burst, the rest must not get in ahead of what
   * was refused.
   */
  private boolean wouldOvertake(Entry entry) {
    long now = System.nanoTime();
    if (now - troubleAt > WARY_NANOS) {
      refusedAt.clear();
    }
    return entry instanceof Entry.Publish publish
        && now - refusedAt.getOrDefault(publish.sender().id(), now - BURST_NANOS) < BURST_NANOS;
  }

  private RoomException refuse(Entry entry) {
    if (entry instanceof Entry.Publish publish) {
      refusedAt.put(publish.sender().id(), System.nanoTime());
    }
    return Refusals.tryLater(
        trouble()
            .orElse(
                Refusals.clusterTrouble(
                    closed ? "this node is stopping" : "an earlier message was refused")));
  }

  private void sendAll() {
    try {
      while (!closed || !queue.isEmpty()) {
        Pending first = queue.poll(100, MILLISECONDS);
        // An empty batch finds out whether NATS takes records again.
        if (first != null || (cannotSend != null && !closed)) {
          Sent sent =
              new Sent(++batches, first == null ? List.of() : gather(first), new CountDownLatch(1));
          inFlight.set(sent);
          if (send(sent) || !inFlight.compareAndSet(sent, null)) {
            cannotSend = null;
          } else {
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

  /** An image is not in the record, but each replayer holds a batch's images in memory. */
  private static long weight(Entry entry) {
    if (entry instanceof Entry.AddStep add) {
      return 3072 + 96L * add.step().moves().size() + 5L * add.step().indices().size();
    }
    if (entry instanceof Entry.CarrySteps carry) {
      return 3072 + 20L * carry.carry().indices().size();
    }
    return 1024L
        + (entry instanceof Entry.Publish publish ? 3L * publish.draft().text().length() : 0)
        + (entry.imageBytes() == 0 ? 0 : 8192 + entry.imageBytes());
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
    byte[] record = null;
    do {
      long waitMillis = 1000;
      try {
        if (record == null) {
          record = new Batches(shelf.objects).write(batch);
          // A large image takes a while to upload, and that was progress.
          deadline = System.nanoTime() + PATIENCE_NANOS;
        }
        replayer.hint(shelf.append(writer + "-" + sent.number(), record));
      } catch (IOException | RuntimeException e) {
        waitMillis = 100;
        lastError = NatsAccess.withoutSecrets(Failures.describe(e));
      }
      if (sent.applied().await(waitMillis, MILLISECONDS)) {
        return true;
      }
    } while (!closed && replayer.trouble().isEmpty() && System.nanoTime() - deadline < 0);
    return false;
  }

  private synchronized void fail(List<Pending> group) {
    troubleAt = System.nanoTime();
    if (trouble().isEmpty() && !closed) {
      cannotSend = "JetStream takes no records (" + lastError + ")";
      LOG.error("This node takes no messages: {}.", cannotSend);
    }
    List<Pending> all = new ArrayList<>(group);
    queue.drainTo(all);
    for (Pending pending : all) {
      RoomException refusal = refuse(pending.entry());
      loop.execute(() -> pending.result().completeExceptionally(refusal));
    }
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
            answerOnceEverywhere(seq, sent.group(), outcomes);
          }
        });
    if (sent != null && mine) {
      sent.applied().countDown();
    }
  }

  /** The caller's next call may go to any node, and must find this there. */
  private void answerOnceEverywhere(long seq, List<Pending> group, List<Outcome> outcomes) {
    answered =
        CompletableFuture.allOf(answered, peers.untilApplied(seq))
            .thenRun(() -> answer(group, outcomes));
  }

  private static void answer(List<Pending> group, List<Outcome> outcomes) {
    for (int i = 0; i < outcomes.size(); i++) {
      outcomes.get(i).complete(group.get(i).result());
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    try {
      sender.join();
      replayer.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
