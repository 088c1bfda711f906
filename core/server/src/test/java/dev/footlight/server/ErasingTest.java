package dev.footlight.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Link;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.NatsServers;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.ServerTest;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What is deleted leaves the server's files. */
class ErasingTest extends ServerTest {
  private Server server;
  private Peer ana;

  private void join(ServerBuilder choices) {
    server = start(choices.rateLimit(0));
    ana = peer(server.inviteLink(), "ana");
  }

  private Connection database() throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + temp.resolve("server/footlight.db"));
  }

  private void execute(String sql) throws SQLException {
    try (var connection = database();
        var statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    }
  }

  private String files() throws IOException {
    return Files.readString(temp.resolve("server/footlight.db"), ISO_8859_1)
        + Files.readString(temp.resolve("server/footlight.db-wal"), ISO_8859_1);
  }

  private List<Long> search(String query) {
    return ana.call("Search", "lobby", query).objects("messages").stream()
        .map(message -> message.whole("seq", 0))
        .toList();
  }

  @Test
  void byTheTimeTheDeleteIsConfirmed() throws IOException {
    join(serverIn("server"));
    ana.call("Publish", "lobby", "xylophonic");
    ana.call("Publish", "lobby", "harmonica");

    ana.call("Delete", "lobby", 1);

    assertThat(files()).contains("harmonica").doesNotContain("xylophonic");
  }

  @Test
  void onceABackupThatWasReadingHasEnded() throws Exception {
    join(serverIn("server"));
    deleteDuringABackup();
  }

  @Test
  @Tag("interop")
  void onceABackupOfANodeHasEnded() throws Exception {
    join(serverIn("server").cluster(closer.add(new NatsServers(temp, 1)).cluster()));
    deleteDuringABackup();
  }

  private void deleteDuringABackup() throws Exception {
    ana.call("Publish", "lobby", "xylophonic");
    try (var backup = database();
        var statement = backup.createStatement();
        var rows = statement.executeQuery("SELECT text FROM messages")) {
      ana.call("Delete", "lobby", 1);
      assertThat(rows.getString(1)).isEqualTo("xylophonic");
    }

    Wait.until(() -> !files().contains("xylophonic"));
  }

  @Test
  void evenIfAnotherJavaCutItsWordsOtherwise() throws Exception {
    join(serverIn("server"));
    ana.call("Publish", "lobby", "xylophonic");
    server.close();
    execute(
        """
        INSERT INTO words (words) VALUES ('delete-all');
        INSERT INTO words (rowid, text) VALUES (1, 'xyloph nic');
        UPDATE meta SET value = 'another Java' WHERE key = 'words';
        """);
    ana = peer(Link.personal(startServer().running().address(), ana.link.secret()));
    var found = search("xylophonic");

    ana.call("Delete", "lobby", 1);

    assertThat(search("xyloph")).isEmpty();
    assertThat(files()).doesNotContain("xyloph");
    assertThat(found).containsExactly(1L);
  }

  /** Words that differ only at their ends make the index's keys whole words. */
  @Test
  @Tag("slow")
  void amongThousands_andTheRestAreStillFound() throws Exception {
    join(serverIn("server"));
    var random = new Random(Long.getLong("seed", 1));
    var words = new ArrayList<>(Stream.iterate(10_000, i -> i + 1).limit(6000).toList());
    Collections.shuffle(words, random);
    var kept = new TreeMap<Long, String>();

    for (int from = 0; from < words.size(); from += 500) {
      var sent = words.subList(from, from + 500).stream().map(i -> "secret" + i).toList();
      sent.stream()
          .map(word -> ana.start("Publish", "lobby", word + " and more".repeat(random.nextInt(9))))
          .toList()
          .stream()
          .map(Wait::get)
          .forEach(message -> kept.put(message.whole("seq", 0), message.text("text")));
      var doomed = kept.keySet().stream().filter(seq -> random.nextInt(4) == 0).toList();
      doomed.stream().map(seq -> ana.start("Delete", "lobby", seq)).toList().forEach(Wait::get);
      doomed.forEach(kept::remove);
    }

    var onDisk = secretsIn(files());
    onDisk.removeAll(secretsIn(kept.toString()));
    assertThat(onDisk).isEmpty();
    kept.forEach((seq, text) -> assertThat(search(text)).containsExactly(seq));
    execute("INSERT INTO words (words) VALUES ('integrity-check')");
  }

  private static Set<String> secretsIn(String text) {
    return Pattern.compile("secret\\d{5}")
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
