package dev.footlight.client;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.model.ConnectionState;
import dev.footlight.model.Dataset;
import dev.footlight.model.Draft;
import dev.footlight.model.Fix;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Hosting;
import dev.footlight.model.Interest;
import dev.footlight.model.Link;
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
import dev.footlight.model.SuspectPage;
import dev.footlight.model.internal.Carry;
import dev.footlight.model.internal.Rules;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.protocol.internal.SuspectValues;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.UiScheduler;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A {@link RoomService} over the network. It works on the executor and delivers through the
 * scheduler.
 */
public final class RoomClient implements RoomService {
  /** The choices behind {@link RoomClient#builder}. */
  public static final class Builder {
    private final Link link;
    private String name = System.getProperty("user.name", "");
    private @Nullable Path dataFolder;
    private @Nullable Path trusted;
    private @Nullable SuspectFinder finder;

    private Builder(Link link) {
      this.link = requireNonNull(link);
    }

    /**
     * The name to claim with an invite link: the login name by default. A personal link has its
     * own.
     */
    public Builder name(String name) {
      this.name = requireNonNull(name);
      return this;
    }

    /**
     * Where the token, what is unsent, and a record of each shared dataset are kept. With none, the
     * name cannot be used again.
     */
    public Builder dataFolder(Path folder) {
      dataFolder = requireNonNull(folder);
      return this;
    }

    /** Trusts the certificates in that PEM file, in place of the system's. */
    public Builder trust(Path pemFile) {
      trusted = requireNonNull(pemFile);
      return this;
    }

    /**
     * Has each shared dataset checked, and answers for its suspects. It takes one of the executor's
     * threads meanwhile.
     */
    public Builder findSuspects(SuspectFinder finder) {
      this.finder = requireNonNull(finder);
      return this;
    }

    /** Joins. The future completes on the UI thread, or fails with a {@link RoomException}. */
    public CompletableFuture<RoomClient> connect(Executor executor, UiScheduler ui) {
      return new Joining(link, name, finder, executor, ui).start(dataFolder, trusted);
    }
  }

  /** Those of its parts that depend on how it joined. */
  record Parts(Outbox outbox, StepOutbox steps, Presenting presenting, Reviewing reviewing) {}

  private final HubLine line;
  private final StepOutbox steps;
  private final Reviewing reviewing;
  private final Outbox outbox;
  private final Following following;
  private final RoomList rooms;
  private final Presenting presenting;
  private final String member;
  private final boolean host;

  RoomClient(HubLine line, Parts parts, String member, boolean host) {
    this.line = line;
    outbox = parts.outbox();
    steps = parts.steps();
    reviewing = parts.reviewing();
    this.member = member;
    this.host = host;
    following = line.add(new Following(line));
    rooms = line.add(new RoomList(line));
    presenting = parts.presenting();
  }

  /** Starts the choices for joining by that link. */
  public static Builder builder(Link link) {
    return new Builder(link);
  }

  /** The link that brings this member to another device. */
  public Link personalLink() {
    return Link.personal(line.http.server, line.token);
  }

  /**
   * The host's calls. {@code address} gives the server's address for the links that they return.
   */
  public Hosting hosting(Supplier<URI> address) {
    return new HubHosting(line, address);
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
    return line.state.watch(listener, false);
  }

  @Override
  public Cancellable watchRooms(Consumer<List<RoomSummary>> listener) {
    return rooms.watch(listener);
  }

  @Override
  public Cancellable subscribe(String room, Interest interest, RoomListener listener) {
    return following.follow(room, interest, listener);
  }

  @Override
  public CompletableFuture<Message> publish(String room, Draft draft) {
    return line.submit(() -> outbox.publish(room, draft));
  }

  @Override
  public CompletableFuture<Message> resolve(String room, long seq) {
    return call(MessageValues::read, "Resolve", room, seq);
  }

  @Override
  public CompletableFuture<Message> reopen(String room, long seq) {
    return call(MessageValues::read, "Reopen", room, seq);
  }

  @Override
  public CompletableFuture<Message> delete(String room, long seq) {
    return call(MessageValues::read, "Delete", room, seq);
  }

  @Override
  public CompletableFuture<Page> history(String room, Range range) {
    return call(MessageValues::readPage, "History", room, options(range));
  }

  @Override
  public CompletableFuture<Page> search(String room, String query, Range range) {
    Map<String, Object> options = options(range);
    options.put("prefix", true);
    return call(MessageValues::readPage, "Search", room, query, options);
  }

  @Override
  public CompletableFuture<List<PinThread>> pins(String room) {
    return line.submit(() -> morePins(room, new ArrayList<>()));
  }

  @Override
  public CompletableFuture<Optional<PinThread>> pin(String room, long seq) {
    return call(
        page ->
            page.objects("pins").stream()
                .map(MessageValues::readThread)
                .filter(pin -> pin.message().seq() == seq)
                .findFirst(),
        "Pins",
        room,
        options(Range.after(Math.max(0, seq - 1), 1)));
  }

  @Override
  public void typing(String room) {
    line.serial.execute(() -> line.tell("Typing", room));
  }

  @Override
  public CompletableFuture<Picture> addPicture(String room, byte[] image, DoubleConsumer progress) {
    return line.submit(
        () -> {
          Rules.checkImageBytes(image.length);
          if (!line.isConnected()) {
            throw HubSocket.offline();
          }
          AtomicInteger toldPercent = new AtomicInteger(-1);
          return line.http.upload(
              line.token,
              room,
              image,
              share -> {
                if (toldPercent.getAndSet((int) (share * 100)) != (int) (share * 100)) {
                  line.deliveries.post(1, () -> progress.accept(share));
                }
              });
        });
  }

  @Override
  public CompletableFuture<byte[]> picture(String room, String id, int size) {
    return call(result -> result.bytes("image"), "GetPicture", room, id, Map.of("size", size));
  }

  @Override
  public CompletableFuture<FrameId> show(String room, Frame frame) {
    return line.submit(() -> presenting.show(room, frame));
  }

  @Override
  public CompletableFuture<Void> takeStage(String room) {
    return line.submit(() -> presenting.take(room).thenAccept(done -> {}));
  }

  @Override
  public CompletableFuture<Void> leaveStage(String room) {
    return line.submit(() -> presenting.leave(room).thenAccept(done -> {}));
  }

  @Override
  public Cancellable share(String room, Dataset dataset) {
    line.serial.execute(() -> presenting.share(room, dataset));
    line.serial.execute(() -> reviewing.follow(room, dataset));
    return () -> {
      line.serial.execute(() -> presenting.stopSharing(room, dataset));
      line.serial.execute(() -> reviewing.stopFollowing(room, dataset));
    };
  }

  @Override
  public CompletableFuture<Frame> fetch(String room, FrameId frame) {
    return call(
        FrameValues::read,
        "Fetch",
        room,
        frame.source(),
        frame.index(),
        Map.of("digest", frame.digest()));
  }

  @Override
  public CompletableFuture<Frame> thumbnail(String room, FrameId frame, int size) {
    return call(
        FrameValues::read,
        "Thumbnail",
        room,
        frame.source(),
        frame.index(),
        Map.of("digest", frame.digest(), "size", size));
  }

  @Override
  public CompletableFuture<Integer> findFrame(String room, String source, String name) {
    return call(result -> result.index("index", 0), "FindFrame", room, source, name);
  }

  @Override
  public CompletableFuture<SuspectPage> suspects(String room, String source, int after, int limit) {
    return call(
        SuspectValues::readPage, "Suspects", room, source, Map.of("after", after, "limit", limit));
  }

  @Override
  public CompletableFuture<Step> addStep(String room, Step step) {
    return line.submit(() -> steps.send(room, step));
  }

  @Override
  public CompletableFuture<StepPage> steps(String room, String source, long after, int limit) {
    return line.submit(() -> reviewing.steps(room, source, after, limit));
  }

  @Override
  public Cancellable watchWaitingSteps(String room, Consumer<List<Step>> listener) {
    return steps.watch(room, listener);
  }

  @Override
  public CompletableFuture<Integer> carry(
      String room, String from, String to, List<Integer> indices) {
    Carry carry = new Carry(from, to, indices);
    return line.submit(() -> reviewing.carry(room, carry));
  }

  /**
   * All the room's fixes of that dataset, oldest first, for a {@code Saver}. With a data folder,
   * those made before it gained or lost images are among them. It takes no stage, and changes
   * nothing in the room.
   */
  public CompletableFuture<List<Fix>> fixes(String room, Dataset dataset) {
    return line.submit(() -> reviewing.fixes(room, dataset));
  }

  /** Hangs up. Unsent messages and steps stay in the data folder, and go out at the next join. */
  @Override
  public void close() {
    line.serial.execute(
        () ->
            line.close(
                new RoomException(RoomException.Reason.OFFLINE, "The connection was closed.")));
  }

  private <T> CompletableFuture<T> call(
      Function<Fields, T> read, String method, Object... arguments) {
    return line.submit(() -> line.call(method, arguments).thenApply(read));
  }

  private CompletableFuture<List<PinThread>> morePins(String room, List<PinThread> pins) {
    long after = pins.isEmpty() ? 0 : pins.get(pins.size() - 1).message().seq();
    return line.call("Pins", room, options(Range.after(after, 200)))
        .thenCompose(
            page -> {
              page.objects("pins").forEach(pin -> pins.add(MessageValues.readThread(pin)));
              return page.flag("more") ? morePins(room, pins) : completedFuture(List.copyOf(pins));
            });
  }

  private static Map<String, Object> options(Range range) {
    return Fields.object(
        range.isForward() ? "after" : "before", range.seq(), "limit", range.limit());
  }
}
