package dev.footlight.server.internal.http;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.model.Limits;
import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Backlog;
import dev.footlight.server.internal.memory.Arrival;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;

/** A body that is kept until it is whole. A large one waits for memory, or is refused. */
final class HeldBody implements Body, Arrival.Input {
  private final Exchange exchange;
  private final Arrival arrival;
  private CompletableFuture<Void> roomFound = completedFuture(null);

  HeldBody(Exchange exchange, int mostBytes) {
    this.exchange = exchange;
    arrival = new Arrival(exchange.budget, mostBytes, this);
  }

  @Override
  public CompletableFuture<?> add(ByteBuffer piece, long toCome) {
    exchange.body.add(piece);
    arrival.grown(exchange.body.size(), toCome);
    if (arrival.isWaiting()) {
      roomFound = new CompletableFuture<>();
    }
    return roomFound;
  }

  @Override
  public void end(boolean whole) {
    arrival.end();
    if (whole) {
      exchange.claim.add(Math.min(exchange.body.size(), Limits.IMAGE_BYTES));
    } else {
      exchange.body = new Backlog();
      roomFound.complete(null);
    }
  }

  @Override
  public void reserve(int bytes) {
    exchange.body.reserve(bytes);
  }

  @Override
  public void refuse(RoomException reason) {
    exchange.refuse(reason);
  }

  @Override
  public void proceed() {
    roomFound.complete(null);
  }
}
