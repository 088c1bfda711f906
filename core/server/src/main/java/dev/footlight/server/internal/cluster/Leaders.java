package dev.footlight.server.internal.cluster;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.Json;
import io.nats.client.Connection;
import io.nats.client.JetStreamApiException;
import io.nats.client.JetStreamManagement;
import io.nats.client.JetStreamOptions;
import io.nats.client.Message;
import io.nats.client.Subscription;
import io.nats.client.api.ClusterInfo;
import io.nats.client.api.MessageGetRequest;
import io.nats.client.api.Replica;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream's messages from its leader. Calls block.
 *
 * <p>The client library's ways do not outlive a lost server. NATS 2.9 may place a consumer on a
 * dead one, or leave it hanging after a failover, and any replica may answer a direct get.
 */
final class Leaders {
  /** A stored message. Its time is in RFC 3339. */
  record Found(long seq, byte[] bytes, String time) {}

  private static final Duration PATIENCE = Duration.ofSeconds(2);
  static final JetStreamOptions QUICK = JetStreamOptions.builder().requestTimeout(PATIENCE).build();

  private static final Duration DOUBT = Duration.ofSeconds(3);
  private static final String GET = "$JS.API.STREAM.MSG.GET.";
  private static final int NO_CLUSTER = 10008;
  private static final int NO_MESSAGE = 10037;
  private static final int NO_STREAM = 10059;

  private final Connection nats;
  private final JetStreamManagement streams;

  Leaders(Connection nats) throws IOException {
    this.nats = nats;
    streams = nats.jetStreamManagement(QUICK);
  }

  /** Finding nothing proves nothing: a leader may be new, or not yet know that it is deposed. */
  Optional<Found> ask(String stream, MessageGetRequest request) throws IOException {
    Fields first =
        Shelf.call(() -> read(stream, nats.request(GET + stream, request.serialize(), PATIENCE)));
    Fields answer =
        errorOf(first) == NO_CLUSTER ? Shelf.call(() -> leadersAnswer(stream, request)) : first;
    if (answer.has("error") && errorOf(answer) != NO_MESSAGE && errorOf(answer) != NO_STREAM) {
      throw new IOException(answer.fields("error").text("description"));
    }
    return messageOf(answer);
  }

  /** Asks for all at once, which is faster. Returns what it finds before the first miss. */
  List<Found> askAhead(String stream, List<MessageGetRequest> requests) throws IOException {
    List<CompletableFuture<Message>> answers = new ArrayList<>();
    List<Found> found = new ArrayList<>();
    for (MessageGetRequest request : requests) {
      answers.add(Shelf.call(() -> nats.request(GET + stream, request.serialize())));
    }
    for (CompletableFuture<Message> answer : answers) {
      Optional<Found> next = Shelf.call(() -> messageOf(read(stream, await(answer))));
      if (next.isEmpty()) {
        break;
      }
      found.add(next.get());
    }
    return found;
  }

  private static @Nullable Message await(CompletableFuture<Message> answer)
      throws InterruptedException {
    try {
      return answer.get(PATIENCE.toMillis(), MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      return null;
    }
  }

  /**
   * Every server gets the request, and one that has lost touch says so before the leader answers.
   */
  private Fields leadersAnswer(String stream, MessageGetRequest request)
      throws IOException, InterruptedException {
    Subscription answers = nats.subscribe(nats.createInbox());
    try {
      nats.publish(GET + stream, answers.getSubject(), request.serialize());
      Fields answer;
      do {
        answer = read(stream, answers.nextMessage(PATIENCE));
      } while (errorOf(answer) == NO_CLUSTER);
      return answer;
    } finally {
      answers.unsubscribe();
    }
  }

  private static Fields read(String stream, @Nullable Message answer) throws IOException {
    if (answer == null || answer.isStatusMessage()) {
      throw noLeader(stream);
    }
    return Json.readObject(answer.getData());
  }

  private static long errorOf(Fields answer) {
    return answer.fields("error").whole("err_code", 0);
  }

  private static Optional<Found> messageOf(Fields answer) {
    Fields message = answer.fields("message");
    return answer.has("message")
        ? Optional.of(
            new Found(message.whole("seq", 0), message.bytes("data"), message.text("time")))
        : Optional.empty();
  }

  /**
   * For a message that should be there. It finds nothing only if that was every answer for some
   * seconds, and in that time the leader has heard from most of its replicas.
   */
  Optional<Found> insist(String stream, MessageGetRequest request) throws IOException {
    long deadline = System.nanoTime() + DOUBT.toNanos();
    Optional<Found> found = ask(stream, request);
    while (found.isEmpty() && System.nanoTime() - deadline < 0) {
      NatsAccess.pause();
      found = ask(stream, request);
    }
    if (found.isEmpty() && !Shelf.call(() -> isFollowed(stream))) {
      throw noLeader(stream);
    }
    return found.isPresent() ? found : ask(stream, request);
  }

  private boolean isFollowed(String stream) throws IOException, JetStreamApiException {
    if (!streams.getStreamNames().contains(stream)) {
      return true;
    }
    ClusterInfo group = streams.getStreamInfo(stream).getClusterInfo();
    if (group == null) {
      return true;
    }
    List<Replica> others = requireNonNullElse(group.getReplicas(), List.of());
    long inTouch = 1 + others.stream().filter(Leaders::isInTouch).count();
    return group.getLeader() != null && 2 * inTouch > others.size() + 1;
  }

  private static boolean isInTouch(Replica replica) {
    return replica.isCurrent() && replica.getActive().compareTo(DOUBT) < 0;
  }

  private static IOException noLeader(String stream) {
    return new IOException("no leader of the stream " + stream + " answers");
  }
}
