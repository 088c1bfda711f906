package dev.footlight.testing;

import dev.footlight.model.ConnectionState;
import dev.footlight.model.Dataset;
import dev.footlight.model.Draft;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.model.Page;
import dev.footlight.model.Picture;
import dev.footlight.model.PinThread;
import dev.footlight.model.Range;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomListener;
import dev.footlight.model.RoomService;
import dev.footlight.model.RoomSummary;
import dev.footlight.model.Step;
import dev.footlight.model.StepPage;
import dev.footlight.model.Suspect;
import dev.footlight.model.SuspectPage;
import dev.footlight.model.internal.Carry;
import dev.footlight.model.internal.Hashes;
import dev.footlight.model.internal.Pages;
import dev.footlight.model.internal.Rules;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A {@link RoomService} in memory, which passes the same contract tests as the real one. It does
 * not look into images: pictures and thumbnails come back as they were sent.
 */
public final class FakeRoomService implements RoomService {
  private final UiScheduler ui;
  private final FakeServer server;
  private final String member;
  private final boolean host;
  private final FakeLine line;
  private final List<Runnable> watchers = new ArrayList<>();
  private final Set<Step> waitingSteps = new LinkedHashSet<>();
  private final List<Runnable> waitingWatchers = new ArrayList<>();
  private boolean waitingDue;

  /** The host of a new, empty server. */
  public FakeRoomService(UiScheduler ui, String member) {
    this(ui, new FakeServer(), member, true);
  }

  private FakeRoomService(UiScheduler ui, FakeServer server, String member, boolean host) {
    this.ui = ui;
    this.server = server;
    this.member = Rules.checkMemberName(member);
    this.host = host;
    this.line = new FakeLine(ui, () -> announce(server));
    ui.post(() -> server.members.add(this));
  }

  /** Another member of the same server, with a line of its own. */
  public FakeRoomService join(String member) {
    return new FakeRoomService(ui, server, member, false);
  }

  /** Cuts the line: events stop, messages wait and other calls fail. */
  public void dropLine() {
    changeLine(ConnectionState.RECONNECTING);
  }

  /** Brings the line back: missed messages arrive, and those that waited are sent. */
  public void restoreLine() {
    changeLine(ConnectionState.CONNECTED);
  }

  /**
   * Holds back the answer to each later call for that long. The call itself takes effect at once.
   */
  public void delayAnswers(Duration delay) {
    line.delay = delay;
  }

  /** Makes the next call that returns a future fail with this reason, and have no effect. */
  public void refuseNext(String reason) {
    line.refuseNext(reason);
  }

  /**
   * Ends the check of that source, for every member, with these findings. One that was never set
   * has none.
   */
  public void setSuspects(String source, List<Suspect> worstFirst, String... notes) {
    SuspectPage all = new SuspectPage(worstFirst, false, List.of(notes));
    ui.post(
        () -> {
          server.stillChecking.remove(source);
          server.suspects.put(source, all);
        });
  }

  /** Has {@link #suspects} say "Try again later." for that source, until {@link #setSuspects}. */
  public void keepChecking(String source) {
    ui.post(() -> server.stillChecking.add(source));
  }

  boolean isOnline() {
    return line.state == ConnectionState.CONNECTED;
  }

  private void changeLine(ConnectionState state) {
    ui.post(
        () -> {
          if (line.state == ConnectionState.CLOSED || line.state == state) {
            return;
          }
          line.state = state;
          watchers.forEach(Runnable::run);
          for (FakeRoom room : server.rooms()) {
            room.stage.leave(this);
            room.subscriptions.stream()
                .filter(subscription -> subscription.belongsTo(this))
                .forEach(FakeSubscription::start);
          }
          line.flushOutbox();
          announce(server);
        });
  }

  private static void announce(FakeServer server) {
    server.rooms().forEach(FakeRoom::announce);
    server.members.forEach(service -> service.watchers.forEach(Runnable::run));
  }

  private <T> Cancellable watch(List<Runnable> group, Supplier<T> value, Consumer<T> listener) {
    UiScope scope = ui.newScope();
    AtomicReference<@Nullable T> told = new AtomicReference<>();
    Runnable watcher =
        () -> {
          T now = value.get();
          if (!now.equals(told.getAndSet(now))) {
            scope.post(() -> listener.accept(now));
          }
        };
    scope.post(
        () -> {
          group.add(watcher);
          scope.own(() -> ui.post(() -> group.remove(watcher)));
          watcher.run();
        });
    return scope::close;
  }

  private <T extends @Nullable Object> CompletableFuture<T> call(
      String room, Function<FakeRoom, T> effect) {
    return line.call(false, () -> effect.apply(server.room(member, room)));
  }

  private CompletableFuture<Void> run(String room, Consumer<FakeRoom> effect) {
    return this.<Boolean>call(
            room,
            target -> {
              effect.accept(target);
              return true;
            })
        .thenAccept(done -> {});
  }

  private Message.Builder stamped(String room) {
    return Message.builder().room(room).from(member).at(ui.now());
  }

  private CompletableFuture<Message> act(String room, Message.Kind kind, long seq) {
    return call(
        room,
        target ->
            target.act(stamped(room), kind, seq, message -> host || message.from().equals(member)));
  }

  @Override
  public String member() {
    return member;
  }

  @Override
  public boolean isHost() {
    return host;
  }

  @Override
  public Cancellable watchConnection(Consumer<ConnectionState> listener) {
    return watch(watchers, () -> line.state, listener);
  }

  @Override
  public Cancellable watchRooms(Consumer<List<RoomSummary>> listener) {
    return watch(watchers, () -> server.roomsOf(member), listener);
  }

  @Override
  public Cancellable subscribe(String room, Interest interest, RoomListener listener) {
    UiScope scope = ui.newScope();
    scope.post(() -> enter(room, interest, scope, listener));
    return scope::close;
  }

  private void enter(String room, Interest interest, UiScope scope, RoomListener listener) {
    FakeRoom target;
    try {
      target = server.room(member, room);
    } catch (RoomException refused) {
      listener.onRefused(refused);
      return;
    }
    FakeSubscription subscription =
        new FakeSubscription(this, target, room, interest, scope, listener);
    target.subscriptions.add(subscription);
    scope.own(() -> ui.post(() -> leave(target, subscription)));
    subscription.start();
    announce(server);
  }

  private static void leave(FakeRoom room, FakeSubscription subscription) {
    room.subscriptions.remove(subscription);
    room.announce();
  }

  @Override
  public CompletableFuture<Message> publish(String room, Draft draft) {
    return line.call(
        true,
        () ->
            server.room(member, room).publish(stamped(room), member, draft).toBuilder()
                .room(room)
                .build());
  }

  @Override
  public CompletableFuture<Message> resolve(String room, long seq) {
    return act(room, Message.Kind.RESOLVE, seq);
  }

  @Override
  public CompletableFuture<Message> reopen(String room, long seq) {
    return act(room, Message.Kind.REOPEN, seq);
  }

  @Override
  public CompletableFuture<Message> delete(String room, long seq) {
    return act(room, Message.Kind.DELETE, seq);
  }

  @Override
  public CompletableFuture<Page> history(String room, Range range) {
    return call(room, target -> target.page(room, range, message -> true));
  }

  @Override
  public CompletableFuture<Page> search(String room, String query, Range range) {
    return call(
        room, target -> target.page(room, range, message -> FakeRoom.holdsWords(message, query)));
  }

  @Override
  public CompletableFuture<List<PinThread>> pins(String room) {
    return call(room, target -> target.pins(room));
  }

  @Override
  public CompletableFuture<Optional<PinThread>> pin(String room, long seq) {
    return call(
        room,
        target ->
            target.pins(room).stream().filter(thread -> thread.message().seq() == seq).findFirst());
  }

  @Override
  public void typing(String room) {
    ui.post(
        () -> {
          if (isOnline()) {
            server.room(member, room).subscriptions.stream()
                .filter(other -> !other.member().equals(member))
                .forEach(other -> other.deliver(listener -> listener.onTyping(member)));
          }
        });
  }

  @Override
  public CompletableFuture<Picture> addPicture(String room, byte[] image, DoubleConsumer progress) {
    return call(
        room,
        target -> {
          Rules.checkImageBytes(image.length);
          String id = Hashes.id(image);
          target.pictures.put(id, image);
          progress.accept(1);
          return new Picture(id, "image/png", 1, 1);
        });
  }

  @Override
  public CompletableFuture<byte[]> picture(String room, String id, int size) {
    return call(room, target -> target.picture(id));
  }

  @Override
  public CompletableFuture<FrameId> show(String room, Frame frame) {
    return call(room, target -> target.stage.show(this, frame));
  }

  @Override
  public CompletableFuture<Void> takeStage(String room) {
    return run(room, target -> target.stage.take(this));
  }

  @Override
  public CompletableFuture<Void> leaveStage(String room) {
    return run(room, target -> target.stage.leave(this));
  }

  @Override
  public Cancellable share(String room, Dataset dataset) {
    ui.post(() -> server.room(member, room).stage.shared.put(this, dataset));
    return () -> ui.post(() -> server.room(member, room).stage.shared.remove(this, dataset));
  }

  @Override
  public CompletableFuture<Frame> fetch(String room, FrameId frame) {
    return call(room, target -> target.stage.fetch(frame).toBuilder().room(room).build());
  }

  @Override
  public CompletableFuture<Frame> thumbnail(String room, FrameId frame, int size) {
    return fetch(room, frame).thenApply(whole -> whole.toBuilder().shapes(List.of()).build());
  }

  @Override
  public CompletableFuture<Integer> findFrame(String room, String source, String name) {
    return call(room, target -> target.stage.find(source, name));
  }

  @Override
  public CompletableFuture<SuspectPage> suspects(String room, String source, int after, int limit) {
    return call(
        room,
        target -> Pages.of(server.suspects(target.stage.presented(source).source()), after, limit));
  }

  @Override
  public CompletableFuture<Step> addStep(String room, Step step) {
    Step waiting = step.madeBy(member, ui.now()).storedAs(room, 0);
    ui.post(() -> setWaiting(waiting, true));
    return line.call(true, () -> store(waiting), () -> setWaiting(waiting, false));
  }

  private Step store(Step step) {
    Step stored = server.room(member, step.room()).add(step);
    return stored.storedAs(step.room(), stored.number());
  }

  private void setWaiting(Step step, boolean waits) {
    if (waits ? waitingSteps.add(step) : waitingSteps.remove(step)) {
      waitingChanged();
    }
  }

  /** Many changes in a row cost one pass over the steps. */
  private void waitingChanged() {
    if (!waitingDue) {
      waitingDue = true;
      ui.post(
          () -> {
            waitingDue = false;
            List.copyOf(waitingWatchers).forEach(Runnable::run);
          });
    }
  }

  @Override
  public CompletableFuture<StepPage> steps(String room, String source, long after, int limit) {
    return call(room, target -> target.review.page(room, source, after, limit));
  }

  @Override
  public Cancellable watchWaitingSteps(String room, Consumer<List<Step>> listener) {
    String key = Rules.roomKey(room);
    return watch(
        waitingWatchers,
        () -> waitingSteps.stream().filter(step -> Rules.roomKey(step.room()).equals(key)).toList(),
        listener);
  }

  @Override
  public CompletableFuture<Integer> carry(
      String room, String from, String to, List<Integer> indices) {
    Carry carry = new Carry(from, to, indices);
    return call(room, target -> target.carry(carry));
  }

  @Override
  public void close() {
    changeLine(ConnectionState.CLOSED);
  }
}
