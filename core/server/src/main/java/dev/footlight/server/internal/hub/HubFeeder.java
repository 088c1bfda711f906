package dev.footlight.server.internal.hub;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.HubMessage;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.server.internal.rooms.Feeder;
import dev.footlight.server.internal.rooms.Room;
import dev.footlight.server.internal.rooms.Services;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A connection as a presenter: the stages that it may hold, and the requests that it owes an
 * answer.
 */
final class HubFeeder implements Feeder {
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final int MOST_REQUESTS = 1_024;
  // A presenter may answer late, after a reconnect or our restart. That must match no new request.
  private static final AtomicLong ASKED =
      new AtomicLong(ThreadLocalRandom.current().nextInt(1 << 29));

  private final Services services;
  private final Consumer<HubMessage> send;
  private final BooleanSupplier isWritable;
  private final Map<Room, String> shared = new HashMap<>();
  private final Map<Long, CompletableFuture<Fields>> requests = new HashMap<>();
  private final Set<Room> checked = new HashSet<>();

  private long answers;
  // It let a request run out, and has answered none since that was made.
  private boolean silent;

  HubFeeder(Services services, Consumer<HubMessage> send, BooleanSupplier isWritable) {
    this.services = services;
    this.send = send;
    this.isWritable = isWritable;
  }

  void enter(Room room) {
    shared.putIfAbsent(room, "");
  }

  /** An empty source ends the sharing. */
  void share(Room room, String source, boolean suspects) {
    shared.put(room, source);
    if (suspects) {
      checked.add(room);
    } else {
      checked.remove(room);
    }
  }

  @Override
  public boolean offersSuspects(Room room) {
    return checked.contains(room);
  }

  @Override
  public String shared(Room room) {
    return shared.getOrDefault(room, "");
  }

  @Override
  public CompletableFuture<Fields> ask(Map<String, Object> request) {
    if (requests.size() >= MOST_REQUESTS || (!requests.isEmpty() && !isWritable.getAsBoolean())) {
      return failedFuture(Refusals.tryLater("The presenter is busy."));
    }
    if (silent && !requests.isEmpty()) {
      return failedFuture(Refusals.tryLater("The presenter is not answering."));
    }
    long id = ASKED.incrementAndGet();
    long answersBefore = answers;
    CompletableFuture<Fields> answer = new CompletableFuture<>();
    requests.put(id, answer);
    Cancellable timer = services.loop.after(PATIENCE, () -> runOut(id, answersBefore));
    request.put("request", id);
    send.accept(HubMessage.event("request", request));
    return answer.whenComplete((fields, error) -> timer.cancel());
  }

  private void runOut(long request, long answersBefore) {
    silent = answers == answersBefore;
    settle(request, error("The presenter did not answer."));
  }

  void answer(long request, Fields answer) {
    answers++;
    silent = false;
    settle(request, answer);
  }

  private void settle(long request, Fields answer) {
    String error = answer.text("error", 1024);
    CompletableFuture<Fields> waiting = requests.remove(request);
    if (waiting != null && error.isEmpty()) {
      waiting.complete(answer);
    } else if (waiting != null) {
      waiting.completeExceptionally(RoomException.refused(error));
    }
  }

  void leaveAll() {
    shared.keySet().forEach(room -> services.stage.leave(room, this));
    List.copyOf(requests.keySet()).forEach(id -> settle(id, error("The presenter has gone.")));
  }

  private static Fields error(String text) {
    return Fields.of(Map.of("error", text), "answer");
  }
}
