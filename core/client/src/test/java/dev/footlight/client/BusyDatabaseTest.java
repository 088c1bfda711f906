package dev.footlight.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.client.support.ClientTest;
import dev.footlight.model.ConnectionState;
import dev.footlight.model.Draft;
import dev.footlight.model.Interest;
import dev.footlight.model.Range;
import dev.footlight.model.Step;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.FaultyProxy;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What members see while another program holds the server's database. */
@Tag("slow")
class BusyDatabaseTest extends ClientTest {
  private static final String WRITING = "BEGIN IMMEDIATE";
  private static final String READING = "BEGIN";

  private FaultyProxy line;

  @BeforeEach
  void startBehindAProxy() throws IOException {
    line = closer.add(new FaultyProxy(startServer().inviteLink()));
  }

  private Connection hold(String begin) throws SQLException {
    var other =
        closer.add(
            DriverManager.getConnection("jdbc:sqlite:" + temp.resolve("server/footlight.db")));
    try (var statement = other.createStatement()) {
      statement.execute(begin);
      statement.executeQuery("SELECT count(*) FROM messages").close();
    }
    return other;
  }

  @Test
  void aFixThatCannotBeStored_waits_andItsSenderIsTold() throws SQLException {
    var ana = client(line.invite(), "ana");
    var other = hold(WRITING);

    var fixes = List.of(ana.fix("set", 1), ana.fix("set", 2));

    ana.waitFor(ConnectionState.DELAYED);
    other.close();
    fixes.forEach(Wait::get);
    ana.waitFor(ConnectionState.CONNECTED);
    assertThat(ana.steps("set")).extracting(Step::index).containsExactly(1, 2);
  }

  @Test
  void messagesOfAnEarlierRun_waitUntilTheyCanBeStored() throws SQLException {
    var before = client(line.invite(), "ana");
    line.refuses = true;
    line.cut();
    before.waitFor(ConnectionState.RECONNECTING);
    var unused =
        Stream.of("one", "two").map(text -> before.rooms.publish("lobby", Draft.of(text))).toList();
    before.close();
    line.refuses = false;
    var other = hold(WRITING);

    var ana = client(line.invite(), "ana");

    ana.waitFor(ConnectionState.DELAYED);
    other.close();
    ana.say("three");
    var heard = ana.follow("lobby", Interest.since(0));
    Wait.untilAsserted(() -> assertThat(heard.texts()).containsExactly("one", "two", "three"));
  }

  /** A delete waits for readers between its commit and its announcement. */
  @Test
  void aMessageThatWasReadBeforeItWasAnnounced_isNoSignOfAReplacedLog() throws SQLException {
    var ana = client(line.invite(), "ana");
    var bo = client(line.invite(), "bo");
    ana.say("soon gone");
    hold(READING);
    var deleted = ana.rooms.delete("lobby", 1);
    Wait.until(() -> !Wait.get(bo.rooms.history("lobby", Range.after(1, 1))).messages().isEmpty());

    var heard = bo.follow("lobby", Interest.since(2));

    Wait.get(deleted);
    assertThat(heard.replaced).hasValue(0);
  }
}
