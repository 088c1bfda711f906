package dev.footlight.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.client.support.Client;
import dev.footlight.client.support.ClientTest;
import dev.footlight.model.ConnectionState;
import dev.footlight.model.Dataset;
import dev.footlight.model.Draft;
import dev.footlight.model.Frame;
import dev.footlight.model.Interest;
import dev.footlight.model.Presenter;
import dev.footlight.model.RoomException;
import dev.footlight.model.Step;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.Server;
import dev.footlight.server.support.FaultyProxy;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.testing.FakeDataset;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ReconnectTest extends ClientTest {
  private Server server;
  private FaultyProxy line;

  @BeforeEach
  void startBehindAProxy() throws IOException {
    server = startServer();
    line = closer.add(new FaultyProxy(server.inviteLink()));
  }

  private void restartFrom(String folder) {
    server.close();
    server = start(serverIn(folder));
    line.target = server.running().address().getPort();
  }

  private void drop(Client client) {
    line.refuses = true;
    line.cut();
    client.waitFor(ConnectionState.RECONNECTING);
  }

  private static Presenter present(Client client) {
    var presenter =
        DatasetPresenter.of(
            client.rooms, "lobby", FakeDataset.of("set", 5), client.executor, client.ui);
    client.ui.post(() -> presenter.seek(2));
    return presenter;
  }

  @Test
  void aHangUpRightAfterAnAnswerIsNoticedBeforeAnyPing() {
    for (int i = 0; i < 15; i++) {
      line.refuses = false;
      var client = client(line.invite(), "member" + i);
      var lost = new CompletableFuture<Boolean>();
      client.rooms.watchConnection(state -> completeIfLost(state, lost));
      client.follow("lobby", Interest.live());

      line.refuses = true;
      line.cut();

      assertThat(lost).succeedsWithin(Duration.ofSeconds(4));
      client.close();
    }
  }

  private static void completeIfLost(ConnectionState state, CompletableFuture<Boolean> lost) {
    if (state == ConnectionState.RECONNECTING) {
      lost.complete(true);
    }
  }

  private Client anaPresentsTo(Peer viewer) {
    viewer.call("Subscribe", "lobby");
    var ana = client(line.invite(), "ana");
    present(ana);
    viewer.latest("stage", stage -> stage.text("presenter").equals("ana"));
    return ana;
  }

  @Test
  void unsentMessagesSurviveClosingTheApp() {
    var ana = client(line.invite(), "ana");
    drop(ana);
    var waiting =
        Stream.of("one", "two").map(text -> ana.rooms.publish("lobby", Draft.of(text))).toList();
    assertThat(waiting).noneMatch(CompletableFuture::isDone);
    ana.close();
    line.refuses = false;

    var heard = client(line.invite(), "ana").follow("lobby", Interest.since(0));

    Wait.untilAsserted(() -> assertThat(heard.texts()).containsExactly("one", "two"));
  }

  @Test
  void unsentFixesSurviveClosingTheApp_andKeepTheirOrder() {
    var ana = client(line.invite(), "ana");
    drop(ana);
    var indices = IntStream.range(0, 300).boxed().toList();
    var waiting = indices.stream().map(index -> ana.fix("set", index)).toList();
    assertThat(waiting).noneMatch(CompletableFuture::isDone);
    ana.close();
    line.refuses = false;

    var again = client(line.invite(), "ana");

    Wait.untilAsserted(
        () -> assertThat(again.steps("set")).extracting(Step::index).isEqualTo(indices));
  }

  @Test
  void aFixWhoseAnswerWasLostAsTheAppClosed_isStoredOnce() {
    var bo = client(server.inviteLink(), "bo");
    var ana = client(line.invite(), "ana");
    line.swallowsDown = true;
    var unused = ana.fix("set", 1);
    Wait.until(() -> bo.steps("set").size() == 1);
    ana.close();
    line.cut();

    Wait.get(client(line.invite(), "ana").fix("set", 2));

    assertThat(bo.steps("set")).extracting(Step::index).containsExactly(1, 2);
  }

  @Test
  void fixesPastTheRateLimitWait_andNoneOvertakesAnother() {
    var ana = client(start(serverIn("limited").rateLimit(2)).inviteLink(), "ana");
    var indices = IntStream.range(0, 108).boxed().toList();

    indices.stream().map(index -> ana.fix("set", index)).toList().forEach(Wait::get);

    assertThat(ana.steps("set")).extracting(Step::index).isEqualTo(indices);
  }

  @Test
  void aRestoredBackupHasItsSteps_andNewOnesFollowThem() throws IOException {
    var ana = client(line.invite(), "ana");
    var heard = ana.follow("lobby", Interest.live().withSteps());
    var kept = Wait.get(ana.fix("set", 1));
    Server.backUp(temp.resolve("server"), temp.resolve("backup"));
    Wait.get(ana.fix("set", 2));

    restartFrom("backup");

    Wait.until(() -> heard.replaced.get() == 1 && heard.subscribed.get() == 2);
    var next = Wait.get(ana.fix("set", 3));
    assertThat(ana.steps("set")).containsExactly(kept, next);
    Wait.untilAsserted(() -> assertThat(heard.steps()).endsWith(next));
  }

  @Test
  void aRestoredBackupIsToldAsAReplacedLog() throws IOException {
    var ana = client(line.invite(), "ana");
    var heard = ana.follow("lobby", Interest.live());
    ana.say("kept");
    Server.backUp(temp.resolve("server"), temp.resolve("backup"));
    ana.say("lost with the disk");

    restartFrom("backup");

    Wait.until(() -> heard.replaced.get() == 1);
    assertThat(ana.say("new").seq()).isEqualTo(2);
    Wait.untilAsserted(() -> assertThat(heard.texts()).endsWith("new"));
  }

  @Test
  void aPausedPresenterHasItsStageBack_afterTheServerRestarts() {
    var heard = client(line.invite(), "bo").follow("lobby", Interest.live());
    present(client(line.invite(), "ana"));
    Wait.until(() -> heard.stage.presenter().equals("ana"));

    restartFrom("server");

    var late = peer(server.inviteLink(), "cy");
    late.call("Subscribe", "lobby", Map.of("frames", "inline"));
    assertThat(late.seen("frame", 1).get(0).index("index", -1)).isEqualTo(2);
    assertThat(late.call("Fetch", "lobby", "set", 4).text("name")).isEqualTo("4.png");
  }

  @Test
  void aPresenterThatComesBack_leavesTheStageToWhoTookItMeanwhile() {
    var bo = peer(server.inviteLink(), "bo");
    var ana = anaPresentsTo(bo);
    drop(ana);
    bo.call("Show", "lobby", Samples.frame(1));

    line.refuses = false;
    ana.waitFor(ConnectionState.CONNECTED);
    ana.say("back");

    assertThat(bo.call("Show", "lobby", Samples.frame(2)).index("index", -1)).isOne();
  }

  @Test
  void aPresenterThatComesBack_stillAnswersWhoeverLeadsThroughItsDataset() {
    var bo = peer(server.inviteLink(), "bo");
    var ana = anaPresentsTo(bo);
    ana.say("shown");
    bo.call("TakeStage", "lobby");
    drop(ana);

    line.refuses = false;
    ana.waitFor(ConnectionState.CONNECTED);
    ana.say("back");

    assertThat(bo.call("FindFrame", "lobby", "set", "4.png").index("index", -1)).isEqualTo(4);
    Wait.get(ana.rooms.leaveStage("lobby"));
    assertThat(bo.refusal("FindFrame", "lobby", "set", "4.png")).contains("Nobody is presenting");
  }

  @Test
  void aFrameThatWasAskedForOnALostLine_isNoAnswerToARequestOnTheNext() {
    var bo = peer(server.inviteLink(), "bo");
    var ana = closer.add(new Client(RoomClient.builder(line.invite()).name("ana")));
    var slow = new SlowDataset();
    Wait.get(ana.rooms.takeStage("lobby"));
    ana.rooms.share("lobby", slow);
    ana.say("shared");
    var unused = bo.start("Fetch", "lobby", "set", 0);
    Wait.until(() -> slow.reads.containsKey(0));
    drop(ana);
    line.refuses = false;
    ana.waitFor(ConnectionState.CONNECTED);
    ana.say("back");
    var asked = bo.start("Fetch", "lobby", "set", 1);
    Wait.until(() -> slow.reads.containsKey(1));

    slow.reads.get(0).complete(null);
    IntStream.range(0, 3).forEach(turn -> ana.say("meanwhile"));
    slow.reads.get(1).complete(null);

    assertThat(Wait.get(asked).text("name")).isEqualTo("1.png");
  }

  /** Each read waits to be let go. */
  private static final class SlowDataset implements Dataset {
    final Map<Integer, CompletableFuture<Void>> reads = new ConcurrentHashMap<>();
    private final Dataset frames = FakeDataset.of("set", 2);

    @Override
    public String source() {
      return "set";
    }

    @Override
    public int size() {
      return 2;
    }

    @Override
    public String name(int index) {
      return frames.name(index);
    }

    @Override
    public Frame frame(int index) {
      Wait.get(reads.computeIfAbsent(index, unused -> new CompletableFuture<>()));
      return frames.frame(index);
    }
  }

  @Test
  void framesByUrlGoOn_afterTheLineWentSilentWithinAnImage() {
    var heard =
        client(line.invite(), "bo")
            .follow("lobby", Interest.live().withFrames(Interest.Frames.URL));
    var ana = peer(server.inviteLink(), "ana");
    line.stallsAfter = 100_000;
    ana.call("Show", "lobby", Map.of("image", Samples.heavy(1 << 20, 1)));
    Wait.until(() -> line.stalled.get() == 1);

    line.stallsAfter = Long.MAX_VALUE;
    line.cut();

    Wait.until(() -> heard.frame != null);
    assertThat(heard.frame.image()).hasSize(1 << 20);
  }

  @Test
  @Tag("slow")
  void anImageThatFallsSilentIsFetchedAgain_thoughTheHubsLineIsSound() {
    var heard =
        client(line.invite(), "bo")
            .follow("lobby", Interest.live().withFrames(Interest.Frames.URL));
    line.stallsAfter = 100_000;
    peer(server.inviteLink(), "ana")
        .call("Show", "lobby", Map.of("image", Samples.heavy(1 << 20, 1)));
    Wait.until(() -> line.stalled.get() == 1);

    line.stallsAfter = Long.MAX_VALUE;

    Wait.until(() -> heard.frame != null);
    assertThat(heard.frame.image()).hasSize(1 << 20);
    assertThat(heard.subscribed).hasValue(1);
  }

  @Test
  void aRevokedMemberStopsTrying() {
    var ana = client(line.invite(), "ana");

    peer(server.running().serverLink()).call("Revoke", "ana");

    ana.waitFor(ConnectionState.CLOSED);
    assertThatThrownBy(() -> ana.say("x")).isInstanceOf(RoomException.class);
  }

  @Test
  @Tag("slow")
  void aHalfOpenLineIsNoticedOnBothSidesWithin30Seconds() {
    var bo = client(server.inviteLink(), "bo").follow("lobby", Interest.live());
    var ana = client(line.invite(), "ana");
    ana.follow("lobby", Interest.live());
    Wait.until(() -> bo.present.contains("ana"));

    line.swallowsUp = true;
    line.swallowsDown = true;
    long start = System.nanoTime();
    Wait.until(() -> ana.state == ConnectionState.RECONNECTING && !bo.present.contains("ana"));

    assertThat(Duration.ofNanos(System.nanoTime() - start)).isLessThan(Duration.ofSeconds(30));
    assertThat(bo.subscribed).as("an idle line that is sound stays up").hasValue(1);
  }
}
