package dev.footlight.client;

import dev.footlight.model.Frame;
import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.model.RoomListener;
import dev.footlight.model.Step;
import dev.footlight.model.internal.StepRules;
import dev.footlight.scheduler.UiScope;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One listener to a room, and how far it has got. Cancelling lets go of the listener. */
final class Follower {
  static final long UNKNOWN = -1;

  final Interest interest;
  private final Deliveries deliveries;
  private final Consumer<Frame> frames;
  private final UiScope scope;
  private volatile @Nullable RoomListener listener;
  private List<Message> batch = new ArrayList<>();
  private List<Step> steps = new ArrayList<>();
  long cursor;
  // How many of the room's steps it has passed.
  long stepCursor = UNKNOWN;
  boolean subscribed;

  Follower(Interest interest, RoomListener listener, Deliveries deliveries) {
    this.interest = interest;
    this.listener = listener;
    this.deliveries = deliveries;
    scope = deliveries.ui.newScope();
    frames = scope.latest(listener::onFrame);
    cursor = interest.after().orElse(UNKNOWN);
  }

  /** Takes only the message that is due, so a subscription that starts again brings no repeats. */
  void offer(Message message) {
    if (subscribed && message.seq() == cursor + 1) {
      cursor++;
      batch.add(message);
    }
  }

  /** A message of a kind that this client does not know. */
  void passOver(long seq) {
    if (subscribed && seq == cursor + 1) {
      cursor++;
    }
  }

  /** {@code place} counts the room's steps, of every source. */
  void offer(Step step, long place) {
    if (subscribed && interest.wantsSteps() && place == stepCursor + 1) {
      stepCursor++;
      steps.add(step);
    }
  }

  void offer(Frame frame) {
    if (subscribed && interest.frames() != Interest.Frames.NONE) {
      frames.accept(frame);
    }
  }

  void flush() {
    if (!steps.isEmpty()) {
      List<Step> due = Collections.unmodifiableList(steps);
      steps = new ArrayList<>();
      post(
          due.stream().mapToInt(step -> 1 + StepRules.size(step) / 10).sum(),
          target -> target.onSteps(due));
    }
    if (!batch.isEmpty()) {
      List<Message> messages = Collections.unmodifiableList(batch);
      batch = new ArrayList<>();
      post(messages.size(), target -> target.onMessages(messages));
    }
  }

  void tell(Consumer<RoomListener> event) {
    flush();
    post(1, event);
  }

  void cancel() {
    listener = null;
    scope.close();
  }

  private void post(int weight, Consumer<RoomListener> event) {
    deliveries.post(
        weight,
        () -> {
          RoomListener live = listener;
          if (live != null) {
            event.accept(live);
          }
        });
  }
}
