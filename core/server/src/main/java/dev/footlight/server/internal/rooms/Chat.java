package dev.footlight.server.internal.rooms;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.image.internal.ImageHeader;
import dev.footlight.model.Draft;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Message;
import dev.footlight.model.Page;
import dev.footlight.model.Picture;
import dev.footlight.model.Pin;
import dev.footlight.model.PinThread;
import dev.footlight.model.Range;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Hashes;
import dev.footlight.model.internal.Rules;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.MsgPack;
import dev.footlight.protocol.internal.Refusals;
import dev.footlight.server.internal.memory.Claim;
import dev.footlight.server.internal.store.Change;
import dev.footlight.server.internal.store.Entry;
import dev.footlight.server.internal.store.Queries;
import dev.footlight.server.internal.store.Readers;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;

/** A room's log: sending, resolving, deleting and reading, and the pictures that messages carry. */
public final class Chat {
  private final Context context;
  private final FrameFinder frames;
  private final Thumbnails thumbnails;
  private final int perSecond;

  Chat(Context context, FrameFinder frames, Thumbnails thumbnails, int perSecond) {
    this.thumbnails = thumbnails;
    this.context = context;
    this.frames = frames;
    this.perSecond = perSecond;
  }

  /** A draft with no pin is in the log's order by the time this returns. */
  public CompletableFuture<Message> publish(Seat seat, Draft draft, Claim claim) {
    Rules.checkText(draft.text(), draft.pin().isPresent() || draft.picture().isPresent());
    count(seat.member());
    if (draft.pin().isEmpty()) {
      return append(
          new Entry.Publish(seat.room().key, seat.member().asSender(), now(), draft, null));
    }
    // A repeat must get its first result even if its frame can no longer be had.
    return context
        .readers()
        .read(queries -> queries.sentBefore(seat.room().key, seat.member().id, draft.id()))
        .thenCompose(
            first -> first.isPresent() ? completedFuture(first.get()) : pin(seat, draft, claim));
  }

  private CompletableFuture<Message> pin(Seat seat, Draft draft, Claim claim) {
    Entry.Sender sender = seat.member().asSender();
    return frames
        .search(seat.room(), draft.pin().orElseThrow().frame(), claim)
        .forPin(draft.frame())
        .thenCompose(
            frame -> context.loop().work(() -> pinEntry(seat.room(), sender, draft, frame)))
        .thenCompose(this::append);
  }

  private static Entry pinEntry(Room room, Entry.Sender sender, Draft draft, Frame frame) {
    Pin pin = draft.pin().orElseThrow();
    Draft exact = draft.withPin(pin.withFrame(FrameId.of(frame)));
    Entry.Kept kept =
        new Entry.Kept(
            frame.name(),
            frame.path(),
            Rules.pointName(pin, frame),
            MsgPack.write(FrameValues.write(frame)));
    return new Entry.Publish(room.key, sender, now(), exact, kept);
  }

  public CompletableFuture<Message> act(Seat seat, Message.Kind kind, long seq) {
    count(seat.member());
    return append(
        new Entry.Act(
            seat.room().key,
            seat.member().asSender(),
            now(),
            UUID.randomUUID().toString(),
            kind,
            seq));
  }

  public CompletableFuture<Page> history(Room room, Range range) {
    return context.readers().read(queries -> queries.history(room.key, range));
  }

  public CompletableFuture<Page> search(
      Room room, String query, boolean lastIsPrefix, Range range) {
    Rules.checkText(query, true);
    return context.readers().read(queries -> queries.search(room.key, query, lastIsPrefix, range));
  }

  public CompletableFuture<List<PinThread>> pins(Room room, long after, int limit) {
    return context.readers().read(queries -> queries.pins(room.key, after, limit));
  }

  public CompletableFuture<Picture> addPicture(Seat seat, byte[] sent, Claim claim) {
    count(seat.member());
    return Intake.image(context.loop(), claim, sent, image -> pictureEntry(seat.room(), image))
        .thenCompose(entry -> context.log().append(entry).thenApply(done -> entry.picture()));
  }

  private static Entry.AddPicture pictureEntry(Room room, byte[] image) throws IOException {
    ImageHeader header = ImageHeader.of(image);
    Picture picture =
        new Picture(Hashes.id(image), header.type(), header.width(false), header.height(false));
    return new Entry.AddPicture(room.key, now(), picture, image);
  }

  /** Shrunk to fit {@code size}, or whole if that is 0. */
  public CompletableFuture<Queries.Image> picture(Room room, String id, int size, Claim claim) {
    if (size == 0) {
      return whole(room, id, claim);
    }
    return thumbnails
        .of(
            room,
            new FrameId("", -1, id),
            size,
            claim,
            forOriginal -> asFrame(room, id, forOriginal))
        .thenApply(small -> new Queries.Image(small.imageType(), small.image()));
  }

  private CompletableFuture<Frame> asFrame(Room room, String id, Claim claim) {
    return whole(room, id, claim)
        .thenApply(image -> Frame.builder().index(-1).digest(id).image(image.bytes()).build());
  }

  private CompletableFuture<Queries.Image> whole(Room room, String id, Claim claim) {
    Readers readers = context.readers();
    return readers
        .read(queries -> queries.pictureBytes(room.key, id))
        .thenCompose(claim::takeImage)
        .thenCompose(granted -> readers.read(queries -> queries.picture(room.key, id)))
        .thenApply(found -> found.orElseThrow(Chat::noPicture));
  }

  private static RoomException noPicture() {
    return RoomException.refused("This room has no such picture.");
  }

  private void count(Member member) {
    if (perSecond == 0) {
      return;
    }
    if (member.messages == null) {
      member.messages = new Bucket(perSecond, 10.0 * perSecond);
    }
    if (!member.messages.hasRoom()) {
      throw Refusals.tryLater(
          String.format(
              Locale.ROOT,
              "The rate limit is %,d messages a second from one member, in bursts of %,d.",
              perSecond,
              10L * perSecond));
    }
    member.messages.take();
  }

  private CompletableFuture<Message> append(Entry entry) {
    return context.log().append(entry).thenApply(change -> ((Change.Stored) change).message());
  }

  private static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS);
  }
}
