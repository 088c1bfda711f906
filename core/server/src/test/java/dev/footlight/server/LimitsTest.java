package dev.footlight.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.footlight.model.Link;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.ServerTest;
import dev.footlight.server.support.Web;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LimitsTest extends ServerTest {
  @Test
  void pastTheRateLimit_messagesAreRefusedByName_andMetricsCountTheRest() {
    var ana = peer(start(serverIn("server").rateLimit(1)).inviteLink(), "ana");

    var refusals =
        IntStream.range(0, 60).mapToObj(i -> ana.start("Publish", "lobby", "x")).toList().stream()
            .map(call -> catchThrowable(() -> Wait.get(call)))
            .filter(Objects::nonNull)
            .toList();

    assertThat(refusals)
        .hasSizeBetween(1, 50)
        .allMatch(error -> error.getMessage().contains("rate limit is 1 "));
    assertThat(Web.metric(ana.link, "footlight_messages_total")).isEqualTo(60 - refusals.size());
    assertThat(Web.metric(ana.link, "footlight_refusals_total")).isEqualTo(refusals.size());
    assertThat(Web.metric(ana.link, "footlight_connections")).isOne();
  }

  @Test
  void stepsHaveARateLimitOfTheirOwn_whichALargeStepUsesUp() {
    var ana = peer(start(serverIn("server").rateLimit(1)).inviteLink(), "ana");

    ana.call("Mark", "lobby", "set", IntStream.range(0, 50_000).boxed().toList());

    assertThat(ana.refusal("Dismiss", "lobby", "set", 0, 0))
        .contains("5 steps a second")
        .endsWith("Try again later.");
    assertThat(ana.call("Publish", "lobby", "chat goes on").whole("seq", 0)).isOne();
  }

  @Test
  void theSpaceForPicturesIsBounded_andDeletingFreesIt() {
    var ana = peer(start(serverIn("server").storageLimit(1)).inviteLink(), "ana");
    var first = ana.call("AddPicture", "lobby", Samples.png(500, 450, 1));
    ana.call("Publish", "lobby", "", Map.of("picture", Map.of("id", first.text("id"))));

    assertThat(ana.refusal("AddPicture", "lobby", Samples.png(500, 450, 2)))
        .contains("limited to 1 MB");
    ana.call("Delete", "lobby", 1);
    assertThat(ana.call("AddPicture", "lobby", Samples.png(500, 450, 2)).has("id")).isTrue();
  }

  @Test
  void roomsSubscriptionsAndConnectionsOfAMemberAreBounded() {
    var ana = peer(startServer().inviteLink(), "ana");
    for (var connection : List.of(ana, peer(ana.link))) {
      IntStream.range(0, 1000)
          .mapToObj(i -> connection.start("Subscribe", "room" + i))
          .toList()
          .forEach(Wait::get);
    }

    assertThat(ana.refusal("History", "another")).contains("1,000 rooms");
    assertThat(ana.refusal("Subscribe", "lobby")).contains("2,000 subscriptions");
    assertThat(
            IntStream.range(0, 3000)
                .mapToObj(i -> negotiate(ana.link))
                .filter(answer -> answer.contains("1,000 connections"))
                .findFirst())
        .isPresent();
  }

  private static String negotiate(Link as) {
    return Web.text(Web.send(as.server(), as.secret(), "POST hub/negotiate", null));
  }

  @Test
  void aBodyThatIsTooLargeIsRefusedBeforeItIsSent() throws IOException {
    var ana = peer(startServer().inviteLink(), "ana");
    try (var socket = new Socket(InetAddress.getLoopbackAddress(), ana.link.server().getPort())) {
      socket
          .getOutputStream()
          .write(
              ("POST /api/rooms/lobby/frames?access_token="
                      + ana.link.secret()
                      + " HTTP/1.1\r\nHost: x\r\nContent-Length: 900000000\r\n\r\n")
                  .getBytes(UTF_8));

      assertThat(
              new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine())
          .contains("413");
    }
  }

  @Test
  @Tag("slow")
  void aConnectionThatSaysNothingIsClosed() throws IOException {
    try (var socket =
        new Socket(InetAddress.getLoopbackAddress(), startServer().running().address().getPort())) {
      socket.setSoTimeout(25_000);

      assertThat(socket.getInputStream().read()).isEqualTo(-1);
    }
  }
}
