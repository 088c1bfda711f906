package dev.footlight.server.internal.cluster;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.server.internal.store.Entry;
import dev.footlight.server.internal.store.Outcome;
import dev.footlight.server.internal.store.Replica;
import io.nats.client.Connection;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Applies the stream to this node's database, on a thread of its own, and knows when it cannot. */
final class Replayer {
  /** Told of each record, on the replayer's thread. */
  interface Listener {
    void applied(long seq, Replica.Batch batch, List<Outcome> outcomes);
  }

  private static final Logger LOG = LoggerFactory.getLogger(Replayer.class);
  // Electing a new leader takes up to 9 s a round and may take two. It is no reason to refuse
  // anybody.
  private static final long ELECTION_NANOS = SECONDS.toNanos(20);
  private static final long RECONNECT_NANOS = SECONDS.toNanos(4);

  private final Shelf shelf;
  private final Replica replica;
  private final Batches batches;
  private final AtomicLong head = new AtomicLong();
  private final BlockingQueue<CompletableFuture<Boolean>> askers = new LinkedBlockingQueue<>();
  private final Semaphore news = new Semaphore(0);
  private final Thread thread = new Thread(this::follow, "footlight-replay");
  private Listener listener = (seq, batch, outcomes) -> {};
  private long checkedAtReconnects = -1;
  private long workedAt = System.nanoTime();
  private long connectedAt = System.nanoTime();
  private volatile @Nullable String trouble;
  private volatile boolean closed;

  Replayer(Shelf shelf, Replica replica) {
    this.shelf = shelf;
    this.replica = replica;
    batches = new Batches(shelf.objects);
  }

  /** Applies all that there is, on the caller's thread. */
  long catchUp() throws IOException {
    checkLastApplied();
    applyUpTo(Long.MAX_VALUE);
    return replica.place().seq();
  }

  void start(Listener newListener) {
    listener = newListener;
    worked();
    thread.setDaemon(true);
    thread.start();
  }

  /** The stream is known to reach that far. */
  void hint(long seq) {
    head.accumulateAndGet(seq, Math::max);
    news.release();
  }

  /** Completes with whether all that the stream holds now could be applied. */
  CompletableFuture<Boolean> catchUpSoon() {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    askers.add(done);
    news.release();
    return done;
  }

  long storedImageBytes() {
    return replica.storedImageBytes();
  }

  Optional<RoomException> lackOfSpace(Entry entry) {
    return replica.lackOfSpace(entry);
  }

  Optional<String> trouble() {
    return Optional.ofNullable(trouble);
  }

  void close() throws InterruptedException {
    closed = true;
    news.release();
    thread.join();
  }

  private void follow() {
    boolean failing = false;
    long polledAt = 0;
    while (!closed) {
      List<CompletableFuture<Boolean>> asking = new ArrayList<>();
      try {
        boolean hinted = news.tryAcquire(failing ? 200 : 1000, MILLISECONDS);
        news.drainPermits();
        askers.drainTo(asking);
        // A hint is lost when its node dies, so the stream is also asked.
        if (!hinted
            || failing
            || !asking.isEmpty()
            || System.nanoTime() - polledAt > SECONDS.toNanos(1)) {
          polledAt = System.nanoTime();
          catchUp();
        } else {
          applyUpTo(head.get());
        }
        failing = false;
        worked();
        setTrouble(null);
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        failing = true;
        failed(e);
      } catch (InterruptedException e) {
        return;
      }
      for (CompletableFuture<Boolean> asker : asking) {
        asker.complete(!failing);
      }
      replica.finishErasing();
    }
  }

  private void applyUpTo(long last) throws IOException {
    while (!closed && replica.place().seq() < last) {
      long seq = replica.place().seq() + 1;
      Optional<Shelf.Stored> record = shelf.read(seq);
      if (shelf.nats.getStatistics().getReconnects() != checkedAtReconnects) {
        checkLastApplied();
        continue;
      }
      if (record.isEmpty()) {
        return;
      }
      Replica.Batch batch = batches.read(record.get().bytes());
      listener.applied(seq, batch, replica.apply(batch, seq, record.get().mark()));
      worked();
    }
  }

  /**
   * After a power cut NATS may have less than it confirmed, and give the same numbers to new
   * records.
   */
  private void checkLastApplied() throws IOException {
    long reconnects = shelf.nats.getStatistics().getReconnects();
    Replica.Place place = replica.place();
    if (shelf
        .insistOn(place.seq())
        .filter(record -> record.mark().equals(place.mark()))
        .isEmpty()) {
      throw new Shelf.Lost("some of the " + place.seq() + " records that this node has applied");
    }
    checkedAtReconnects = reconnects;
  }

  private void worked() {
    workedAt = System.nanoTime();
    connectedAt = workedAt;
  }

  private void failed(Throwable cause) {
    long now = System.nanoTime();
    boolean connected = shelf.nats.getStatus() == Connection.Status.CONNECTED;
    connectedAt = connected ? now : connectedAt;
    String reason = NatsAccess.withoutSecrets(Failures.describe(cause));
    if (cause instanceof Shelf.Lost) {
      setTrouble(reason);
    } else if (now - connectedAt > RECONNECT_NANOS) {
      setTrouble("NATS is out of reach");
    } else if (now - workedAt > ELECTION_NANOS) {
      setTrouble("the log cannot be applied (" + reason + ")");
    }
  }

  private void setTrouble(@Nullable String now) {
    if (now == null && trouble != null) {
      LOG.info("The cluster works again.");
    } else if (now != null && !now.equals(trouble)) {
      LOG.error("This node takes no messages: {}.", now);
    }
    trouble = now;
  }
}
