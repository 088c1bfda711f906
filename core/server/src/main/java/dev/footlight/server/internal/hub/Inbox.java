package dev.footlight.server.internal.hub;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.protocol.internal.HubMessage;
import dev.footlight.protocol.internal.HubReader;
import dev.footlight.server.internal.memory.Arrival;
import dev.footlight.server.internal.memory.ImageBudget;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One connection's input, cut into messages. A large one waits for memory, or is refused. */
final class Inbox implements Arrival.Input {
  private final HubReader reader = new HubReader();
  private final ImageBudget budget;
  private final Arrival arrival;
  private final Runnable readOn;
  private long toCome;

  Inbox(ImageBudget budget, Runnable readOn) {
    this.budget = budget;
    this.readOn = readOn;
    arrival = new Arrival(budget, HubReader.MOST_BYTES, this);
  }

  void use(HubFormat format) {
    reader.use(format);
  }

  void add(ByteBuffer bytes, long toCome) {
    this.toCome = toCome;
    reader.add(bytes);
  }

  /** The next whole message, if there is one. After a {@link RoomException} the stream is lost. */
  @Nullable HubMessage next() {
    HubMessage message = decode();
    if (message != null) {
      arrival.end();
    } else if (reader.unfinished() > 0) {
      arrival.grown(reader.unfinished(), reader.missing() > 0 ? reader.missing() : toCome);
      // If it was refused, this drops what there is of it.
      return reader.next();
    }
    return message;
  }

  long lastWeight() {
    return reader.lastWeight();
  }

  boolean isWaiting() {
    return arrival.isWaiting();
  }

  void close() {
    arrival.end();
  }

  @Override
  public void reserve(int bytes) {
    reader.reserve(bytes);
  }

  @Override
  public void refuse(RoomException reason) {
    reader.refuse(Failures.describe(reason));
  }

  @Override
  public void proceed() {
    readOn.run();
  }

  private @Nullable HubMessage decode() {
    try {
      return reader.next();
    } catch (OutOfMemoryError e) {
      reader.refuse(Failures.describe(budget.explain(e)));
      return reader.next();
    }
  }
}
