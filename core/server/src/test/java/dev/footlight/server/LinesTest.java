package dev.footlight.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.model.Link;
import dev.footlight.model.internal.Hashes;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.protocol.internal.HubMessage;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.BareSocket;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.ServerTest;
import dev.footlight.server.support.Web;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Transports that are cut or misused, and presenters that do not answer. */
class LinesTest extends ServerTest {
  private Link invite;
  private Peer ana;

  @BeforeEach
  void join() {
    invite = startServer().inviteLink();
    ana = peer(invite, "ana");
  }

  private BareSocket bare() throws IOException {
    return closer.add(new BareSocket(ana.link));
  }

  private HttpResponse<byte[]> post(String path, Object body) {
    return Web.send(ana.link.server(), ana.link.secret(), "POST " + path, body);
  }

  private static byte[] call(String target, Object... arguments) {
    return HubFormat.JSON.encode(new HubMessage.Invocation("1", target, List.of(arguments)));
  }

  /** The path of a long-polling connection that follows the lobby, and has read all so far. */
  private String pollingTheLobby() {
    var path = "hub?id=" + Web.json(post("hub/negotiate", null)).text("connectionId");
    Web.get(ana.link, path);
    post(path, HubFormat.terminated(Map.of("protocol", "json", "version", 1)));
    post(path, call("Subscribe", "lobby"));
    pollFor(path, "presence");
    return path;
  }

  private boolean isEnded(String path) {
    ana.call("Publish", "lobby", "so that a poll is answered");
    return Web.get(ana.link, path).statusCode() == 404;
  }

  private void pollFor(String path, String text) {
    Wait.until(() -> Web.text(Web.get(ana.link, path)).contains(text));
  }

  @Test
  void aPollThatIsCutWhileItWaits_losesNoMessage() throws IOException {
    var path = pollingTheLobby();
    var poll = bare().request("GET /" + path);
    poll.socket.shutdownOutput();
    ana.call("Me");
    ana.call("Me");

    ana.call("Publish", "lobby", "first");
    ana.call("Publish", "lobby", "second");

    assertThat(Web.text(Web.get(ana.link, path))).contains("first");
  }

  @Test
  void aPollThatIsCutWithinItsAnswer_endsTheConnection() throws IOException {
    var id = ana.call("AddPicture", "lobby", Samples.heavy(12 << 20, 1)).text("id");
    var path = pollingTheLobby();
    var poll = bare().request("GET /" + path);
    post(path, call("GetPicture", "lobby", id));

    poll.head();
    poll.close();

    Wait.until(() -> isEnded(path));
  }

  @Test
  void aLargeImageTravelsBothWaysByLongPolling() {
    var image = Samples.heavy(3 << 20, 1);
    var path = pollingTheLobby();

    post(path, call("AddPicture", "lobby", image));
    pollFor(path, Hashes.id(image));
    post(path, call("GetPicture", "lobby", Hashes.id(image)));

    pollFor(path, Base64.getEncoder().encodeToString(image));
  }

  @Test
  void aLargeImageTravelsBothWaysByServerSentEvents() {
    var image = Samples.heavy(3 << 20, 1);
    var path = "hub?id=" + Web.json(post("hub/negotiate", null)).text("connectionId");
    var request =
        HttpRequest.newBuilder(ana.link.server().resolve("/" + path))
            .headers("Authorization", "Bearer " + ana.link.secret(), "Accept", "text/event-stream");
    var events = Wait.get(Web.HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofLines()));
    post(path, HubFormat.terminated(Map.of("protocol", "json", "version", 1)));

    post(path, call("AddPicture", "lobby", image));
    post(path, call("GetPicture", "lobby", Hashes.id(image)));

    try (var lines = events.body()) {
      var answer = lines.filter(line -> line.contains("\"image\":")).findFirst().orElseThrow();
      assertThat(answer.contains(Base64.getEncoder().encodeToString(image))).isTrue();
    }
  }

  @Test
  void aPostThatIsCutWithinAMessage_endsTheConnection() throws IOException {
    var path = pollingTheLobby();

    bare()
        .request("POST /" + path, "Content-Length: 100")
        .write("{\"type\":".getBytes(UTF_8))
        .close();

    Wait.until(() -> isEnded(path));
  }

  @Test
  void aScriptWithAStaleInvite_keepsNobodyAtItsAddressOut() {
    var stale = Link.invite(invite.server(), "the-invite-of-last-week");
    IntStream.range(0, 30).forEach(i -> Web.tryToJoin(stale, "script"));

    for (int i = 0; i < 20; i++) {
      assertThat(Web.tryToJoin(stale, "script").statusCode()).isIn(401, 429);
      assertThat(Web.tryToJoin(invite, "member" + i).statusCode()).isEqualTo(200);
    }
  }

  @Test
  void guessingShutsAnAddressOut_onlyWhileTheInviteIsShortEnoughToGuess() {
    assertThat(afterGuessing(invite)).contains(429);

    var server = start(Server.builder(temp.resolve("other")).port(0));
    assertThat(afterGuessing(server.inviteLink())).containsOnly(200);
  }

  private static List<Integer> afterGuessing(Link right) {
    IntStream.range(0, 30)
        .forEach(i -> Web.tryToJoin(Link.invite(right.server(), "a-guess-at-it-number-" + i), "x"));
    return IntStream.range(0, 5).mapToObj(i -> Web.tryToJoin(right, "m" + i).statusCode()).toList();
  }

  @Test
  void anUnknownWebSocketVersionIsRefused_withTheOneThatIsKnown() throws IOException {
    assertThat(bare().upgrade(99))
        .startsWith("HTTP/1.1 426")
        .containsIgnoringCase("Sec-WebSocket-Version: 13");
    assertThat(Web.metric(ana.link, "footlight_connections")).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "not masked, 810141, 1002",
    "a reserved bit, c18000000000, 1002",
    "an unknown opcode, 838000000000, 1002",
    "a continuation of nothing, 808000000000, 1002",
    "a ping in parts, 098000000000, 1002",
    "a close with no such status, 8882000000000001, 1002",
    "text that is not UTF-8, 818100000000ff, 1007",
    "a gigabyte, 82ff000000004000000000000000, 1009",
    "a close, 88820000000003e8, 1000"
  })
  void aWebSocketClosesWithTheStatusOfItsFault(String fault, String frame, int status)
      throws IOException {
    var socket = bare();
    socket.upgrade(13);

    assertThat(socket.write(HexFormat.of().parseHex(frame)).closeStatus())
        .as(fault)
        .isEqualTo(status);
  }

  private List<CompletableFuture<Fields>> askASilentPresenter(Peer viewer, int count) {
    ana.call("Show", "lobby", Samples.frame(1, "source", "set", "index", 0));
    ana.call("Share", "lobby", Map.of("source", "set"));
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> viewer.start("Thumbnail", "lobby", "set", i))
        .toList();
  }

  @Test
  void callsThatWaitForThePresenter_holdUpNeitherChatNorOtherImages() {
    var picture = ana.call("AddPicture", "lobby", Samples.png(8, 8, 1)).text("id");
    var bo = peer(invite, "bo");
    var thumbnails = askASilentPresenter(bo, 3000);

    bo.call("Publish", "lobby", "hello");
    bo.call("GetPicture", "lobby", picture);
    bo.call("Show", "other", Samples.frame(1));

    assertThat(thumbnails).noneMatch(CompletableFuture::isDone);
  }

  @Test
  @Tag("slow")
  void callsThatWaitForASilentPresenter_areAllRefusedInTime() {
    var thumbnails = askASilentPresenter(peer(invite, "bo"), 100);

    assertThatThrownBy(() -> Wait.get(thumbnails.get(99))).hasMessageContaining("presenter");
  }
}
