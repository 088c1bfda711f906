package dev.footlight.viewmodel.internal;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.model.Fix;
import dev.footlight.model.Frame;
import dev.footlight.model.Review;
import dev.footlight.model.RoomService;
import dev.footlight.model.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The review of each dataset that has been on show in a room. One is read when first wanted. */
public final class RoomSteps {
  private final RoomContext context;
  private final Map<String, SourceSteps> bySource = new HashMap<>();
  private final List<Runnable> changed = new ArrayList<>();
  private final List<Runnable> drafted = new ArrayList<>();
  private List<Step> outbox = List.of();

  public RoomSteps(RoomContext context) {
    this.context = context;
    context.events().whenSteps(steps -> known().forEach(review -> review.onSteps(steps)));
    context.ui().own(context.rooms().watchWaitingSteps(context.room(), this::onOutbox));
    context.events().whenSubscribed(last -> known().forEach(SourceSteps::catchUp));
    context.events().whenLogReplaced(this::forget);
  }

  /** Every fix that a room has to a source, oldest first. */
  public static CompletableFuture<List<Fix>> readFixes(
      RoomService rooms, String room, String source) {
    return readAll(rooms, room, new Review(source)).thenApply(Review::fixes);
  }

  private static CompletableFuture<Review> readAll(RoomService rooms, String room, Review review) {
    return rooms
        .steps(room, review.source(), review.last(), SourceSteps.PAGE)
        .thenCompose(
            page -> {
              boolean more = !review.add(page.steps()).isEmpty() && page.more();
              return more ? readAll(rooms, room, review) : completedFuture(review);
            });
  }

  /** Every fix to that source, this member's waiting ones too, if they have all been read. */
  public Optional<List<Fix>> fixesOf(String source) {
    return Optional.ofNullable(bySource.get(source))
        .filter(SourceSteps::isLoaded)
        .map(SourceSteps::fixes);
  }

  /** That of the frame's dataset. A live stream has none. */
  public Optional<SourceSteps> of(Frame frame) {
    if (frame.count() == 0) {
      return Optional.empty();
    }
    return Optional.ofNullable(bySource.get(frame.source())).or(() -> Optional.of(begin(frame)));
  }

  /** The frame with the fixes laid over it. */
  public Frame over(Frame frame) {
    return of(frame).map(review -> review.over(frame)).orElse(frame);
  }

  /** Runs the task after steps have come, and after each of this member's own. */
  public void whenChanged(Runnable task) {
    changed.add(task);
  }

  /** Runs the task as a point is dragged or nudged. */
  public void whenDrafted(Runnable task) {
    drafted.add(task);
  }

  private SourceSteps begin(Frame frame) {
    SourceSteps review = new SourceSteps(context, frame, () -> tell(changed), () -> tell(drafted));
    bySource.put(frame.source(), review);
    // Not at once, since whoever asks is in the middle of showing that frame.
    context
        .ui()
        .post(
            () -> {
              review.onOutbox(outbox);
              review.catchUp();
            });
    return review;
  }

  private void onOutbox(List<Step> steps) {
    outbox = steps;
    known().forEach(review -> review.onOutbox(steps));
  }

  private List<SourceSteps> known() {
    return List.copyOf(bySource.values());
  }

  private void forget() {
    bySource.values().forEach(SourceSteps::abandon);
    bySource.clear();
    tell(changed);
  }

  private static void tell(List<Runnable> tasks) {
    tasks.forEach(Runnable::run);
  }
}
