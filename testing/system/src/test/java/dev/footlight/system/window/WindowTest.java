package dev.footlight.system.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.cli.internal.demo.Demo;
import dev.footlight.desktop.internal.FxWindows;
import dev.footlight.model.Link;
import dev.footlight.model.Point;
import dev.footlight.scheduler.Watchdog;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Samples;
import dev.footlight.system.support.App;
import dev.footlight.system.support.Fx;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.sql.DriverManager;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WindowTest extends SystemTest {
  private App host(Object... more) {
    return closer.add(
        new App(
            Stream.concat(
                    Stream.of("--port", 0, "--name", "ana", "--data", temp.resolve("server")),
                    Stream.of(more))
                .toArray()));
  }

  private App join(Link link, String name) {
    return closer.add(new App(link.text(), "--name", name, "--data", temp.resolve(name)));
  }

  @Test
  @Tag("slow")
  void aTypedMessagePopsUpAsABalloon_whichGoesAgain() {
    var app = host();

    app.click("Message");
    app.enter("hello there");

    app.waitForText(".balloon", "ana hello there");
    Wait.until(() -> app.texts(".balloon").isEmpty());
    app.waitForText(".message", "hello there");
  }

  @Test
  void twoMembersWalkTheWholeJob() throws IOException {
    var dataset = Demo.in(temp.resolve("work"));
    Files.delete(dataset.resolveSibling("face-012.pts"));
    var ana = host();
    var stalls = new CopyOnWriteArrayList<String>();

    ana.chosenFile = dataset;
    ana.pressShortcut(KeyCode.O);
    ana.click("Problems tab");
    ana.waitForText(".card", "face-012.pts");
    ana.click("Invite");
    ana.waitForText(".notice", "copied");
    var invite = Link.parse(Fx.get(() -> Clipboard.getSystemClipboard().getString()));
    ana.press(KeyCode.ESCAPE);
    var bo = join(invite, "bo");
    bo.waitForFrame(0);

    try (var unused = Watchdog.start(ana.ui, FxWindows.STALL, stalls::add)) {
      ana.click("Next frame");
      bo.waitForFrame(1);
      bo.click("Frame 3");
      bo.waitForFrame(2);
      ana.click("Frame 5");
      ana.waitForFrame(4);
      assertThat(bo.drawn().index()).isEqualTo(2);

      var eye = bo.drawn().shapes().get(0).point(36).orElseThrow();
      bo.click("Pin tool");
      bo.dragOnStage(eye, new Point(eye.x() + 20, eye.y() - 14));
      bo.enter("=off the corner");
      bo.press(KeyCode.F);
      bo.waitForFrame(4);

      ana.waitForText(".balloon", "off the corner");
      ana.click("Pins tab");
      ana.click("face-003.jpg · point 36");
      ana.waitForFrame(2);
      ana.click("Reply");
      ana.enter("mended");
      ana.click("Resolve");
      bo.waitForText(".message", "ana resolved pin 1");
    }
    assertThat(stalls).isEmpty();

    ana.close();
    bo.waitForText(".connection", "Reconnecting");
    var server = startServer();
    var again = join(server.running().hostLink(), "ana");
    again.click("Pins tab");
    again.click("Resolved");
    again.click("face-003.jpg · point 36");
    again.waitForFrame(2);
    again.waitForText(".thread", "mended");
    again.chosenFile = temp.resolve("pins.csv");
    again.pressShortcut(KeyCode.E);
    again.waitForText(".notice", "Exported 1 pin");
    assertThat(Files.readAllLines(again.chosenFile).get(1))
        .matches(
            "face-003.jpg,2,0,36,,([\\d.]+,){4}bo,.*,resolved,'=off the corner,ana: mended"
                + ",face-003.jpg,[0-9a-f]{32},1");
  }

  @Test
  void framesOfOneName_areToldApartByTheirPaths() {
    var app = host();
    var bo = peer(app.printedLink(), "bo");
    var image = Samples.png(40, 30, 1);

    for (String day : List.of("day1", "day2")) {
      String path = "labeled-data/" + day + "/img003.png";
      bo.call(
          "Show", "lobby", Samples.frame(1, "image", image, "name", "img003.png", "path", path));
      app.waitForText(".stage-header", path);
      app.press(KeyCode.ENTER);
      app.enter("off on " + day);
      app.waitForText(".message", "off on " + day);
      app.press(KeyCode.ESCAPE);
    }

    app.click("Pins tab");
    app.waitForText(".card", "labeled-data/day1/img003.png");
    app.waitForText(".card", "labeled-data/day2/img003.png");
  }

  @Test
  void aSecondWindowOnTheSameFolderJoinsTheRoom() {
    var first = host();

    host("--room", "lobby").say("from the second");

    first.waitForText(".message", "from the second");
  }

  @Test
  void aNewWindowHasTheFocusOnItsStage_beforeAnyKeyCanCome() {
    assertThat(host().firstFocus).isEqualTo("Stage");
  }

  @Test
  void keysTypedBeforeANewRoomIsFirstPaintedAreKept() {
    var app = host();

    Fx.run(
        () -> {
          app.pressShortcut(KeyCode.N);
          app.enter("hands");
          app.say("typed ahead");
        });

    app.waitForText(".message", "typed ahead");
  }

  @Test
  void aTakenNameIsExplainedBesideItsField() {
    var server = startServer();
    peer(server.inviteLink(), "bo");
    var app = join(server.inviteLink(), "bo");
    app.waitForText(".danger", "is taken");

    app.press(KeyCode.END);
    app.enter("2");

    app.waitForText(".connection", "as bo2");
  }

  @Test
  void theHostRevokesAMemberFromTheWindow() {
    var ana = host();
    var bo = peer(ana.printedLink(), "bo");

    ana.click("Invite");
    ana.click("Revoke bo");
    ana.click("Revoke");

    assertThat(Wait.get(bo.closeMessage).text("error")).contains("revoked");
  }

  @Test
  @Tag("slow")
  void aRoomOf100000MessagesLoadsOnePage_andANewMessageMovesNoReader() throws Exception {
    startServer().close();
    try (var database =
            DriverManager.getConnection("jdbc:sqlite:" + temp.resolve("server/footlight.db"));
        var statement = database.createStatement()) {
      statement.execute(
          "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 100000) INSERT"
              + " INTO messages (room, seq, member, sender, id, kind, at, text) SELECT 'lobby', i,"
              + " 9, 'cy', i, 'TEXT', 0, 'm' || i FROM n");
    }
    var app = host();
    app.waitForText(".message", "m100000");
    assertThat(Fx.get(() -> app.room().chat().rows().size())).isEqualTo(100);

    app.scroll("Messages", 200);
    Fx.until(() -> app.room().chat().rows().size() == 200);
    var reading = app.texts(".message");
    peer(app.printedLink(), "bo").call("Publish", "lobby", "news");
    app.find("1 new message");

    assertThat(app.texts(".message"))
        .containsExactlyInAnyOrderElementsOf(reading)
        .anyMatch(text -> text.contains("m99901"));
    app.click("1 new message");
    app.waitForText(".message", "news");
  }

  @Test
  void aClosedRoomIsCollected_withItsViews() {
    var app = host();
    app.say("hello");
    app.waitForText(".balloon", "hello");
    var closed = Fx.get(() -> new WeakReference<>(app.room().stage()));
    var itsState = Fx.get(() -> new WeakReference<>(app.room().stage().frameProperty()));

    app.pressShortcut(KeyCode.N);
    app.enter("hands");
    app.say("elsewhere");
    app.waitForText(".message", "elsewhere");

    Wait.until(
        () -> {
          System.gc();
          return closed.get() == null && itsState.get() == null;
        });
  }

  @Test
  void aBrokenImageOrAWildShape_crashesNoViewer() {
    var server = startServer();
    var app = join(server.inviteLink(), "ana");
    var bo = peer(server.inviteLink(), "bo");

    bo.call("Show", "lobby", Samples.frame(1, "image", Arrays.copyOf(Samples.png(40, 30, 1), 60)));
    app.waitForFrame(0);
    bo.call(
        "Show",
        "lobby",
        Map.of(
            "shapes",
            List.of(
                Map.of(
                    "points",
                    List.of(List.of(1e300, -1e300), List.of(0, 0)),
                    "edges",
                    List.of(List.of(0, 1)),
                    "box",
                    List.of(0, 0, 1e300, 1e300)))));
    app.waitForFrame(1);
    bo.call("Show", "lobby", Samples.frame(1, "image", Samples.png(9000, 3, 1)));

    app.waitForFrame(2);
  }
}
