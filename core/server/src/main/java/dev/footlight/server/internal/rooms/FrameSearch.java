package dev.footlight.server.internal.rooms;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.server.internal.memory.Claim;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One search for a frame, through the places where it may be. It claims memory before it loads one.
 */
final class FrameSearch {
  private interface Place {
    CompletableFuture<Optional<Frame>> look();
  }

  private final Context context;
  private final RecentFrames recent;
  private final Room room;
  private final FrameId id;
  private final Claim claim;
  private @Nullable Throwable firstRefusal;

  FrameSearch(Context context, RecentFrames recent, Room room, FrameId id, Claim claim) {
    this.claim = claim;
    this.context = context;
    this.recent = recent;
    this.room = room;
    this.id = id;
  }

  CompletableFuture<Frame> anywhere() {
    return firstOf(List.of(this::onAnotherNode, () -> onThisNode().thenApply(Optional::of)));
  }

  CompletableFuture<Frame> onThisNode() {
    return firstOf(
        List.of(
            this::newestFromPresenter,
            this::inMemoryIfCurrent,
            this::keptByAPin,
            this::inMemory,
            this::versionFromPresenter));
  }

  /** A pin is on what its maker saw. {@code sent} serves if no other copy is to be had. */
  CompletableFuture<Frame> forPin(Optional<Frame> sent) {
    return onStage()
        .map(frame -> claim.takeImage(RecentFrames.weight(frame)).thenApply(granted -> frame))
        .orElseGet(this::anywhere)
        .exceptionallyCompose(error -> sent.map(this::accept).orElseGet(() -> failedFuture(error)));
  }

  private CompletableFuture<Optional<Frame>> onAnotherNode() {
    Optional<String> node = PresenterRequests.nodeWith(room, id.source());
    if (node.isEmpty() || (wantsVersion() && weightInMemory().isPresent())) {
      return notThere();
    }
    Map<String, Object> request =
        Fields.object("source", id.source(), "index", id.index(), "digest", id.digest());
    return unlessRefused(
        context
            .others()
            .ask(node.get(), room, request)
            .thenApply(FrameValues::read)
            .thenCompose(this::remember));
  }

  /** The presenter comes first, because its files may have been corrected. */
  private CompletableFuture<Optional<Frame>> newestFromPresenter() {
    return wantsVersion() ? notThere() : fromPresenter();
  }

  /** Once a source has left the stage, what a pin keeps goes before what is remembered. */
  private CompletableFuture<Optional<Frame>> inMemoryIfCurrent() {
    boolean presented = room.stage.holder().isPresent() && room.stage.source().equals(id.source());
    return presented || wantsVersion() ? inMemory() : notThere();
  }

  private CompletableFuture<Optional<Frame>> keptByAPin() {
    return context
        .readers()
        .read(queries -> queries.keptFrameBytes(room.key, id))
        .thenCompose(bytes -> bytes == 0 ? notThere() : readKept(bytes));
  }

  private CompletableFuture<Optional<Frame>> readKept(long bytes) {
    return claim
        .takeImage(bytes)
        .thenCompose(granted -> context.readers().read(queries -> queries.keptFrame(room.key, id)));
  }

  private CompletableFuture<Optional<Frame>> inMemory() {
    return weightInMemory()
        .map(weight -> claim.takeImage(weight).thenApply(granted -> loadFromMemory()))
        .orElseGet(FrameSearch::notThere);
  }

  private Optional<Long> weightInMemory() {
    return onStage().map(RecentFrames::weight).or(() -> recent.weightOf(room, id));
  }

  private Optional<Frame> loadFromMemory() {
    return onStage().or(() -> recent.find(room, id));
  }

  /** Any copy of one version is as good as another, so the presenter is troubled last. */
  private CompletableFuture<Optional<Frame>> versionFromPresenter() {
    return wantsVersion() ? fromPresenter() : notThere();
  }

  private CompletableFuture<Optional<Frame>> fromPresenter() {
    if (room.stage.sharerOf(id.source()).isEmpty()) {
      return notThere();
    }
    return unlessRefused(
        PresenterRequests.askHere(room, id.source(), Map.of("index", id.index()))
            .thenApply(answer -> FrameValues.read(Fields.of(answer.get("frame"), "frame")))
            .thenCompose(this::acceptAnswer)
            .thenCompose(this::remember));
  }

  private Optional<Frame> onStage() {
    return room.stage
        .current()
        .filter(frame -> FrameId.of(frame).isSameFrame(id) && isWantedVersion(frame));
  }

  private CompletableFuture<Frame> firstOf(List<Place> places) {
    if (places.isEmpty()) {
      return failedFuture(firstRefusal == null ? missing() : firstRefusal);
    }
    List<Place> rest = places.subList(1, places.size());
    return places
        .get(0)
        .look()
        .thenCompose(
            found -> found.map(CompletableFuture::completedFuture).orElseGet(() -> firstOf(rest)));
  }

  /** The search goes on after a refusal, and gives that as its reason if it finds nothing. */
  private CompletableFuture<Optional<Frame>> unlessRefused(CompletableFuture<Frame> asked) {
    return asked.thenApply(Optional::of).exceptionally(this::refused);
  }

  private Optional<Frame> refused(Throwable reason) {
    if (firstRefusal == null) {
      firstRefusal = reason;
    }
    return Optional.empty();
  }

  /** The presenter's call has ended, so the frame is this search's to count. */
  private CompletableFuture<Frame> acceptAnswer(Frame sent) {
    Claim meanwhile = context.loop().budget().open();
    meanwhile.add(RecentFrames.weight(sent));
    return meanwhile
        .until(() -> Intake.frame(context.loop(), meanwhile, sent))
        .thenApply(this::checked);
  }

  private CompletableFuture<Frame> accept(Frame sent) {
    return Intake.frame(context.loop(), claim, sent).thenApply(this::checked);
  }

  private Frame checked(Frame complete) {
    Frame frame = complete.toBuilder().source(id.source()).index(id.index()).build();
    if (!isWantedVersion(frame)) {
      throw missing();
    }
    return frame;
  }

  /** If the caller must wait for memory, the frame waits among the recent ones. */
  private CompletableFuture<Frame> remember(Frame frame) {
    recent.add(room, frame);
    FrameId version = FrameId.of(frame);
    CompletableFuture<?> taken = claim.takeImage(RecentFrames.weight(frame));
    return taken.isDone()
        ? taken.thenApply(granted -> frame)
        : taken.thenApply(granted -> recall(version));
  }

  private Frame recall(FrameId version) {
    return recent
        .find(room, version)
        .orElseThrow(() -> context.loop().budget().ranOut("a frame was dropped before its turn"));
  }

  private boolean wantsVersion() {
    return !id.digest().isEmpty();
  }

  private boolean isWantedVersion(Frame frame) {
    return !wantsVersion() || id.digest().equals(frame.digest());
  }

  private RoomException missing() {
    return RoomException.refused(
        (wantsVersion() ? "That version of frame " : "Frame ")
            + id.index()
            + " is not available: nobody is presenting it, and no pin keeps it.");
  }

  private static CompletableFuture<Optional<Frame>> notThere() {
    return completedFuture(Optional.empty());
  }
}
