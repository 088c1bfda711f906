package dev.footlight.server.internal.rooms;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.image.internal.ImageHeader;
import dev.footlight.image.internal.Images;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.Refusals;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Showing frames, and finding them again: with the presenter, among the recent, or kept for a pin.
 */
public final class Stages {
  private final Context context;
  private final Members members;
  private final RecentFrames recent;
  private final Posts posts;

  Stages(Context context, Members members, RecentFrames recent) {
    this.context = context;
    this.members = members;
    this.recent = recent;
    posts = new Posts(context.loop(), this::leave);
  }

  /** The feeder must {@link #leave} when it ends, and after any show that was still under way. */
  public CompletableFuture<Frame> show(Seat seat, Feeder feeder, Frame sent) {
    Stage stage = seat.room().stage;
    stage.checkNotDisplaced(seat, feeder);
    return context
        .loop()
        .work(() -> Intake.frame(sent))
        .thenCompose(
            checked -> {
              Frame shown = stage.show(seat, feeder, checked);
              recent.add(seat.room(), shown);
              context.counters().framesShown++;
              return context.others().tell(seat.room()).thenApply(known -> shown);
            });
  }

  /**
   * Shows a script's frame. Its posts may come through any node, so they go on to the one where its
   * stream runs.
   */
  public CompletableFuture<FrameId> post(Seat seat, Frame frame, boolean take) {
    if (seat.room()
                .stage
                .holder()
                .filter(held -> held.seat().member().equals(seat.member()))
                .map(Stage.Holder::feeder)
                .orElse(null)
            instanceof Stage.Remote remote
        && remote.claim().posts()) {
      return context
          .others()
          .ask(
              remote.node(),
              seat.room(),
              Fields.object(
                  "post", FrameValues.write(frame), "member", seat.member().id, "take", take))
          .thenApply(FrameValues::readId);
    }
    return postHere(seat, frame, take);
  }

  private CompletableFuture<FrameId> postHere(Seat seat, Frame frame, boolean take) {
    Feeder poster = posts.renew(seat);
    if (take) {
      seat.room().stage.take(seat, poster);
    }
    return show(seat, poster, frame).thenApply(FrameId::of);
  }

  /** Answers another node, from what this one has. */
  public CompletableFuture<?> answer(Room room, Fields request) {
    if (request.has("post")) {
      Seat seat = new Seat(members.withId(request.whole("member", 0)).orElseThrow(), room, "");
      return postHere(seat, FrameValues.read(request.fields("post")), request.flag("take"))
          .thenApply(shown -> Fields.object("source", shown.source(), "index", shown.index()));
    }
    return request.has("name")
        ? findHere(room, request.text("source"), request.text("name"))
            .thenApply(index -> Fields.object("index", index))
        : fetchHere(room, FrameValues.readId(request)).thenApply(FrameValues::write);
  }

  /** With {@code ifFree}, refuses while another member holds the stage. */
  public CompletableFuture<?> take(Seat seat, Feeder feeder, boolean ifFree) {
    Stage stage = seat.room().stage;
    Member holder = stage.holder().map(held -> held.seat().member()).orElse(seat.member());
    if (ifFree && !holder.equals(seat.member())) {
      throw Refusals.stageTaken(holder.name());
    }
    stage.take(seat, feeder);
    return context.others().tell(seat.room());
  }

  public void leave(Room room, Feeder feeder) {
    room.stage.leave(feeder);
    room.tellOthers();
  }

  public String currentSource(Room room) {
    return room.stage.source();
  }

  public CompletableFuture<Frame> fetch(Room room, FrameId id) {
    Optional<String> node = nodeWith(room, id.source());
    if (node.isEmpty() || (!id.digest().isEmpty() && recent.find(room, id).isPresent())) {
      return fetchHere(room, id);
    }
    return context
        .others()
        .ask(
            node.get(),
            room,
            Fields.object("source", id.source(), "index", id.index(), "digest", id.digest()))
        .thenApply(FrameValues::read)
        .exceptionallyCompose(
            error -> fetchHere(room, id).exceptionallyCompose(alsoHere -> failedFuture(error)));
  }

  /** The other node where that source is shared or was last shown, unless it is shared here. */
  private static Optional<String> nodeWith(Room room, String source) {
    return room.views().entrySet().stream()
        .filter(
            view ->
                view.getValue().shared().contains(source)
                    || (!source.isEmpty() && view.getValue().showing().source().equals(source)))
        .max(Comparator.comparing(view -> view.getValue().shared().contains(source)))
        .map(Map.Entry::getKey)
        .filter(node -> room.stage.sharerOf(source).isEmpty());
  }

  private CompletableFuture<Frame> fetchHere(Room room, FrameId id) {
    Optional<Stage.Holder> sharer = room.stage.sharerOf(id.source());
    if (sharer.isPresent() && id.digest().isEmpty()) {
      // The presenter comes first, because its files may have been corrected.
      return ask(room, sharer.get(), id)
          .exceptionallyCompose(
              error ->
                  known(room, id)
                      .thenCompose(
                          known ->
                              known
                                  .map(CompletableFuture::completedFuture)
                                  .orElseGet(() -> failedFuture(error))));
    }
    return known(room, id)
        .thenCompose(
            known ->
                known
                    .map(CompletableFuture::completedFuture)
                    .orElseGet(() -> ask(room, sharer.orElseThrow(() -> missing(id)), id)));
  }

  /** The frame for a pin. {@code sent} serves if no other copy is to be had. */
  CompletableFuture<Frame> toPin(Room room, FrameId id, Optional<Frame> sent) {
    return current(room, id)
        .map(CompletableFuture::completedFuture)
        .orElseGet(() -> fetch(room, id))
        .exceptionallyCompose(
            error -> sent.map(frame -> accept(frame, id)).orElseGet(() -> failedFuture(error)));
  }

  public CompletableFuture<Frame> thumbnail(Room room, FrameId id, int size) {
    return fetch(room, id)
        .thenCompose(
            frame ->
                context
                    .loop()
                    .work(
                        () -> {
                          Frame.Builder small = frame.toBuilder().shapes(List.of());
                          if (frame.image().length > 0) {
                            byte[] image = Images.thumbnail(frame.image(), size);
                            small.image(image).imageType(ImageHeader.of(image).type());
                          }
                          return small.build();
                        }));
  }

  public CompletableFuture<Integer> find(Room room, String source, String name) {
    return nodeWith(room, source)
        .map(
            node ->
                context
                    .others()
                    .ask(node, room, Fields.object("source", source, "name", name))
                    .thenApply(answer -> answer.index("index", 0)))
        .orElseGet(() -> findHere(room, source, name));
  }

  private CompletableFuture<Integer> findHere(Room room, String source, String name) {
    Stage.Holder sharer =
        room.stage
            .sharerOf(source)
            .orElseThrow(() -> RoomException.refused("Nobody is presenting that dataset."));
    return sharer
        .feeder()
        .ask(Fields.object("room", sharer.seat().name(), "source", source, "name", name))
        .thenApply(answer -> Fields.index(answer.get("index"), "index"));
  }

  private static Optional<Frame> current(Room room, FrameId id) {
    return room.stage
        .current()
        .filter(frame -> FrameId.of(frame).isSameFrame(id) && isVersion(frame, id));
  }

  private static boolean isVersion(Frame frame, FrameId id) {
    return id.digest().isEmpty() || id.digest().equals(frame.digest());
  }

  private CompletableFuture<Optional<Frame>> known(Room room, FrameId id) {
    Optional<Frame> inMemory = current(room, id).or(() -> recent.find(room, id));
    boolean onStage = room.stage.holder().isPresent() && currentSource(room).equals(id.source());
    if (inMemory.isPresent() && (onStage || !id.digest().isEmpty())) {
      return completedFuture(inMemory);
    }
    return context.readers().read(queries -> queries.keptFrame(room.key, id).or(() -> inMemory));
  }

  private CompletableFuture<Frame> ask(Room room, Stage.Holder sharer, FrameId id) {
    return sharer
        .feeder()
        .ask(
            Fields.object("room", sharer.seat().name(), "source", id.source(), "index", id.index()))
        .thenCompose(
            answer -> accept(FrameValues.read(Fields.of(answer.get("frame"), "frame")), id))
        .thenApply(
            frame -> {
              recent.add(room, frame);
              return frame;
            });
  }

  private CompletableFuture<Frame> accept(Frame sent, FrameId id) {
    return context
        .loop()
        .work(
            () -> {
              Frame frame =
                  Intake.frame(sent).toBuilder().source(id.source()).index(id.index()).build();
              if (!isVersion(frame, id)) {
                throw missing(id);
              }
              return frame;
            });
  }

  private static RoomException missing(FrameId id) {
    return RoomException.refused(
        (id.digest().isEmpty() ? "Frame " : "That version of frame ")
            + id.index()
            + " is not available: nobody is presenting it, and no pin keeps it.");
  }
}
