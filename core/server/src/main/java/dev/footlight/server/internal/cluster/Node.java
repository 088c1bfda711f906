package dev.footlight.server.internal.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.footlight.protocol.internal.Fields;
import dev.footlight.server.internal.rooms.Loop;
import dev.footlight.server.internal.rooms.NodeRequests;
import dev.footlight.server.internal.rooms.OtherNodes;
import dev.footlight.server.internal.rooms.Room;
import dev.footlight.server.internal.rooms.Services;
import dev.footlight.server.internal.store.Change;
import dev.footlight.server.internal.store.Log;
import dev.footlight.server.internal.store.Replica;
import io.nats.client.Connection;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** This server as one node of a cluster. */
public final class Node implements OtherNodes, AutoCloseable {
  private static final String WHO = "footlight.who";
  // Longer than a presenter is given to answer.
  private static final Duration PRESENTER_PATIENCE = Duration.ofSeconds(20);

  private final String name = UUID.randomUUID().toString();
  private final Deque<Runnable> closing = new ArrayDeque<>();
  private final Loop loop;
  private final Path file;
  private final Shelf shelf;
  private final Replayer replayer;
  private final Bus notes;
  // A connection of its own, so that frames never hold up messages.
  private final Bus pictures;
  private final Peers peers;
  private @Nullable ClusterLog log;
  private @Nullable Views views;
  private @Nullable FrameRelay frames;

  /** Returns once the folder's database has all that the cluster has. */
  public Node(NatsAccess access, Path folder, Supplier<String> firstInvite, Loop loop)
      throws IOException {
    this.loop = loop;
    try {
      shelf = new Shelf(access);
      closing.push(shelf::close);
      file = Founding.prepare(shelf, folder, firstInvite);
      Replica replica = new Replica(file);
      closing.push(replica::close);
      replayer = new Replayer(shelf, replica);
      long applied = Founding.patiently(replayer::catchUp, () -> replica.place().seq());
      Connection forFrames = access.connect();
      closing.push(() -> NatsAccess.close(forFrames));
      notes = new Bus(shelf.nats, "note", name, loop);
      pictures = new Bus(forFrames, "frame", name, loop);
      peers = new Peers(notes, loop, replayer, applied);
    } catch (IOException | RuntimeException e) {
      closing.forEach(Runnable::run);
      throw e;
    }
  }

  public Path database() {
    return file;
  }

  public Log openLog(long mostImageBytes, Consumer<List<Change>> listener) {
    log = new ClusterLog(shelf, replayer, peers, mostImageBytes, loop.thread(), listener);
    return log;
  }

  /** Returns once this node and the others know each other. */
  public void start(Services services) throws IOException {
    FrameRelay relay = new FrameRelay(pictures, loop, services.rooms);
    Views known = new Views(notes, peers, services.rooms, relay);
    frames = relay;
    views = known;
    notes.on(
        "typing",
        (from, body) -> {
          services.rooms.withKey(body.text("room")).showTyping(body.text("member"));
          return Bus.DONE;
        });
    NodeRequests requests = new NodeRequests(services);
    pictures.on(
        "stage", (from, body) -> requests.answer(services.rooms.withKey(body.text("room")), body));
    requireNonNull(log).start();
    try {
      CompletableFuture.runAsync(() -> peers.start(known::version, known), loop.thread()).get();
      notes.listen();
      pictures.listen();
      for (String other : roll()) {
        CompletableFuture.supplyAsync(() -> known.askAll(other), loop.thread()).get().get();
      }
      requireNonNull(log).catchUp().get();
    } catch (InterruptedException e) {
      throw NatsAccess.interrupted();
    } catch (ExecutionException | TimeoutException e) {
      throw new IOException(
          "NATS stopped answering while this node was starting; start it again.", e);
    }
  }

  /**
   * Any node that is up answers with all that it knows. One that is missed is met at its next
   * heartbeat.
   */
  private List<String> roll() throws InterruptedException {
    io.nats.client.Message answer = shelf.nats.request(WHO, new byte[0], Peers.PATIENCE);
    shelf
        .nats
        .createDispatcher(
            request ->
                shelf.nats.publish(
                    request.getReplyTo(),
                    (name + " " + String.join(" ", peers.names())).strip().getBytes(UTF_8)))
        .subscribe(WHO);
    return answer == null
        ? List.of()
        : Stream.of(new String(answer.getData(), UTF_8).split(" ", -1))
            .filter(other -> !other.equals(name))
            .toList();
  }

  @Override
  public boolean exist() {
    return true;
  }

  @Override
  public CompletableFuture<?> tell(Room room) {
    CompletableFuture<?> known = requireNonNull(views).tell(room.key(), room.view());
    requireNonNull(frames).offer(room);
    return known;
  }

  @Override
  public void typing(Room room, String member) {
    notes.tell(Bus.ALL, "typing", Fields.object("room", room.key(), "member", member));
  }

  @Override
  public CompletableFuture<Fields> ask(String node, Room room, Map<String, Object> request) {
    request.put("room", room.key());
    return pictures.ask(node, "stage", request, PRESENTER_PATIENCE);
  }

  @Override
  public void close() {
    try {
      CompletableFuture.runAsync(peers::leave, loop.thread()).get();
      shelf.nats.flush(Duration.ofSeconds(1));
    } catch (ExecutionException | TimeoutException e) {
      // The others will miss its heartbeat.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    closing.forEach(Runnable::run);
  }
}
