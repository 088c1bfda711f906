package dev.footlight.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.cli.support.Run;
import dev.footlight.model.ConnectionState;
import dev.footlight.model.Draft;
import dev.footlight.model.Link;
import dev.footlight.model.internal.Hashes;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.Cluster;
import dev.footlight.server.Server;
import dev.footlight.server.support.Child;
import dev.footlight.server.support.FaultyProxy;
import dev.footlight.server.support.NatsServers;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.PrivateCertificate;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.Web;
import dev.footlight.system.support.SystemTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("interop")
class ClusterTest extends SystemTest {
  private NatsServers nats;

  @BeforeEach
  void startNats() throws IOException {
    nats = closer.add(new NatsServers(temp.resolve("nats"), 1));
  }

  private Server node(String folder) {
    return start(serverIn(folder).cluster(nats.cluster()));
  }

  private Peer movedTo(Server node, Peer member) {
    return peer(Link.personal(node.running().address(), member.link.secret()));
  }

  private static List<String> history(Peer member) {
    return member.call("History", "lobby").objects("messages").stream()
        .map(message -> message.text("text"))
        .toList();
  }

  private static String health(Server node) {
    var answer = Web.get(node.inviteLink(), "healthz");
    return answer.statusCode() + " " + Web.json(answer).text("error");
  }

  private static void pinAndFix(Peer member) {
    var picture = member.call("AddPicture", "lobby", Samples.png(900, 700, 1));
    var shown =
        member.call(
            "Show", "lobby", Samples.frame(7, "source", "set", "image", Samples.png(900, 700, 2)));
    member.call(
        "Publish",
        "lobby",
        "the chin",
        Samples.pin(shown, "picture", Map.of("id", picture.text("id"))));
    member.call("Fix", "lobby", "set", 0, Samples.moves(7, 9));
    member.call("Carry", "lobby", "set", "grown", List.of(3));
  }

  private static void assertHasThePinAndFix(Peer member) {
    var pin = member.call("Search", "lobby", "chin").objects("messages").get(0);
    assertThat(member.call("GetPicture", "lobby", pin.fields("picture").text("id")).bytes("image"))
        .isEqualTo(Samples.png(900, 700, 1));
    assertThat(Samples.firstX(member.call("Fetch", "lobby", "set", 0))).isEqualTo(7);
    assertThat(member.call("Steps", "lobby", "grown").objects("steps"))
        .extracting(step -> step.index("index", -1))
        .containsExactly(3);
    assertThat(member.call("Pins", "lobby").objects("pins").get(0).fields("now").text("source"))
        .isEqualTo("grown");
  }

  @Test
  void aNewNode_hasEverythingByTheTimeItIsReady() {
    var first = node("a");
    var ana = peer(first.inviteLink(), "ana");
    pinAndFix(ana);
    var invite =
        peer(first.running().hostLink(), "boss")
            .call("Invite", Map.of("renew", true))
            .text("invite");
    first.close();

    var second = node("b");

    assertThat(second.inviteLink().secret()).isEqualTo(invite);
    assertHasThePinAndFix(movedTo(second, ana));
  }

  @Test
  void aWebSocket_mayGoToAnotherNodeThanItsNegotiation() {
    var ana = peer(node("a").inviteLink(), "ana").link;
    var id =
        Web.json(
                Web.send(ana.server(), ana.secret(), "POST hub/negotiate?negotiateVersion=1", null))
            .text("connectionToken");

    var elsewhere =
        closer.add(
            new Peer(Link.personal(node("b").running().address(), ana.secret()), "?id=" + id));

    assertThat(elsewhere.call("Me").text("name")).isEqualTo("ana");
  }

  @Test
  void aScriptsPosts_makeOneStreamThroughAnyNode() {
    var nodes = List.of(node("a"), node("b"));
    var token = Web.join(nodes.get(0).inviteLink(), "model");

    var shown =
        IntStream.range(0, 4)
            .mapToObj(i -> post(nodes.get(i % 2), token, Samples.frame(i)))
            .toList();

    assertThat(shown).extracting(frame -> frame.index("index", -1)).containsExactly(0, 1, 2, 3);
    assertThat(shown)
        .extracting(frame -> frame.text("source"))
        .containsOnly(shown.get(0).text("source"));
  }

  private static Fields post(Server node, String token, Object frame) {
    return Web.json(
        Web.send(node.running().address(), token, "POST api/rooms/lobby/frames", frame));
  }

  @Test
  void frames_goOnlyToNodesWithAViewer() throws Exception {
    var ana = peer(node("a").inviteLink(), "ana");
    var bo = peer(node("b").inviteLink(), "bo");
    peer(node("c").inviteLink(), "cy").call("Subscribe", "lobby");
    var tap = closer.add(nats.connect());
    var receivers = new CopyOnWriteArrayList<String>();
    tap.createDispatcher(
            message -> {
              if (message.getData().length > 10_000) {
                receivers.add(message.getSubject().split("\\.", -1)[2]);
              }
            })
        .subscribe("footlight.frame.>");
    tap.flush(Wait.PATIENCE);

    ana.call("Show", "lobby", Samples.frame(1, "image", Samples.png(99, 99, 1)));
    ana.call("Show", "lobby", Samples.frame(2, "image", Samples.png(99, 99, 2)));
    bo.call("Subscribe", "lobby", Map.of("frames", "inline"));

    assertThat(Samples.firstX(bo.seen("frame", 1).get(0))).isEqualTo(2);
    Wait.until(() -> !receivers.isEmpty());
    tap.flush(Wait.PATIENCE);
    assertThat(receivers).hasSize(1);
  }

  @Test
  void whenANodeDies_presenceHealsAndItsStageIsFree() {
    var ana = peer(node("a").inviteLink(), "ana");
    var doomed = serve("--cluster", nats.urls.get(0));
    var bo = peer(doomed.link(), "bo");
    ana.call("Subscribe", "lobby");
    bo.call("Subscribe", "lobby");
    bo.call("TakeStage", "lobby");
    ana.latest("presence", event -> event.texts("members").contains("bo"));
    ana.latest("stage", event -> event.has("presenter"));

    doomed.close();

    ana.call("Publish", "lobby", "confirmed without the dead node");
    ana.latest("presence", event -> event.texts("members").equals(List.of("ana")));
    ana.latest("stage", event -> !event.has("presenter"));
  }

  @Test
  void whileNatsIsAway_historyReadsAndMessagesWait() {
    var node = node("a");
    var ana = client(node.inviteLink(), "ana");
    var bo = peer(node.inviteLink(), "bo");
    ana.say("before");

    nats.close();
    var waiting =
        Stream.of("one", "two").map(text -> ana.rooms.publish("lobby", Draft.of(text))).toList();

    ana.waitFor(ConnectionState.DELAYED);
    assertThat(bo.refusal("Publish", "lobby", "x")).contains("NATS is out of reach", "Try again");
    assertThat(health(node)).startsWith("503").contains("NATS is out of reach");
    assertThat(history(bo)).containsExactly("before");

    nats.startAll();
    waiting.forEach(Wait::get);
    ana.waitFor(ConnectionState.CONNECTED);
    assertThat(history(bo)).containsExactly("before", "one", "two");
    assertThat(health(node)).startsWith("200");
  }

  @Test
  void natsThatComesBackWithLess_stopsTheNode_evenOnceTheNumbersAreUsedAgain() throws Exception {
    var ahead = node("a");
    var ana = peer(ahead.inviteLink(), "ana");
    ana.call("Publish", "lobby", "kept");
    Child.run(temp, "cp", "-r", nats.store(0).toString(), temp.resolve("synced").toString());
    ana.call("Publish", "lobby", "lost by NATS");

    nats.close();
    Files.move(nats.store(0), temp.resolve("burnt"));
    Files.move(temp.resolve("synced"), nats.store(0));
    nats.startAll();
    var behind = node("b");
    var writer = movedTo(behind, ana);
    Stream.of("new", "newer").forEach(text -> writer.call("Publish", "lobby", text));

    Wait.untilAsserted(
        () ->
            assertThat(health(ahead))
                .startsWith("503")
                .contains("NATS has lost", "footlight migrate"));
    assertThat(ana.refusal("Publish", "lobby", "x")).contains("NATS has lost");
    assertThat(history(ana)).containsExactly("kept", "lost by NATS");
    var epoch = ana.call("Subscribe", "lobby").text("epoch");

    // The recovery that the message describes.
    ahead.close();
    behind.close();
    assertThatThrownBy(() -> node("a")).hasMessageContaining("NATS has lost");
    nats = closer.add(new NatsServers(temp.resolve("emptied"), 1));
    assertThatThrownBy(() -> node("a")).hasMessageContaining("NATS has lost the whole log");
    nats.cluster().moveIn(temp.resolve("a"));
    assertThatThrownBy(() -> node("b")).hasMessageContaining("another history");
    var recovered = movedTo(node("c"), ana);
    assertThat(history(recovered)).containsExactly("kept", "lost by NATS");
    assertThat(recovered.call("Subscribe", "lobby").text("epoch")).isNotEqualTo(epoch);
  }

  @Test
  void oneCommand_movesASingleServerIn_andABackupMovesItOut() throws Exception {
    var single = start(serverIn("old"));
    var ana = peer(single.inviteLink(), "ana");
    pinAndFix(ana);
    var epoch = ana.call("Subscribe", "lobby").text("epoch");
    Object[] migrate = {"migrate", "--data", temp.resolve("old"), "--cluster", nats.urls.get(0)};
    Run.of("", migrate).assertFailed("Another Footlight server");
    single.close();
    assertThatThrownBy(() -> node("old")).hasMessageContaining("footlight migrate");

    assertThat(Run.of("", migrate).exit()).isZero();

    var moved = movedTo(node("new"), ana);
    assertHasThePinAndFix(moved);
    assertThat(moved.call("Subscribe", "lobby").text("epoch")).isEqualTo(epoch);
    assertThat(moved.call("Publish", "lobby", "next").whole("seq", 0)).isEqualTo(2);
    Run.of("", migrate).assertFailed("already has a history");
    assertThatThrownBy(() -> start(serverIn("old"))).hasMessageContaining("belongs to a cluster");
    assertThat(history(movedTo(node("old"), ana))).containsExactly("the chin", "next");

    Server.backUp(temp.resolve("new"), temp.resolve("alone"));
    assertHasThePinAndFix(movedTo(start(serverIn("alone")), ana));
  }

  @Test
  void aFolderWithAnotherHistory_isRefused() {
    node("a");
    start(serverIn("other")).close();

    assertThatThrownBy(() -> node("other")).hasMessageContaining("another history");
    assertThat(health(start(serverIn("other")))).startsWith("200");
  }

  @Test
  void credentialsAndTls_work_andAreNeverShown() throws Exception {
    var tls = PrivateCertificate.make(temp);
    var secured =
        closer.add(
            new NatsServers(
                temp.resolve("secured"),
                1,
                "--user",
                "me",
                "--pass",
                "hunter2",
                "--tls",
                "--tlscert",
                tls.certificate().toString(),
                "--tlskey",
                tls.key().toString()));
    var url = secured.urls.get(0).replace("nats://", "tls://me:hunter2@");
    var trust = tls.certificate().toString();

    var good = serve("--verbose", "--cluster", url, "--cluster-trust", trust);
    assertThat(peer(good.link(), "ana").call("Publish", "lobby", "hi").whole("seq", 0)).isOne();
    good.close();

    assertThat(good.err()).doesNotContain("hunter");
    Map.of(
            List.of(url.replace("hunter2", "hunter3"), "--cluster-trust", trust),
            "Authorization",
            List.of(url),
            "certif",
            List.of(url.replace("127.0.0.1", "localhost"), "--cluster-trust", trust),
            "localhost found",
            List.of(url.replace("hunter2", "hunter 2")),
            "looks like",
            List.of(url.replace("me:hunter2", "abc/hunter2")),
            "looks like")
        .forEach(
            (arguments, cause) -> {
              var all = Stream.concat(Stream.of("--verbose", "--cluster"), arguments.stream());
              var bad = serve(all.toArray(String[]::new));
              assertThat(bad.exitCode()).isEqualTo(2);
              assertThat(bad.err()).contains(cause).doesNotContain("hunter");
            });
  }

  @Test
  void aMemberWhoIsAheadOfItsNewNode_isNotToldThatTheLogEndsSooner() throws Exception {
    var node = node("a");
    var line =
        closer.add(
            new FaultyProxy(
                Link.invite(URI.create(nats.urls.get(0).replace("nats:", "http:")), INVITE)));
    var slow =
        start(
            serverIn("b")
                .cluster(Cluster.at(List.of("nats://" + line.invite().server().getAuthority()))));
    var ana = peer(node.inviteLink(), "ana");
    var moved = movedTo(slow, ana);
    line.refuses = true;
    line.cut();
    ana.call("Publish", "lobby", "seen on the first node");

    assertThat(moved.call("Subscribe", "lobby", Map.of("after", 1)).whole("last", 0)).isOne();

    line.refuses = false;
    ana.call("Publish", "lobby", "next");
    assertThat(moved.seen("message", 1))
        .extracting(message -> message.text("text"))
        .containsExactly("next");
  }

  @Test
  void anImageThatLostItsContent_isUploadedAgain() throws Exception {
    var ana = peer(node("a").inviteLink(), "ana");
    ana.call("AddPicture", "lobby", Samples.png(9, 9, 1));
    var admin = closer.add(nats.connect());
    var object = admin.objectStore("footlight").getInfo(Hashes.id(Samples.png(9, 9, 1)));
    admin
        .jetStreamManagement()
        .purgeStream(
            "OBJ_footlight",
            io.nats.client.PurgeOptions.subject("$O.footlight.C." + object.getNuid()));

    assertThat(ana.call("AddPicture", "other", Samples.png(9, 9, 1)).index("width", 0))
        .isEqualTo(9);
  }

  @Test
  void objects_areThoseOfTheClientLibrary_whichOlderNodesUse() throws Exception {
    var ana = peer(node("a").inviteLink(), "ana");
    var store = closer.add(nats.connect()).objectStore("footlight");
    var theirs = Samples.png(320, 320, 1);
    var ours = Samples.png(320, 320, 2);
    var uploaded = store.put(Hashes.id(theirs), theirs).getNuid();

    Stream.of(theirs, ours).forEach(image -> ana.call("AddPicture", "lobby", image));

    assertThat(store.getInfo(Hashes.id(theirs)).getNuid()).isEqualTo(uploaded);
    assertThat(ana.call("GetPicture", "lobby", Hashes.id(theirs)).bytes("image")).isEqualTo(theirs);
    var read = new ByteArrayOutputStream();
    store.get(Hashes.id(ours), read);
    assertThat(read.toByteArray()).isEqualTo(ours);
  }

  @Test
  void picturesThatTwoNodesUploadAtOnce_arriveWhole() {
    var members = Stream.of("a", "b").map(name -> peer(node(name).inviteLink(), name)).toList();
    var images = List.of(Samples.png(1200, 1200, 1), Samples.png(1200, 1200, 2));

    var first = members.get(0).start("AddPicture", "lobby", images.get(0));
    members.get(1).call("AddPicture", "lobby", images.get(1));
    Wait.get(first);

    var late = movedTo(node("c"), members.get(0));
    for (var image : images) {
      assertThat(late.call("GetPicture", "lobby", Hashes.id(image)).bytes("image"))
          .isEqualTo(image);
    }
  }

  @Test
  void whatIsTooLarge_neverReachesNats() throws Exception {
    var ana =
        peer(start(serverIn("a").storageLimit(1).cluster(nats.cluster())).inviteLink(), "ana");
    long records = nats.stream().getStreamState().getLastSequence();

    assertThat(ana.refusal("AddPicture", "lobby", Samples.png(900, 700, 1)))
        .contains("limited to 1 MB");
    assertThat(
            ana.refusal(
                "Publish",
                "lobby",
                "x",
                Map.of("picture", Map.of("id", "x", "imageType", "y".repeat(2 << 20)))))
        .contains("imageType");
    assertThat(nats.stream().getStreamState().getLastSequence()).isEqualTo(records);
  }

  @Test
  void aStreamThatTakesNoMore_showsInTheHealth_untilItDoes() throws Exception {
    var node = node("a");
    var ana = peer(node.inviteLink(), "ana");
    var admin = closer.add(nats.connect()).jetStreamManagement();
    var roomy = nats.stream().getConfiguration();
    admin.updateStream(
        io.nats.client.api.StreamConfiguration.builder(roomy)
            .maxMessages(2)
            .discardPolicy(io.nats.client.api.DiscardPolicy.New)
            .build());

    assertThat(ana.refusal("Publish", "lobby", "x")).contains("JetStream takes no records");
    assertThat(health(node)).startsWith("503");

    admin.updateStream(roomy);
    Wait.until(() -> health(node).startsWith("200"));
  }

  @Test
  void aPresenterWhoBecomesHost_keepsTheStageEverywhere() {
    var first = node("a");
    var ana = peer(first.inviteLink(), "ana");
    var bo = peer(node("b").inviteLink(), "bo");
    ana.call("TakeStage", "lobby");
    ana.call("ClaimHost", first.running().hostLink().secret());
    ana.call("Show", "lobby", Samples.frame(1));

    assertThat(bo.refusal("TakeStage", "lobby", Map.of("ifFree", true))).contains("taken by ana");
  }
}
