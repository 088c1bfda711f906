package dev.footlight.viewmodel.internal;

import dev.footlight.model.Frame;
import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomListener;
import dev.footlight.model.RoomService;
import dev.footlight.model.StageState;
import dev.footlight.model.Step;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.LatestWins;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * A room's one subscription. Each view model asks for the events that it needs as it is made, and
 * they are told in that order.
 */
public final class RoomEvents implements Cancellable {
  private final RoomService rooms;
  private final String room;
  private final Notices notice;
  private final LatestWins subscription = new LatestWins();
  private final List<LongConsumer> subscribed = new ArrayList<>();
  private final List<Consumer<List<Message>>> messages = new ArrayList<>();
  private final List<Runnable> logReplaced = new ArrayList<>();
  private final List<Consumer<Frame>> frames = new ArrayList<>();
  private final List<Consumer<StageState>> stages = new ArrayList<>();
  private final List<Consumer<List<String>>> presence = new ArrayList<>();
  private final List<Consumer<String>> typing = new ArrayList<>();
  private final List<Consumer<List<Step>>> steps = new ArrayList<>();
  private final List<Runnable> pinsMoved = new ArrayList<>();
  private long lastSeen = -1;

  RoomEvents(RoomService rooms, String room, Notices notice) {
    this.rooms = rooms;
    this.room = room;
    this.notice = notice;
  }

  /** Tells the newest message's seq, at first and each time that the line is back. */
  public void whenSubscribed(LongConsumer receiver) {
    subscribed.add(receiver);
  }

  public void whenMessages(Consumer<List<Message>> receiver) {
    messages.add(receiver);
  }

  public void whenLogReplaced(Runnable receiver) {
    logReplaced.add(receiver);
  }

  public void whenFrame(Consumer<Frame> receiver) {
    frames.add(receiver);
  }

  public void whenStage(Consumer<StageState> receiver) {
    stages.add(receiver);
  }

  public void whenPresence(Consumer<List<String>> receiver) {
    presence.add(receiver);
  }

  public void whenTyping(Consumer<String> receiver) {
    typing.add(receiver);
  }

  public void whenPinsMoved(Runnable receiver) {
    pinsMoved.add(receiver);
  }

  public void whenSteps(Consumer<List<Step>> receiver) {
    steps.add(receiver);
  }

  /** Called again, it changes how images travel, and misses no message. */
  public void subscribe(Interest.Frames images) {
    Interest interest = lastSeen < 0 ? Interest.live() : Interest.since(lastSeen);
    subscription.start(
        () -> rooms.subscribe(room, interest.withFrames(images).withSteps(), new Listener(images)));
  }

  @Override
  public void cancel() {
    subscription.cancel();
  }

  private static <T> void tell(List<Consumer<T>> receivers, T event) {
    receivers.forEach(receiver -> receiver.accept(event));
  }

  private final class Listener implements RoomListener {
    private final Interest.Frames images;

    Listener(Interest.Frames images) {
      this.images = images;
    }

    @Override
    public void onSubscribed(long last) {
      lastSeen = lastSeen < 0 ? last : lastSeen;
      subscribed.forEach(receiver -> receiver.accept(last));
    }

    @Override
    public void onMessages(List<Message> batch) {
      lastSeen = batch.get(batch.size() - 1).seq();
      tell(messages, batch);
    }

    @Override
    public void onLogReplaced() {
      lastSeen = -1;
      logReplaced.forEach(Runnable::run);
      notice.tell(
          "The server's history was replaced, as by a restored backup. This is the history that it"
              + " has now.");
      subscribe(images);
    }

    @Override
    public void onFrame(Frame frame) {
      tell(frames, frame);
    }

    @Override
    public void onStage(StageState state) {
      tell(stages, state);
    }

    @Override
    public void onSteps(List<Step> batch) {
      tell(steps, batch);
    }

    @Override
    public void onPinsMoved() {
      pinsMoved.forEach(Runnable::run);
    }

    @Override
    public void onPresence(List<String> members) {
      tell(presence, members);
    }

    @Override
    public void onTyping(String member) {
      tell(typing, member);
    }

    @Override
    public void onRefused(RoomException reason) {
      notice.failed(reason);
    }
  }
}
