package dev.footlight.system.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.cli.support.Run;
import dev.footlight.model.Link;
import dev.footlight.model.Message;
import dev.footlight.model.Range;
import dev.footlight.model.internal.Hashes;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.Server;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.Web;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataFolderTest extends SystemTest {
  private static final String NEW_INVITE =
      "UPDATE meta SET value = 'only-in-the-write-ahead-file' WHERE key = 'invite'";

  private Path database() {
    return temp.resolve("server/footlight.db");
  }

  /** The hashes of the database and of SQLite's files beside it, by name. */
  private Map<Path, String> files() throws IOException {
    var hashes = new TreeMap<Path, String>();
    try (var files = Files.newDirectoryStream(temp.resolve("server"), "footlight.db*")) {
      for (var file : files) {
        hashes.put(file.getFileName(), Hashes.id(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }

  private void assertRefusedUntouched(String cause) throws IOException {
    var before = files();

    Run.of("", "serve", "--port", 0, "--data", temp.resolve("server")).assertFailed(cause);

    assertThat(files()).isEqualTo(before);
  }

  /** Leaves the files as a kill does, with the last change only in the write-ahead file. */
  private void killAfter(String change, String... endings) throws Exception {
    start(serverIn("live")).close();
    Files.createDirectory(temp.resolve("server"));
    var live = temp.resolve("live/footlight.db");
    try (var connection = DriverManager.getConnection("jdbc:sqlite:" + live);
        var statement = connection.createStatement()) {
      statement.execute(change);
      for (var ending : endings) {
        Files.copy(Path.of(live + ending), Path.of(database() + ending));
      }
    }
  }

  private void damage(int from) throws IOException {
    var bytes = Files.readAllBytes(database());
    Arrays.fill(bytes, from, from + 4096, (byte) 0x55);
    Files.write(database(), bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {",-wal,-shm", ",-wal"})
  void aDamagedFolderWithAWriteAheadFileIsRefusedUntouched(String endings) throws Exception {
    killAfter(NEW_INVITE, endings.split(","));
    damage(20_480);
    var before = files();

    assertRefusedUntouched("damaged");
    Run.of("", "backup", "--data", temp.resolve("server"), temp.resolve("copy"))
        .assertFailed("damaged");
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void aNewerFolderWithAWriteAheadFileIsRefusedUntouched() throws Exception {
    killAfter("PRAGMA user_version = 99", "", "-wal", "-shm");

    assertRefusedUntouched("newer Footlight");
  }

  @Test
  @Timeout(20)
  void aWriteAheadFileWhoseDatabaseIsEmptyOrGoneIsRefusedUntouched() throws Exception {
    killAfter(NEW_INVITE, "-wal");
    Files.createFile(database());
    assertRefusedUntouched("damaged");

    Files.delete(database());
    assertRefusedUntouched("damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {",-wal,-shm", ",-wal"})
  void aSoundFolderOpensWithWhatItsWriteAheadFileHolds(String endings) throws Exception {
    killAfter(NEW_INVITE, endings.split(","));

    assertThat(startServer().inviteLink().secret()).isEqualTo("only-in-the-write-ahead-file");
  }

  @Test
  void aFolderFromANewerVersionIsRefusedUntouched() throws Exception {
    startServer().close();
    try (var connection = DriverManager.getConnection("jdbc:sqlite:" + database());
        var statement = connection.createStatement()) {
      statement.execute("PRAGMA user_version = 99");
    }

    assertRefusedUntouched("newer Footlight");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4096, 20_480})
  void aDamagedFolderIsRefusedUntouched(int from) throws IOException {
    startServer().close();
    damage(from);

    assertRefusedUntouched("damaged");
  }

  @Test
  void aFolderThatAnotherServerUsesIsRefusedUntouched() throws IOException {
    var first = serve().link();

    assertRefusedUntouched("Another Footlight server");
    assertThat(Web.get(first, "healthz").statusCode()).isEqualTo(200);
  }

  /** The kept folder never changes. Every later version must open it. */
  @Test
  void aVersion1FolderOpensWhole() throws IOException {
    var kept = Path.of("src/test/resources/data-v1");
    try (var files = Files.walk(kept)) {
      for (var file : files.toList()) {
        Files.copy(file, temp.resolve("ana").resolve(kept.relativize(file)));
      }
    }

    var server = start(Server.builder(temp.resolve("ana")).port(0));
    var ana = client(server.inviteLink(), "ana");

    assertThat(server.inviteLink().secret()).isEqualTo("the-invite-of-version-1");
    var history = Wait.get(ana.rooms.history("lobby", Range.newest(10))).messages();
    assertThat(history)
        .extracting(Message::text)
        .startsWith("hello 世界", "too low", "mended", "", "", "");
    var thread = Wait.get(ana.rooms.pins("lobby")).get(0);
    assertThat(thread.isResolved()).isTrue();
    assertThat(Wait.get(ana.rooms.fetch("lobby", thread.pin().frame())).image())
        .isEqualTo(Samples.png(40, 30, 1));
    assertThat(Wait.get(ana.rooms.picture("lobby", history.get(0).picture().orElseThrow().id(), 0)))
        .isEqualTo(Samples.png(9, 9, 1));
    assertThat(Wait.get(ana.rooms.search("lobby", "世界", Range.newest(9))).messages()).hasSize(1);
    assertThat(Wait.get(ana.rooms.history("@bo", Range.newest(9))).messages())
        .extracting(Message::text)
        .containsExactly("between us");
    assertThat(Web.tryToJoin(server.inviteLink(), "gone").statusCode()).isEqualTo(409);
    assertThat(Wait.get(ana.fix(thread.pin().frame().source(), 0)).number()).isOne();
    Wait.untilAsserted(
        () ->
            assertThat(
                    Wait.get(ana.rooms.history("lobby", Range.newest(1))).messages().get(0).text())
                .isEqualTo("from the outbox"));
  }

  @Test
  void sigterm_answersAllThatItStored_andTellsClientsToReconnect() {
    var server = serve("--rate-limit", "0");
    var ana = peer(server.link(), "ana");
    var calls =
        IntStream.range(0, 500).mapToObj(i -> ana.start("Publish", "lobby", "m" + i)).toList();
    Wait.get(calls.get(0));

    server.process.destroy();

    assertThat(Wait.get(ana.closeMessage).flag("allowReconnect")).isTrue();
    server.exitCode();
    long confirmed =
        calls.stream().filter(call -> call.isDone() && !call.isCompletedExceptionally()).count();
    assertThat(
            peer(Link.personal(startServer().running().address(), ana.link.secret()))
                .call("Subscribe", "lobby")
                .whole("last", 0))
        .isEqualTo(confirmed);
    assertThat(server.err()).isEmpty();
  }
}
