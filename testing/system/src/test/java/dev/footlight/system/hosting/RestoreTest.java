package dev.footlight.system.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Link;
import dev.footlight.server.Server;
import dev.footlight.server.support.Peer;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RestoreTest extends SystemTest {
  private Peer ana;

  @BeforeEach
  void backUp() throws IOException {
    ana = peer(startServer().inviteLink(), "ana");
    Server.backUp(temp.resolve("server"), temp.resolve("backup"));
  }

  private String epochOf(String folder) {
    try (var server = start(serverIn(folder))) {
      return peer(Link.personal(server.running().address(), ana.link.secret()))
          .call("Subscribe", "lobby")
          .text("epoch");
    }
  }

  @Test
  void eachRestoreHasAnEpochOfItsOwn_whichARestartKeeps() throws IOException {
    Files.createDirectory(temp.resolve("again"));
    Files.copy(temp.resolve("backup/footlight.db"), temp.resolve("again/footlight.db"));

    var original = ana.call("Subscribe", "lobby").text("epoch");
    var restored = Stream.of("backup", "again").map(this::epochOf).toList();

    assertThat(restored).doesNotHaveDuplicates().doesNotContain(original);
    assertThat(epochOf("backup")).isEqualTo(restored.get(0));
  }

  @Test
  @Tag("slow")
  void theHostIsWarnedOfOldTokensAndTheOldInvite_untilTheInviteIsChanged() {
    start(serverIn("backup")).close();
    assertThat(warningsAtStart())
        .contains("backup", "footlight members --revoke", "footlight invite --renew")
        .doesNotContain(INVITE);

    try (var server = start(serverIn("backup"))) {
      peer(server.running().serverLink()).call("Invite", Map.of("renew", true));
    }

    assertThat(warningsAtStart()).isEmpty();
  }

  private String warningsAtStart() {
    try (var server = serveIn("backup", List.of())) {
      server.link();
      return server.err();
    }
  }
}
