package dev.footlight.system.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.cli.internal.demo.Demo;
import dev.footlight.cli.support.Run;
import dev.footlight.model.Link;
import dev.footlight.model.Point;
import dev.footlight.model.Suspect;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.Json;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Ports;
import dev.footlight.system.support.App;
import dev.footlight.system.support.Fx;
import dev.footlight.system.support.PageMember;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The review in real windows, from opening a dataset to its corrected files. */
class ReviewTest extends SystemTest {
  private static final int CHIN = 8;

  // Two frames that are not suspects, with one between them.
  private static final int MINE = 3;
  private static final int BOS = 5;

  /** The second member, who watches the review and takes part in it. */
  private interface Colleague {
    void seesSuspects(int count);

    void dismisses(Suspect suspect);

    void seesChecked(String progress);

    /** Frames count from 0. */
    void seesTheChin(int index, Point at);

    void dragsTheChin(int index, Point from, Point to);
  }

  private Path dataset;
  private int port;

  @BeforeEach
  void writeTheDataset() throws IOException {
    dataset = Demo.in(temp.resolve("work"));
    port = Ports.free();
  }

  private App open() {
    return closer.add(
        new App(dataset, "--port", port, "--name", "ana", "--data", temp.resolve("server")));
  }

  @Test
  @Tag("slow")
  void twoWindowsWalkTheLoop() throws IOException {
    walkTheLoop(this::inAWindow);
  }

  @Test
  @Tag("interop")
  void aWindowAndThePageWalkTheLoop() throws IOException {
    walkTheLoop(this::onThePage);
  }

  private void walkTheLoop(Function<Link, Colleague> join) throws IOException {
    var before = inspect();
    var ana = open();
    ana.waitForText(".suspect-bar", "14 suspects");
    assertThat(Fx.get(() -> ana.room().playback().playingProperty().get())).isFalse();
    var bo = join.apply(ana.printedLink());
    bo.seesSuspects(14);

    var worst = Fx.get(() -> ana.room().suspects().listed().get(0));
    ana.press(KeyCode.S);
    ana.waitForText(".suspect-bar", worst.reason());
    ana.press(KeyCode.A);
    bo.seesSuspects(13);
    bo.dismisses(Fx.get(() -> ana.room().suspects().listed().get(1)));
    Fx.until(() -> ana.room().suspects().listed().size() == 12);

    goTo(ana, MINE);
    var chin = chinOf(before, MINE);
    ana.dragOnStage(chin, new Point(chin.x() + 14, chin.y() + 9));
    Fx.until(() -> ana.room().progress().fixedFramesProperty().get().get(MINE));
    var dragged = Fx.get(() -> ana.room().point().chosenProperty().get().at().orElseThrow());
    assertThat(dragged.distanceTo(new Point(chin.x() + 14, chin.y() + 9))).isLessThan(2);
    ana.press(KeyCode.DOWN);
    Wait.until(() -> chinIn(ana).y() > dragged.y());
    ana.pressShortcut(KeyCode.Z);
    Wait.until(() -> chinIn(ana).equals(dragged));
    ana.press(KeyCode.ENTER);
    ana.waitForFrame(MINE + 1);
    ana.press(KeyCode.ENTER);
    ana.waitForFrame(BOS);
    bo.seesChecked("2 of 120 checked");

    var nextChin = chinOf(before, BOS);
    var bosChin = new Point(nextChin.x() - 20, nextChin.y());
    bo.seesTheChin(MINE, dragged);
    bo.dragsTheChin(BOS, nextChin, bosChin);
    Wait.until(() -> chinIn(ana).distanceTo(bosChin) < 2);

    ana.askToClose();
    ana.waitForText(".sheet", "not saved");
    ana.click("Close anyway");
    Wait.get(ana.exit);
    assertThat(inspect()).isEqualTo(before);
    var again = open();
    again.waitForFrame(BOS);
    again.waitForText(".stage-header", "2 of 120 checked");
    again.waitForText(".suspect-bar", "12 suspects");

    again.askToClose();
    again.click("Save the fixes…");
    again.waitForText(".save-sheet", "will change");
    again.press(KeyCode.ESCAPE);
    again.pressShortcut(KeyCode.S);
    assertThat(again.texts(".save-sheet")).hasSize(1);
    again.waitForText(".save-sheet", "will change in 3 files");
    again.waitForText(".save-sheet", "bo: 1 point");
    again.press(KeyCode.ENTER);
    again.waitForText(".save-sheet", "Saved");

    var after = inspect();
    assertThat(chinOf(after, MINE).distanceTo(dragged)).isLessThan(0.01);
    assertThat(chinOf(after, BOS).distanceTo(bosChin)).isLessThan(2);
    assertThat(worst.points())
        .isNotEmpty()
        .allMatch(fault -> isMended(after.get(worst.index()), fault));
    assertThat(IntStream.range(0, 120).filter(i -> !after.get(i).equals(before.get(i))))
        .containsExactlyInAnyOrder(MINE, BOS, worst.index());

    again.click("Undo the last save…");
    again.click("Put the files back");
    again.waitForText(".notice", "Put back 3 files");
    assertThat(inspect()).isEqualTo(before);
  }

  @Test
  void lettersAndUndoBelongToATextFieldThatHasTheFocus() {
    var ana = open();
    ana.waitForText(".suspect-bar", "14 suspects");
    ana.press(KeyCode.PERIOD);
    ana.press(KeyCode.DELETE);
    ana.find("Place a point");

    ana.pressShortcut(KeyCode.M);
    ana.press(KeyCode.S);
    ana.pressShortcut(KeyCode.Z);

    assertThat(Fx.get(() -> ana.room().suspects().chosenProperty().get())).isNull();
    assertThat(Fx.get(() -> ana.room().point().unlabelledProperty().get())).hasSize(1);
  }

  @Test
  void aPointCanBePlacedWhereItsCardLies() {
    var ana = open();
    ana.waitForText(".suspect-bar", "14 suspects");
    ana.press(KeyCode.PERIOD);
    ana.press(KeyCode.DELETE);
    var missing = Fx.get(() -> ana.room().point().unlabelledProperty().get().get(0));
    Fx.run(() -> ana.room().point().choose(missing.shape(), missing.point()));

    ana.click("Click where it belongs");

    Fx.until(() -> ana.room().point().unlabelledProperty().get().isEmpty());
  }

  private Colleague inAWindow(Link invite) {
    var bo = closer.add(new App(invite.text(), "--name", "bo", "--data", temp.resolve("bo")));
    return new Colleague() {
      @Override
      public void seesSuspects(int count) {
        bo.waitForText(".tabs", Integer.toString(count));
      }

      @Override
      public void dismisses(Suspect suspect) {
        goTo(bo, suspect.index());
        bo.waitForText(".suspect-bar", suspect.reason());
        bo.press(KeyCode.D);
      }

      @Override
      public void seesChecked(String progress) {
        bo.waitForText(".stage-header", progress);
      }

      @Override
      public void seesTheChin(int index, Point at) {
        goTo(bo, index);
        Wait.until(() -> chinIn(bo).equals(at));
      }

      @Override
      public void dragsTheChin(int index, Point from, Point to) {
        goTo(bo, index);
        bo.dragOnStage(from, to);
      }
    };
  }

  private Colleague onThePage(Link invite) {
    var bo = new PageMember(this, invite, "bo");
    return new Colleague() {
      @Override
      public void seesSuspects(int count) {
        bo.counts(count + " suspect");
      }

      @Override
      public void dismisses(Suspect suspect) {
        bo.goTo(suspect.index() + 1);
        bo.sees(".reason", suspect.reason());
        bo.keys("d");
      }

      @Override
      public void seesChecked(String progress) {
        bo.sees(".progress", progress);
      }

      @Override
      public void seesTheChin(int index, Point at) {
        bo.goTo(index + 1);
        bo.sees(".fixed-by", "ana");
        assertThat(bo.choose(CHIN).orElseThrow().distanceTo(at)).isLessThan(0.1);
      }

      @Override
      public void dragsTheChin(int index, Point from, Point to) {
        bo.goTo(index + 1);
        bo.drag(from, to);
      }
    };
  }

  private static void goTo(App app, int index) {
    app.pressShortcut(KeyCode.G);
    app.enter(Integer.toString(index + 1));
    app.waitForFrame(index);
  }

  private static boolean isMended(List<Point> face, Suspect.Fault fault) {
    return face.get(fault.point()).distanceTo(fault.shouldBe().orElseThrow()) < 0.02;
  }

  private static Point chinIn(App app) {
    return app.drawn().shapes().get(0).point(CHIN).orElseThrow();
  }

  private static Point chinOf(List<List<Point>> faces, int index) {
    return faces.get(index).get(CHIN);
  }

  /** Each face's points, as the command prints them. */
  private List<List<Point>> inspect() {
    var printed =
        Json.readObject(
            Run.of("", "inspect", dataset, "--json").out().getBytes(StandardCharsets.UTF_8));
    return printed.objects("frames").stream().map(ReviewTest::points).toList();
  }

  private static List<Point> points(Fields frame) {
    return frame.objects("shapes").get(0).list("points").stream().map(ReviewTest::point).toList();
  }

  private static Point point(Object pair) {
    var both = Fields.list(pair, "point");
    return new Point(Fields.number(both.get(0), "x"), Fields.number(both.get(1), "y"));
  }
}
