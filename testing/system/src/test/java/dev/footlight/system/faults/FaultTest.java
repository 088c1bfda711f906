package dev.footlight.system.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Link;
import dev.footlight.model.Message;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Child;
import dev.footlight.server.support.FaultyProxy;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Web;
import dev.footlight.system.support.Checker;
import dev.footlight.system.support.SystemTest;
import dev.footlight.system.support.Traffic;
import java.io.IOException;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** For a long run: {@code -Dfault.kills=100 -Dfault.messages=100000}, and {@code -Dfault.seed}. */
@Tag("slow")
class FaultTest extends SystemTest {
  private static final int PUBLISHERS = 3;

  private final Random random = new Random(Long.getLong("fault.seed", 1));
  private Child server;
  private FaultyProxy proxy;
  private Traffic traffic;

  private void connect() throws IOException {
    server = serve("--rate-limit", "0");
    proxy = closer.add(new FaultyProxy(server.link()));
    var clients =
        Stream.of("p0", "p1", "p2", "s0", "s1").map(name -> client(proxy.invite(), name)).toList();
    traffic = new Traffic(clients.subList(0, PUBLISHERS), clients.subList(2, 5));
  }

  /** The server stores the messages and steps, and its answers are lost. */
  private void loseAnswers(int messages) {
    var watcher = server.link();
    var observer =
        Link.personal(watcher.server(), Web.join(watcher, "observer" + random.nextInt()));
    double before = Web.metric(observer, "footlight_messages_total");
    var reader = peer(observer);
    long stepsBefore = steps(reader);
    proxy.swallowsDown = true;
    traffic.send(messages);
    Wait.until(() -> Web.metric(observer, "footlight_messages_total") > before);
    Wait.until(() -> steps(reader) > stepsBefore);
    proxy.cut();
  }

  private static long steps(Peer reader) {
    return reader.call("Subscribe", "lobby", Map.of("steps", true)).whole("lastStep", 0);
  }

  @Test
  @Timeout(value = 60, unit = TimeUnit.MINUTES)
  void cutsDelaysBlackHolesAndKillsLoseRepeatAndReorderNothing() throws IOException {
    int kills = Integer.getInteger("fault.kills", 3);
    int batch = Math.max(PUBLISHERS, Integer.getInteger("fault.messages", 3000) / kills / 2);
    int interrupted = 0;
    connect();

    for (int round = 0; round < kills; round++) {
      switch (round % 3) {
        case 0 -> loseAnswers(batch);
        case 1 -> {
          long before = proxy.swallowed.get();
          proxy.swallowsUp = true;
          proxy.swallowsDown = true;
          traffic.send(batch);
          Wait.until(() -> proxy.swallowed.get() > before);
          proxy.cut();
        }
        default -> {
          proxy.delayNanos = 1_000_000L * (1 + random.nextInt(20));
          traffic.send(batch);
          traffic.waitUntilLeft(random.nextInt(batch));
          proxy.cut();
        }
      }
      traffic.send(batch - PUBLISHERS);
      traffic.waitUntilLeft(batch / 2 + random.nextInt(batch));
      server.process.destroyForcibly();
      server.close();
      interrupted += traffic.unconfirmed() > 0 ? 1 : 0;
      server = serve("--rate-limit", "0");
      proxy.target = server.link().server().getPort();
      // One each, so that the next round's fault finds them all connected.
      traffic.send(PUBLISHERS);
      traffic.waitUntilLeft(0);
    }
    System.out.println(interrupted + " of " + kills + " kills came with messages unconfirmed.");

    assertThat(traffic.faults()).isEmpty();
    assertThat(traffic.checker.confirmedCount()).isEqualTo(2 * kills * batch);
    assertThat(traffic.stepChecker.confirmedCount()).isEqualTo(2 * kills * batch);
  }

  @Test
  void withDeduplicationBroken_theCheckerFindsRepeats() throws Exception {
    startServer().close();
    try (var database =
            DriverManager.getConnection("jdbc:sqlite:" + temp.resolve("server/footlight.db"));
        var statement = database.createStatement()) {
      statement.execute(
          "CREATE TRIGGER forget AFTER INSERT ON messages WHEN new.text NOT LIKE 'end %' BEGIN"
              + " UPDATE messages SET id = row WHERE row = new.row; END");
      statement.execute(
          "CREATE TRIGGER forget_steps AFTER INSERT ON steps WHEN new.place = 1 BEGIN UPDATE steps"
              + " SET id = 'forgotten' WHERE place = 1; END");
    }
    connect();

    loseAnswers(30);

    assertThat(traffic.faults())
        .anyMatch(fault -> fault.startsWith("repeat"))
        .anyMatch(fault -> fault.startsWith("steps: repeat"));
  }

  @Test
  void theCheckerFindsLossAndReordering() {
    var checker = new Checker();
    checker.confirm("p 3", 3);
    var first = Message.builder().from("p").seq(1).text("p 2").build();

    assertThat(
            checker.faults(List.of(List.of(first, first.toBuilder().seq(4).text("p 1").build()))))
        .containsExactly("gap: 4 came in place 2", "reordered: p 1", "lost or moved: p 3");
  }
}
