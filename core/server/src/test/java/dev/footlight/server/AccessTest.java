package dev.footlight.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.model.Link;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.protocol.internal.HubMessage;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.ServerTest;
import dev.footlight.server.support.Web;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.net.http.WebSocketHandshakeException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Every route and hub method, with no token, a revoked token and another member's token. */
class AccessTest extends ServerTest {
  // What a member who has no part in ana's connection, or in her room with bo, is told.
  private static final Map<String, Integer> ROUTES =
      Map.of(
          "POST hub/negotiate", 200,
          "GET hub?id=ID", 404,
          "POST hub?id=ID", 404,
          "DELETE hub?id=ID", 404,
          "POST api/rooms/@bo/frames", 200,
          "GET api/rooms/@bo/image/0?source=s", 404,
          "POST api/rooms/@bo/pictures", 400,
          "GET api/rooms/@bo/pictures/PICTURE", 404,
          "GET metrics", 200);

  /**
   * {@code refusal} is what such a member is told, or empty if the call only reaches their own
   * room.
   */
  private record Call(String method, String refusal, List<Object> arguments) {
    Call(String method, String refusal, Object... arguments) {
      this(method, refusal, List.of(arguments));
    }
  }

  private final List<Fields> asked = new CopyOnWriteArrayList<>();
  private Server server;
  private Peer ana;
  private Peer cy;
  private Peer host;
  private String picture;

  @BeforeEach
  void shareASecret() {
    server = start(serverIn("server").allowOrigin(URI.create("https://team.example")));
    ana = peer(server.inviteLink(), "ana");
    peer(server.inviteLink(), "bo");
    cy = peer(server.inviteLink(), "cy");
    host = peer(server.running().serverLink());
    picture = ana.call("AddPicture", "@bo", Samples.png(5, 5, 1)).text("id");
    var shown = ana.call("Show", "@bo", Samples.frame(1, "source", "s", "name", "secret"));
    ana.call("Publish", "@bo", "secret", Samples.pin(shown, "picture", Map.of("id", picture)));
    ana.call("Share", "@bo", Map.of("source", "s", "suspects", true));
    ana.on("request", asked::add);
    ana.call("Fix", "@bo", "s", 0, Samples.moves(1, 9));
  }

  private List<Call> calls() {
    return List.of(
        new Call(
            "Subscribe",
            "",
            "@bo",
            Map.of("after", 0, "frames", "inline", "steps", true, "stepsAfter", 0)),
        new Call("History", "", "@bo"),
        new Call("Search", "", "@bo", "secret"),
        new Call("Pins", "", "@bo"),
        new Call("Resolve", "no message", "@bo", 1),
        new Call("Reopen", "no message", "@bo", 1),
        new Call("Delete", "no message", "@bo", 1),
        new Call("GetPicture", "no such", "@bo", picture),
        new Call("Fetch", "not available", "@bo", "s", 0),
        new Call("Thumbnail", "not available", "@bo", "s", 0),
        new Call("FindFrame", "Nobody", "@bo", "s", "x"),
        new Call("Suspects", "Nobody", "@bo", "s"),
        new Call("Steps", "", "@bo", "s"),
        new Call("Carry", "", "@bo", "s", "t", List.of(0)),
        new Call("Fix", "", "@bo", "s", 0, Samples.moves(1, 5)),
        new Call("Mark", "", "@bo", "s", List.of(0)),
        new Call("Dismiss", "", "@bo", "s", 0, 0),
        new Call("Publish", "", "@bo", "mine"),
        new Call("AddPicture", "", "@bo", Samples.png(5, 5, 2)),
        new Call("Show", "", "@bo", Samples.frame(2)),
        new Call("TakeStage", "", "@bo"),
        new Call("LeaveStage", "", "@bo"),
        new Call("Share", "", "@bo", Map.of("source", "s")),
        new Call("Answer", "", 1, Map.of()),
        new Call("Typing", "", "@bo"),
        new Call("Unsubscribe", "", "@bo"),
        new Call("Rooms", ""),
        new Call("Me", ""),
        new Call("ClaimHost", "not this server's host key", INVITE),
        new Call("Members", "Only the host"),
        new Call("Invite", "Only the host"),
        new Call("Revoke", "Only the host", "ana"),
        new Call("NewToken", "Only the host", "ana"));
  }

  private String negotiate(Peer as) {
    return Web.json(
            Web.send(
                as.link.server(), as.link.secret(), "POST hub/negotiate?negotiateVersion=1", null))
        .text("connectionToken");
  }

  private int status(String token, String route, String id) {
    return Web.send(
            ana.link.server(),
            token,
            route.replace("ID", id).replace("PICTURE", picture),
            route.startsWith("POST") ? Map.of() : null)
        .statusCode();
  }

  @Test
  void theTableHasEveryHubMethodOfTheManual() throws IOException {
    var documented =
        Pattern.compile("`([A-Z]\\w+)\\([a-z, {}?]*\\)`")
            .matcher(Files.readString(PROJECT.resolve("docs/protocol.md")))
            .results()
            .map(found -> found.group(1));

    assertThat(documented.distinct())
        .containsExactlyInAnyOrderElementsOf(calls().stream().map(Call::method).toList());
  }

  @Test
  void everyRouteRefusesNoTokenARevokedTokenAndAnInvite() {
    var id = negotiate(cy);
    var invite = host.call("Revoke", "cy").text("invite");

    for (var token : List.of("", cy.link.secret(), invite)) {
      for (var route : ROUTES.keySet()) {
        assertThat(status(token, route, id)).as(route).isEqualTo(401);
        assertThat(
                status("", route + (route.contains("?") ? "&" : "?") + "access_token=" + token, id))
            .as(route)
            .isEqualTo(401);
      }
      assertThat(
              Web.send(
                      ana.link.server(),
                      token,
                      "GET hub?id=" + id,
                      null,
                      "Accept",
                      "text/event-stream")
                  .statusCode())
          .isEqualTo(401);
    }
  }

  @Test
  void noHubMethodIsReachedWithNoTokenOrARevokedOne_onAnyTransport() {
    var id = negotiate(cy);
    assertThat(status(cy.link.secret(), "GET hub?id=ID", id)).isEqualTo(200);
    host.call("Revoke", "cy");

    for (var token : List.of("", cy.link.secret())) {
      for (var call : calls()) {
        var body =
            HubFormat.JSON.encode(new HubMessage.Invocation("1", call.method(), call.arguments()));
        assertThat(Web.send(ana.link.server(), token, "POST hub?id=" + id, body).statusCode())
            .as(call.method())
            .isEqualTo(401);
      }
      assertThatThrownBy(
              () -> peer(Link.personal(ana.link.server(), token.isEmpty() ? "none" : token)))
          .hasCauseInstanceOf(WebSocketHandshakeException.class);
    }
    Wait.get(cy.ended);
  }

  @Test
  void anotherMembersTokenReachesNothingOfAnas() {
    var id = negotiate(ana);

    for (var call : calls()) {
      if (call.refusal().isEmpty()) {
        var result = cy.call(call.method(), call.arguments().toArray());
        assertThat(Stream.of("messages", "pins", "steps").map(result::get))
            .as(call.method())
            .allMatch(found -> found == null || found.toString().matches("0|\\[]"));
      } else {
        assertThat(cy.refusal(call.method(), call.arguments().toArray())).contains(call.refusal());
      }
    }
    ROUTES.forEach(
        (route, expected) ->
            assertThat(status(cy.link.secret(), route, id)).as(route).isEqualTo(expected));

    assertThat(cy.seen("message"))
        .extracting(message -> message.text("text"))
        .containsExactly("mine");
    assertThat(cy.seen("step", 3)).extracting(step -> step.text("by")).containsOnly("cy");
    assertThat(ana.call("Steps", "@bo", "s").objects("steps")).hasSize(1);
    assertThat(asked).isEmpty();
    assertThat(cy.seen("frame")).noneMatch(frame -> frame.has("name"));
    assertThat(ana.call("History", "@bo").objects("messages"))
        .extracting(message -> message.text("text"))
        .containsExactly("secret");
  }

  @Test
  void otherOriginsAreRefused_unlessTheHostAllowsThem() {
    Function<String, HttpResponse<byte[]>> from =
        origin ->
            Web.send(
                ana.link.server(), ana.link.secret(), "POST hub/negotiate", null, "Origin", origin);

    assertThat(from.apply("https://other.example").statusCode()).isEqualTo(403);
    assertThat(from.apply("http://" + ana.link.server().getAuthority()).statusCode())
        .isEqualTo(200);
    assertThat(
            from.apply("https://team.example").headers().firstValue("access-control-allow-origin"))
        .contains("https://team.example");
  }

  @Test
  void negotiationHasBothVersions() {
    var first =
        Web.json(Web.send(ana.link.server(), ana.link.secret(), "POST hub/negotiate", null));

    assertThat(first.has("connectionToken")).isFalse();
    assertThat(status(ana.link.secret(), "GET hub?id=ID", first.text("connectionId")))
        .isEqualTo(200);
    assertThat(status(ana.link.secret(), "GET hub?id=ID", negotiate(ana))).isEqualTo(200);
  }

  @Test
  void guessingTheInviteIsThrottled() {
    var wrong = Link.invite(ana.link.server(), "a-wrong-invite-000");

    assertThat(IntStream.range(0, 60).mapToObj(i -> Web.tryToJoin(wrong, "x").statusCode()))
        .startsWith(401)
        .contains(429);
  }

  @Test
  void tokensAreStoredHashed_inAFolderThatIsTheOwnersAlone() throws IOException {
    try (var files = Files.list(temp.resolve("server"))) {
      for (var file : files.toList()) {
        assertThat(Files.readString(file, ISO_8859_1)).doesNotContain(ana.link.secret());
      }
    }
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(temp.resolve("server"))))
        .isEqualTo("rwx------");
  }
}
