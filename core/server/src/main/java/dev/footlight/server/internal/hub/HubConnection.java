package dev.footlight.server.internal.hub;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.protocol.internal.HubMessage;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.server.internal.memory.Claim;
import dev.footlight.server.internal.memory.ImageBudget;
import dev.footlight.server.internal.rooms.Member;
import dev.footlight.server.internal.store.Secrets;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One client of the hub, from negotiation through the handshake to its close. */
public final class HubConnection {
  private static final long HANDSHAKE_NANOS = SECONDS.toNanos(15);
  private static final long PING_NANOS = SECONDS.toNanos(10);
  // Stock clients ping every 15 s, and a dead line must be noticed within 30.
  private static final long SILENCE_NANOS = SECONDS.toNanos(27);

  final String token = Secrets.create();
  final Member member;
  private final Hub hub;
  private final Cancellable counted;
  private final Inbox inbox;
  private final CallQueue calls = new CallQueue(this::mayStartCall, this::afterCall);
  private final long openedAt = System.nanoTime();
  private long heardAt = openedAt;
  private long pingedAt = openedAt;
  private @Nullable Transport transport;
  private @Nullable Caller caller;
  private boolean paused;
  private boolean reading;
  private boolean ended;

  HubConnection(Hub hub, Member member) {
    this.hub = hub;
    this.member = member;
    inbox = new Inbox(budget(), this::read);
    counted = member.connect(reason -> close(reason, false));
  }

  /** The secret by which a transport names this connection. */
  public String token() {
    return token;
  }

  public Optional<Transport> transport() {
    return Optional.ofNullable(transport);
  }

  public void attach(Transport transport) {
    this.transport = transport;
  }

  public ImageBudget budget() {
    return hub.services.loop.budget();
  }

  public void heard() {
    heardAt = System.nanoTime();
  }

  /** {@code toCome} is how much more the transport knows to follow, or 0. */
  public void receive(ByteBuffer bytes, long toCome) {
    heard();
    if (!ended) {
      inbox.add(bytes, toCome);
      read();
    }
  }

  /** The transport can take more. */
  public void resume() {
    if (caller != null && !ended) {
      calls.advance();
      caller.resume();
      pauseIfFull();
    }
  }

  /** Tells the client why, and drops the calls that have not started. */
  public void close(@Nullable String error, boolean allowReconnect) {
    calls.clear();
    if (caller != null && !ended) {
      caller.send(new HubMessage.Close(error, allowReconnect));
    }
    end();
  }

  /** The client has gone. The calls that it sent before still take effect. */
  public void end() {
    if (ended) {
      return;
    }
    ended = true;
    counted.cancel();
    hub.forget(this);
    inbox.close();
    calls.advance();
    calls.dropReads();
    if (caller != null) {
      caller.leave();
    }
    if (transport != null) {
      transport.close();
    }
  }

  boolean isIdle() {
    return calls.isIdle();
  }

  void checkLiveness(long now) {
    if (caller == null) {
      if (now - openedAt > HANDSHAKE_NANOS) {
        refuseHandshake("The handshake is limited to 15 seconds.");
      }
    } else if (now - heardAt > SILENCE_NANOS) {
      close("The server heard nothing from this client for too long.", true);
    } else if (now - pingedAt > PING_NANOS && mayStartCall()) {
      pingedAt = now;
      caller.send(new HubMessage.Ping());
      requireNonNull(transport).probe();
    }
  }

  private boolean mayStartCall() {
    return ended || (transport != null && transport.isWritable());
  }

  private void afterCall() {
    if (!ended) {
      read();
    } else if (caller != null) {
      caller.leave();
    }
  }

  private void read() {
    if (reading) {
      return;
    }
    reading = true;
    try {
      while (!ended && !hub.isStopping()) {
        HubMessage message = inbox.next();
        if (message == null) {
          break;
        }
        handle(message);
      }
    } catch (RoomException broken) {
      if (caller == null) {
        refuseHandshake(Failures.describe(broken));
      } else {
        close(broken.getMessage(), true);
      }
    } finally {
      reading = false;
    }
    pauseIfFull();
  }

  private void pauseIfFull() {
    if (transport != null && !ended && paused != (calls.isFull() || inbox.isWaiting())) {
      paused = !paused;
      heard();
      transport.pauseInput(paused);
    }
  }

  private void handle(HubMessage message) {
    Caller from = caller;
    if (from == null) {
      shakeHands(((HubMessage.Handshake) message).fields());
    } else if (message instanceof HubMessage.Invocation call) {
      // An answer that wants a completion must wait its turn if that cannot be written.
      CallQueue.Order order =
          mayStartCall() || call.id() == null
              ? hub.methods.orderOf(call)
              : notAtOnce(hub.methods.orderOf(call));
      queue(from, call.id(), call.target(), order, claim -> hub.methods.call(from, call, claim));
    } else if (message instanceof HubMessage.Unusable unusable) {
      RoomException refusal = Refusals.read(unusable.reason());
      if (unusable.id() == null && refusal.reason() != RoomException.Reason.TRY_LATER) {
        throw refusal;
      }
      queue(from, unusable.id(), "", CallQueue.Order.WRITE, claim -> failedFuture(refusal));
    } else if (message instanceof HubMessage.Close) {
      end();
    }
  }

  private void queue(
      Caller from,
      @Nullable String id,
      String method,
      CallQueue.Order order,
      Function<Claim, CompletableFuture<?>> work) {
    Claim claim = budget().open(calls::turnOf);
    claim.add(inbox.lastWeight());
    calls.add(
        new CallQueue.Queued(
            method,
            order,
            inbox.lastWeight(),
            claim,
            refusal ->
                complete(
                    from,
                    id,
                    refusal.isPresent() ? failedFuture(refusal.get()) : work.apply(claim))));
  }

  private static CallQueue.Order notAtOnce(CallQueue.Order order) {
    return order == CallQueue.Order.AT_ONCE ? CallQueue.Order.WRITE : order;
  }

  private CompletableFuture<?> complete(
      Caller to, @Nullable String id, CompletableFuture<?> outcome) {
    return outcome.whenComplete(
        (result, error) -> {
          String refusal = error == null ? null : hub.services.refusal(error).getMessage();
          if (id != null && !ended) {
            answer(to, new HubMessage.Completion(id, refusal, result));
          }
          if (!ended) {
            to.afterCompletion();
          }
        });
  }

  private void answer(Caller to, HubMessage.Completion completion) {
    try {
      to.send(completion);
    } catch (RuntimeException | OutOfMemoryError e) {
      to.send(
          new HubMessage.Completion(completion.id(), hub.services.refusal(e).getMessage(), null));
    }
  }

  private void shakeHands(Fields request) {
    Transport line = requireNonNull(transport);
    HubFormat format =
        Stream.of(HubFormat.values())
            .filter(known -> known.protocol().equalsIgnoreCase(request.text("protocol")))
            .findFirst()
            .orElseThrow(() -> RoomException.refused("The protocol must be json or messagepack."));
    if (request.index("version", 1) > 2) {
      throw RoomException.refused("The protocol's version must be 1.");
    }
    if (!line.use(format)) {
      throw RoomException.refused("This transport carries only text; use json.");
    }
    inbox.use(format);
    line.write(Unpooled.wrappedBuffer(HubFormat.terminated(Map.of())));
    caller = new Caller(member, hub.services, line, format);
  }

  private void refuseHandshake(String error) {
    if (transport != null) {
      transport.write(Unpooled.wrappedBuffer(HubFormat.terminated(Map.of("error", error))));
    }
    end();
  }
}
