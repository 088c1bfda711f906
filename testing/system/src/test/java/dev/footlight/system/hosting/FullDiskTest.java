package dev.footlight.system.hosting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.footlight.model.Link;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Child;
import dev.footlight.server.support.NatsServers;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.Web;
import dev.footlight.system.support.SmallDisk;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("interop")
class FullDiskTest extends SystemTest {
  private static final int MB = 1 << 20;

  private SmallDisk disk;
  private Child server;
  private Peer ana;

  private void serveOnASmallDisk(String... more) throws IOException {
    disk = closer.add(new SmallDisk(temp));
    server = closer.add(disk.serve(more));
    ana = peer(server.link(), "ana");
  }

  private void serveAgain() {
    server = closer.add(disk.serve());
    ana = peer(Link.personal(server.link().server(), ana.link.secret()));
  }

  private static byte[] picture(int megabytes) {
    return Arrays.copyOf(Samples.png(9, 9, 1), megabytes * MB);
  }

  private int health() {
    return Web.get(ana.link, "healthz").statusCode();
  }

  @Test
  void aPictureThatDoesNotFit_isRefusedAlone_andTakesNoSpace() throws IOException {
    serveOnASmallDisk();

    // The second would fit in the write-ahead file, but could never leave it.
    for (int megabytes : new int[] {20, 10}) {
      var refused = ana.start("AddPicture", "lobby", picture(megabytes));
      ana.call("Publish", "lobby", "right behind it");

      assertThat(catchThrowable(() -> Wait.get(refused))).hasMessageContaining("disk");
      assertThat(disk.free()).isGreaterThan(15L * MB);
      assertThat(health()).isEqualTo(200);
    }
    server.close();
    serveAgain();
    assertThat(ana.call("Publish", "lobby", "after").whole("seq", 0)).isEqualTo(3);
  }

  @Test
  void aDiskThatMessagesFilled_letsTheServerRestart_andDeletingMakesRoom() throws IOException {
    serveOnASmallDisk("--rate-limit", "0");
    var picture = Map.of("id", ana.call("AddPicture", "lobby", picture(1)).text("id"));
    ana.call("Publish", "lobby", "large", Map.of("picture", picture));
    disk.fill(4 * MB);

    int stored = 1;
    while (stored < 2000 && catchThrowable(this::sayMuch) == null) {
      stored++;
    }
    assertThat(health()).isEqualTo(503);
    ana.call("Delete", "lobby", 2);
    assertThat(health()).as("after a small delete").isEqualTo(503);
    server.process.destroy();
    server.exitCode();
    serveAgain();

    assertThat(ana.call("Subscribe", "lobby").index("last", 0)).isEqualTo(stored + 1);
    ana.call("Delete", "lobby", 1);
    sayMuch();
    assertThat(health()).isEqualTo(200);
  }

  private void sayMuch() {
    ana.call("Publish", "lobby", "many words ".repeat(700));
  }

  @Test
  void aDiskThatOthersFilled_isNotCalledDamage() throws IOException {
    serveOnASmallDisk();
    server.process.destroy();
    server.exitCode();
    var filler = disk.fill(0);

    var refused = closer.add(disk.serve());

    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("check the disk's space").doesNotContain("damaged");
    Files.delete(filler);
    serveAgain();
    sayMuch();
  }

  @Test
  void aNode_keepsOutOfTheLogWhatItsDiskCannotHold() throws IOException {
    var nats = closer.add(new NatsServers(temp.resolve("nats"), 1));
    serveOnASmallDisk("--cluster", nats.urls.get(0));

    assertThat(ana.refusal("AddPicture", "lobby", picture(20))).contains("disk has no room");

    sayMuch();
  }

  @Test
  void aWriteThatFailsHalfWay_givesItsSpaceBack() throws IOException {
    server = serve();
    ana = peer(server.link(), "ana");
    limitFiles(Integer.toString(4 * MB));

    assertThat(ana.refusal("AddPicture", "lobby", picture(5))).contains("cannot write to its disk");

    assertThat(Files.size(temp.resolve("server/footlight.db-wal"))).isLessThan(MB);
  }

  @Test
  void whenWritesFail_nothingIsConfirmed_healthSaysSo_andItRecovers() {
    server = serve();
    ana = peer(server.link(), "ana");
    ana.call("Publish", "lobby", "before");

    limitFiles("4096");
    assertThat(ana.refusal("Publish", "lobby", "refused")).contains("cannot write to its disk");
    assertThat(health()).isEqualTo(503);
    assertThat(Web.metric(ana.link, "footlight_storage_ok")).isZero();
    limitFiles("unlimited");

    Wait.until(() -> health() == 200);
    ana.call("Publish", "lobby", "after");
    assertThat(ana.call("History", "lobby").objects("messages"))
        .extracting(message -> message.text("text"))
        .containsExactly("before", "after");
  }

  private void limitFiles(String bytes) {
    Child.run(temp, "prlimit", "--pid", "" + server.process.pid(), "--fsize=" + bytes + ":");
  }
}
