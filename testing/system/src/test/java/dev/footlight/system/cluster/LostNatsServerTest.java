package dev.footlight.system.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.CompletableFuture.supplyAsync;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeout;

import dev.footlight.model.Link;
import dev.footlight.model.internal.Hashes;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.Cluster;
import dev.footlight.server.Server;
import dev.footlight.server.support.FaultyProxy;
import dev.footlight.server.support.NatsServers;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.Web;
import dev.footlight.system.support.SystemTest;
import io.nats.client.Connection;
import io.nats.client.api.MessageInfo;
import io.nats.client.support.NatsObjectStoreUtil;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("interop")
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class LostNatsServerTest extends SystemTest {
  private static final String OBJECTS = "OBJ_footlight";
  // What one request to a dead server can cost. It is a bound on waiting, and no measure of speed.
  private static final Duration ONE_MISS = Duration.ofSeconds(10);

  private NatsServers nats;
  private Peer ana;
  private int pictures;

  private void startNats(int servers) throws IOException {
    nats = closer.add(new NatsServers(temp.resolve("nats"), servers));
  }

  private Server node(String folder, List<String> urls) {
    return start(serverIn(folder).cluster(Cluster.at(urls)));
  }

  /** Of 300 KB, which is three chunks. */
  private static byte[] picture(int number) {
    return Samples.png(320, 320, number);
  }

  private void addAPictureAndTalk() {
    var added = ana.start("AddPicture", "lobby", picture(pictures++));
    ana.call("Publish", "lobby", "after picture " + pictures);
    Wait.get(added);
  }

  private void assertHasEveryPicture(Server node) {
    var moved = peer(Link.personal(node.running().address(), ana.link.secret()));
    for (int i = 0; i < pictures; i++) {
      assertThat(moved.call("GetPicture", "lobby", Hashes.id(picture(i))).bytes("image"))
          .isEqualTo(picture(i));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"KILL", "STOP"})
  void withOneServerOfThreeGone_picturesHoldNobodyUp_andANodeCanJoin(String signal)
      throws Exception {
    startNats(3);
    ana = peer(node("a", nats.urls).inviteLink(), "ana");
    addAPictureAndTalk();
    int gone = nats.leaderOf(OBJECTS);

    nats.signal(gone, signal);

    // This one waits for the election.
    addAPictureAndTalk();
    while (pictures < 10) {
      assertTimeout(ONE_MISS, this::addAPictureAndTalk);
    }
    assertHasEveryPicture(node("b", nats.urls));
    if (signal.equals("STOP")) {
      nats.signal(gone, "CONT");
      assertHasEveryPicture(node("c", List.of(nats.urls.get(gone))));
      Wait.until(() -> Web.get(ana.link, "healthz").statusCode() == 200);
      addAPictureAndTalk();
    }
  }

  /** A server that is behind has not yet got the last message of an object, or the one before. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anObjectThatIsMissingForAMoment_isNotCalledLost(boolean itsName) throws Exception {
    var admin = addAPictureAndStop(1);
    var missing = takeFromThePicture(admin, itsName);
    var misses = count(admin, "_INBOX.>", LostNatsServerTest::saysNotFound);

    var starting = supplyAsync(() -> node("b", nats.urls), task -> new Thread(task).start());
    Wait.until(() -> misses.get() > 0 || starting.isDone());
    admin.jetStream().publish(missing.getSubject(), missing.getData());

    assertHasEveryPicture(Wait.get(starting));
  }

  @ParameterizedTest
  @CsvSource({"true, 3", "false, 1"})
  void anObjectThatStaysMissing_isCalledLost(boolean itsName, int servers) throws Exception {
    takeFromThePicture(addAPictureAndStop(servers), itsName);

    assertThatThrownBy(() -> node("b", nats.urls)).hasMessageContaining("NATS has lost an object");
  }

  @Test
  void aServerThatHasLostTouch_doesNotSpeakForTheLeader() throws Exception {
    addAPictureAndStop(1);
    var returned = closer.add(nats.connect());
    var complaint = "{\"error\":{\"code\":503,\"err_code\":10008}}".getBytes(UTF_8);
    returned
        .createDispatcher(request -> returned.publish(request.getReplyTo(), complaint))
        .subscribe("$JS.API.STREAM.MSG.GET.*");
    returned.flush(Wait.PATIENCE);

    assertHasEveryPicture(node("b", nats.urls));
  }

  private Connection addAPictureAndStop(int servers) throws Exception {
    startNats(servers);
    try (var first = node("a", nats.urls)) {
      ana = peer(first.inviteLink(), "ana");
      addAPictureAndTalk();
    }
    return closer.add(nats.connect());
  }

  private static MessageInfo takeFromThePicture(Connection admin, boolean itsName)
      throws Exception {
    var name = Hashes.id(picture(0));
    var subject =
        itsName
            ? "$O.footlight.M." + NatsObjectStoreUtil.encodeForSubject(name)
            : "$O.footlight.C." + admin.objectStore("footlight").getInfo(name).getNuid();
    var taken = admin.jetStreamManagement().getLastMessage(OBJECTS, subject);
    admin.jetStreamManagement().deleteMessage(OBJECTS, taken.getSeq(), false);
    return taken;
  }

  private static boolean saysNotFound(io.nats.client.Message answer) {
    return answer.isStatusMessage() || textOf(answer).contains("no message found");
  }

  private static String textOf(io.nats.client.Message message) {
    return new String(message.getData(), UTF_8);
  }

  private static AtomicInteger count(
      Connection tap, String subject, Predicate<io.nats.client.Message> which) throws Exception {
    var count = new AtomicInteger();
    tap.createDispatcher(message -> count.addAndGet(which.test(message) ? 1 : 0))
        .subscribe(subject);
    tap.flush(Wait.PATIENCE);
    return count;
  }

  @Test
  void aStartingNodeThatIsMakingProgress_doesNotGiveUp() throws Exception {
    var admin = addAPictureAndStop(1);
    node("b", nats.urls).close();
    try (var first = node("a", nats.urls)) {
      var writer = peer(first.inviteLink(), "bo");
      for (int i = 0; i < 80; i++) {
        writer.call("Publish", "lobby", "record " + i);
      }
    }
    var address = URI.create(nats.urls.get(0).replace("nats:", "http:"));
    var line = closer.add(new FaultyProxy(Link.invite(address, INVITE)));
    var slowly = List.of("nats://" + line.invite().server().getAuthority());
    var reads = count(admin, "$JS.API.STREAM.MSG.GET.FOOTLIGHT", request -> true);

    // Each read takes half a second, so that 70 outlast the 30 s that a node waits for NATS.
    line.delayNanos = 250_000_000;
    var starting = supplyAsync(() -> node("b", slowly), task -> new Thread(task).start());
    Wait.until(() -> reads.get() >= 35);
    Wait.until(() -> reads.get() >= 70);
    line.cut();

    var reader = peer(Wait.get(starting).inviteLink(), "cy");
    assertThat(reader.call("Subscribe", "lobby").whole("last", 0)).isEqualTo(81);
  }
}
