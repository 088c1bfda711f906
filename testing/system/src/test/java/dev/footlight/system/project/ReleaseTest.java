package dev.footlight.system.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.cli.internal.demo.Demo;
import dev.footlight.model.Interest;
import dev.footlight.model.Link;
import dev.footlight.model.RoomException;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.Server;
import dev.footlight.server.support.Child;
import dev.footlight.server.support.NatsServers;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.Web;
import dev.footlight.system.support.Release;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Release 0.1.0's own programs, and the data that they write, beside today's. */
@Tag("interop")
class ReleaseTest extends SystemTest {
  private static Release release;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    release = new Release("3d92d93", folder);
  }

  private Child released(String folder, Object... arguments) {
    var data = Stream.of("--data", temp.resolve(folder));
    return closer.add(release.start(Stream.concat(Stream.of(arguments), data).toArray()));
  }

  private Peer movedTo(Server server, Peer member) {
    return peer(Link.personal(server.running().address(), member.link.secret()));
  }

  private Peer pinsOn(Link invite) {
    var ana = peer(invite, "ana");
    ana.call(
        "Publish",
        "lobby",
        "the chin",
        Samples.pin(ana.call("Show", "lobby", Samples.frame(7, "source", "set"))));
    ana.call("Resolve", "lobby", 1);
    return ana;
  }

  private static void assertHasThePin(Peer member) {
    var thread = member.call("Pins", "lobby").objects("pins").get(0);
    assertThat(thread.fields("message").text("text")).isEqualTo("the chin");
    assertThat(thread.flag("resolved")).isTrue();
    assertThat(Samples.firstX(member.call("Fetch", "lobby", "set", 0))).isEqualTo(7);
  }

  @Test
  void itsChatAndItsPresenterStayInARoom_whileFixesAreMade() throws IOException {
    var link = startServer().inviteLink();
    var chat = released("old", "chat", link.text(), "--name", "old");
    var presenter = released("older", "present", link.text(), Demo.in(temp), "--name", "older");
    var bo = peer(link, "bo");
    bo.call("Subscribe", "lobby", Map.of("frames", "url"));
    bo.latest("presence", event -> event.texts("members").contains("old"));
    var frame = bo.seen("frame", 1).get(0);
    var source = frame.text("source");

    bo.call("Publish", "lobby", "before", Samples.pin(frame));
    bo.call("Fix", "lobby", source, 0, Samples.moves(1, 2));
    bo.call("Mark", "lobby", source, List.of(0));
    bo.call("Dismiss", "lobby", source, 1, 0);
    bo.call("Carry", "lobby", source, "grown", List.of(1, 2));
    assertThat(bo.refusal("Suspects", "lobby", source)).contains("does not look for suspects");
    bo.call("Publish", "lobby", "after");

    chat.waitFor("after");
    chat.type("still here\n");
    bo.latest("message", message -> message.text("text").equals("still here"));
    assertThat(bo.call("Fetch", "lobby", source, 100).text("name")).isEqualTo("face-101.jpg");
    assertThat(chat.err()).isEmpty();
    assertThat(presenter.err()).doesNotContain("reconnecting");
    assertThat(released("old", "export", link.text(), "--name", "old").assertSucceeds())
        .contains("before");
  }

  @Test
  void onItsServer_ourClientChatsAndIsToldOfNoSteps_untilTheFolderIsUpgraded() {
    var old = released("server", "serve", "--port", 0);
    var ana = pinsOn(old.link());
    var bo = client(old.link(), "bo");
    var heard = bo.follow("lobby", Interest.since(0).withSteps());

    assertThatThrownBy(() -> Wait.get(bo.fix("set", 0)))
        .isInstanceOf(RoomException.class)
        .hasMessageContaining("Fix");
    bo.say("hello");
    Wait.until(() -> heard.texts().contains("hello"));
    old.close();

    var upgraded = movedTo(startServer(), ana);
    assertHasThePin(upgraded);
    upgraded.call("Fix", "lobby", "set", 0, Samples.moves(7, 9));
    var carried = upgraded.call("Carry", "lobby", "set", "grown", List.of(3));
    assertThat(List.of(carried.index("steps", 0), carried.index("pins", 0))).containsExactly(1, 1);
  }

  @Test
  void itsClustersLogOpensWhole_andNodesAreUpgradedOneByOne() throws IOException {
    var nats = closer.add(new NatsServers(temp.resolve("nats"), 1));
    var old = released("a", "serve", "--port", 0, "--cluster", nats.urls.get(0));
    var ana = pinsOn(old.link());

    var onNew = movedTo(start(serverIn("b").cluster(nats.cluster())), ana);
    assertHasThePin(onNew);
    onNew.call("Publish", "lobby", "from the new node");
    Wait.until(() -> ana.call("History", "lobby").list("messages").size() == 3);

    onNew.call("Fix", "lobby", "set", 0, Samples.moves(7, 9));
    Wait.untilAsserted(() -> assertThat(old.err()).contains("upgrade this node"));
    Wait.until(() -> Web.get(old.link(), "healthz").statusCode() == 503);
    old.close();

    var upgraded = movedTo(start(serverIn("a").cluster(nats.cluster())), ana);
    assertHasThePin(upgraded);
    assertThat(upgraded.call("Dismiss", "lobby", "set", 0, 0).whole("number", 0)).isEqualTo(2);
  }
}
