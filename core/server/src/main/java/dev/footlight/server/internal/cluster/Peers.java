package dev.footlight.server.internal.cluster;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.protocol.internal.Refusals;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.server.internal.rooms.Loop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/**
 * The other nodes that are alive, and waiting until they know what this one knows. For the server's
 * loop.
 */
final class Peers {
  /** Told of each heartbeat, and of a node's end. */
  interface Listener {
    void alive(String node, long version);

    void gone(String node);
  }

  static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final long SILENCE_NANOS = SECONDS.toNanos(6);

  private final Bus bus;
  private final Loop loop;
  private final Replayer replayer;
  private final Map<String, Long> heardAt = new ConcurrentHashMap<>();
  // A node that was late once holds up nobody until it is in time again.
  private final Set<String> late = new HashSet<>();
  private final NavigableMap<Long, CompletableFuture<Object>> waiting = new TreeMap<>();
  private long applied;
  private Cancellable nextBeat = () -> {};

  Peers(Bus bus, Loop loop, Replayer replayer, long applied) {
    this.bus = bus;
    this.loop = loop;
    this.replayer = replayer;
    this.applied = applied;
    bus.on("apply", (from, body) -> whenApplied(body.whole("seq", 0)));
  }

  void start(LongSupplier version, Listener listener) {
    bus.on(
        "beat",
        (from, body) -> {
          heardAt.put(from, System.nanoTime());
          listener.alive(from, body.whole("version", 0));
          return Bus.DONE;
        });
    bus.on(
        "bye",
        (from, body) -> {
          drop(from, listener);
          return Bus.DONE;
        });
    beat(version, listener);
  }

  /** From any thread. */
  Set<String> names() {
    return Set.copyOf(heardAt.keySet());
  }

  void meet(String node) {
    heardAt.put(node, System.nanoTime());
  }

  void leave() {
    nextBeat.cancel();
    bus.tell(Bus.ALL, "bye", Map.of());
  }

  void applied(long seq) {
    applied = seq;
    while (!waiting.isEmpty() && waiting.firstKey() <= seq) {
      waiting.pollFirstEntry().getValue().complete(Map.of());
    }
  }

  /**
   * Completes once every punctual node has applied that record, and has read all that this one told
   * it. Never fails.
   */
  CompletableFuture<?> untilApplied(long seq) {
    List<CompletableFuture<?>> answers = new ArrayList<>();
    for (String node : names()) {
      CompletableFuture<?> answer =
          bus.ask(node, "apply", Map.of("seq", seq), PATIENCE)
              .handle((done, error) -> noteLateness(node, seq, error == null));
      if (!late.contains(node)) {
        answers.add(answer);
      }
    }
    return CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new));
  }

  /** Returns whether that changed. */
  private boolean noteLateness(String node, long seq, boolean answered) {
    return answered ? seq > 0 && late.remove(node) : heardAt.containsKey(node) && late.add(node);
  }

  private CompletableFuture<?> whenApplied(long seq) {
    if (seq <= applied) {
      return Bus.DONE;
    }
    replayer.hint(seq);
    if (replayer.trouble().isPresent()) {
      throw Refusals.tryLater("This node is behind.");
    }
    return waiting.computeIfAbsent(seq, unused -> new CompletableFuture<>());
  }

  private void beat(LongSupplier version, Listener listener) {
    nextBeat = loop.after(Duration.ofSeconds(1), () -> beat(version, listener));
    bus.tell(Bus.ALL, "beat", Map.of("version", version.getAsLong()));
    Map.copyOf(heardAt)
        .forEach(
            (node, at) -> {
              if (System.nanoTime() - at > SILENCE_NANOS) {
                drop(node, listener);
              }
            });
  }

  private void drop(String node, Listener listener) {
    heardAt.remove(node);
    late.remove(node);
    bus.forget(node);
    listener.gone(node);
  }
}
