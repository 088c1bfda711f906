package dev.footlight.client;

import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomListener;
import dev.footlight.model.StageState;
import dev.footlight.model.Step;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.protocol.internal.StepValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one subscription to a room, shared by all its followers in this client. */
final class SharedSubscription {
  private final HubLine line;
  private final String room;
  final List<Follower> followers = new ArrayList<>();
  private String epoch = "";
  private final FramesByUrl frames;
  // A subscription's events follow its answer, so counting them gives each step's place in the
  // room.
  private long stepsPassed;

  SharedSubscription(HubLine line, String room) {
    this.line = line;
    this.room = room;
    frames = new FramesByUrl(line, frame -> followers.forEach(follower -> follower.offer(frame)));
  }

  /** The line is gone, and an image on its way may never end. */
  void lost() {
    followers.forEach(follower -> follower.subscribed = false);
    frames.stop();
  }

  /** Asks for all that any follower still needs. */
  void subscribe() {
    if (followers.isEmpty()) {
      frames.stop();
      line.tell("Unsubscribe", room);
      return;
    }
    List<Follower> asking = List.copyOf(followers);
    Interest.Frames wanted =
        Collections.max(asking.stream().map(follower -> follower.interest.frames()).toList());
    Map<String, Object> options =
        Fields.object(
            "after",
            least(follower -> follower.cursor),
            "frames",
            wanted.name().toLowerCase(Locale.ROOT));
    if (asking.stream().anyMatch(follower -> follower.interest.wantsSteps())) {
      options.putAll(
          Fields.object("steps", true, "stepsAfter", least(follower -> follower.stepCursor)));
    }
    Fields asked = Fields.of(options, "options");
    var unused =
        line.call("Subscribe", room, options)
            .whenComplete((result, error) -> answered(asking, asked, result, error));
  }

  private @Nullable Long least(Function<Follower, Long> cursorOf) {
    return followers.stream()
        .map(cursorOf)
        .filter(cursor -> cursor != Follower.UNKNOWN)
        .min(Long::compare)
        .orElse(null);
  }

  private void answered(
      List<Follower> asking, Fields asked, Fields result, @Nullable Throwable error) {
    if (error == null) {
      subscribed(asking, asked, result);
    } else if (error instanceof RoomException refused
        && refused.reason() != RoomException.Reason.OFFLINE) {
      refuse(refused);
    }
  }

  void refuse(RoomException reason) {
    followers.forEach(follower -> follower.tell(listener -> listener.onRefused(reason)));
    followers.clear();
  }

  void onEvent(String name, Fields value) {
    switch (name) {
      case "message" -> onMessage(value);
      case "step" -> onStep(StepValues.read(value));
      case "pins" -> onPinsMoved();
      case "frame" -> frames.add(FrameValues.read(value));
      case "stage" -> {
        StageState stage = FrameValues.readStage(value);
        tell(listener -> listener.onStage(stage));
      }
      case "presence" -> {
        List<String> members = value.texts("members");
        tell(listener -> listener.onPresence(members));
      }
      case "typing" -> tell(listener -> listener.onTyping(value.text("member")));
      default -> {}
    }
  }

  private void subscribed(List<Follower> asking, Fields asked, Fields result) {
    boolean replaced = !epoch.isEmpty() && !epoch.equals(result.text("epoch"));
    epoch = result.text("epoch");
    long last = result.whole("last", 0);
    long lastStep = result.whole("lastStep", 0);
    stepsPassed = asked.whole("stepsAfter", lastStep);
    boolean again = false;
    for (Follower follower : followers) {
      // A log that is shorter than what was seen has been replaced too, as by an old copy of its
      // file.
      boolean shorter =
          asking.contains(follower) && (follower.cursor > last || follower.stepCursor > lastStep);
      if (follower.cursor != Follower.UNKNOWN && (replaced || shorter)) {
        follower.tell(RoomListener::onLogReplaced);
        follower.cursor = follower.interest.after().isPresent() ? 0 : last;
        follower.stepCursor = Follower.UNKNOWN;
        follower.subscribed = false;
        again = true;
      } else if (asking.contains(follower)) {
        begin(follower, last, lastStep);
        // It got its place from an earlier answer, after this call was made.
        again |=
            follower.cursor < asked.whole("after", last)
                || (follower.interest.wantsSteps() && follower.stepCursor < stepsPassed);
      }
    }
    if (again) {
      subscribe();
    }
  }

  private static void begin(Follower follower, long last, long lastStep) {
    if (!follower.subscribed) {
      follower.subscribed = true;
      follower.cursor = follower.cursor == Follower.UNKNOWN ? last : follower.cursor;
      if (follower.interest.wantsSteps() && follower.stepCursor == Follower.UNKNOWN) {
        follower.stepCursor = lastStep;
      }
      follower.tell(listener -> listener.onSubscribed(last));
    }
  }

  private void onMessage(Fields value) {
    if (MessageValues.isOfKnownKind(value)) {
      Message message = MessageValues.read(value);
      followers.forEach(follower -> follower.offer(message));
    } else {
      followers.forEach(follower -> follower.passOver(value.whole("seq", 0)));
    }
  }

  private void onStep(Step step) {
    stepsPassed++;
    followers.forEach(follower -> follower.offer(step, stepsPassed));
  }

  private void onPinsMoved() {
    followers.stream()
        .filter(follower -> follower.subscribed && follower.interest.wantsSteps())
        .forEach(follower -> follower.tell(RoomListener::onPinsMoved));
  }

  private void tell(Consumer<RoomListener> event) {
    followers.stream()
        .filter(follower -> follower.subscribed)
        .forEach(follower -> follower.tell(event));
  }
}
