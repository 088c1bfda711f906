package dev.footlight.system.page;

import static dev.footlight.server.support.Samples.frame;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.server.Server;
import dev.footlight.server.support.Peer;
import dev.footlight.system.support.PageMember;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The web page, when an old copy of the data folder comes back with the epoch that it had. */
@Tag("interop")
class PageRestoreTest extends SystemTest {
  private Server server;
  private int port;
  private Peer bo;
  private PageMember ana;

  @BeforeEach
  void keepACopyWithOneMessageAndOneStep() throws IOException {
    serveFrom("data");
    ana = new PageMember(this, server.inviteLink(), "ana");
    bo.call("Publish", "lobby", "Kept");
    bo.call("Mark", "lobby", "set", List.of(0));
    ana.counts("1 checked");
    server.close();
    copy("data", "copy");
    serveFrom("data");
  }

  @Test
  void lostMessagesGo_andNewOnesShow() {
    bo.call("Publish", "lobby", "Lost");
    ana.sees(".message", "Lost");

    restore();
    bo.call("Publish", "lobby", "New");

    ana.sees(".message", "New");
    ana.sees(".message", "Kept");
    assertThat(ana.call("texts", ".message .text")).isEqualTo(List.of("Kept", "New"));
  }

  @Test
  void lostStepsGo_andNewOnesCount() {
    bo.call("Mark", "lobby", "set", List.of(1, 2));
    ana.counts("3 checked");

    restore();
    ana.counts("1 checked");
    bo.call("Mark", "lobby", "set", List.of(3));

    ana.counts("2 checked");
  }

  private void restore() {
    server.close();
    serveFrom("copy");
    ana.sees(".notice", "history was replaced");
  }

  private void serveFrom(String folder) {
    server = start(serverIn(folder).port(port));
    port = server.inviteLink().server().getPort();
    bo = bo == null ? peer(server.inviteLink(), "bo") : peer(bo.link);
    bo.call("Show", "lobby", frame(1, "source", "set", "index", 0, "count", 9));
  }

  private void copy(String from, String to) throws IOException {
    var folder = Files.createDirectory(temp.resolve(to));
    Files.copy(temp.resolve(from).resolve("footlight.db"), folder.resolve("footlight.db"));
  }
}
