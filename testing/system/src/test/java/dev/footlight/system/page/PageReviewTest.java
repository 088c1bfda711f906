package dev.footlight.system.page;

import static dev.footlight.protocol.internal.Fields.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.footlight.dataset.DatasetReader;
import dev.footlight.model.Point;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Child;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Ports;
import dev.footlight.system.support.FootlightProcess;
import dev.footlight.system.support.PageMember;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A review on the web page, in Chromium. It leaves screenshots in {@code target}. */
@Tag("interop")
class PageReviewTest extends SystemTest {
  private String port;
  private StickFigures figures;

  @BeforeEach
  void drawFigures() throws IOException {
    figures = new StickFigures(temp.resolve("figures"));
    port = Integer.toString(Ports.free());
  }

  @Test
  void twoMembers_useEveryVerb() throws IOException {
    var walk = script("review.js", serve(figures.write()).link().text(), "target");

    walk.waitFor("Suspects are done");
    walk.waitFor("Fixes are done");
    walk.assertSucceeds();
  }

  @Test
  void pinsOpenByTheirRings_theEditorHidesNoSpot_andSpaceKeepsOnesPlace() throws IOException {
    script("pins.js", serve(figures.write()).link().text(), "target").assertSucceeds();
  }

  @Test
  void review_outlastsDroppedLinesChangedFilesAndAReplacedLog() throws IOException {
    var server = serveFrom("first");
    var walk = script("review-faults.js", server.link().text(), "target");
    walk.waitFor("Back up");
    var backup = List.of("backup", "--data", folder("first"), folder("restored"));
    closer.add(FootlightProcess.start(temp, List.of(), backup)).assertSucceeds();
    walk.type("done\n");

    walk.waitFor("Change the file");
    figures.shift(1, StickFigures.HAND, 25);
    figures.shift(1, StickFigures.FOOT, 25);
    server = restart(server, "first", walk);

    walk.waitFor("Restore the backup");
    server = restart(server, "restored", walk);

    walk.waitFor("Add an image");
    figures.add(0, "figure-0.png");
    restart(server, "restored", walk);

    walk.assertSucceeds();
  }

  @Test
  void aFixOnThePage_isAStepFromWhereTheFileHasThePoint() throws Exception {
    String file = figures.write();
    var dataset = DatasetReader.create().open(Path.of(file));
    var link = serve(file).link();
    var bo = peer(link, "bo");
    bo.call("Subscribe", "lobby", object("steps", true));
    var ana = new PageMember(this, link, "ana");

    ana.goTo(2);
    Point hand = ana.choose(StickFigures.HAND).orElseThrow();
    ana.drag(hand, new Point(250, 60));

    var step = bo.seen("step", 1).get(0);
    var move = step.objects("moves").get(0);
    assertThat(step.text("by")).isEqualTo("ana");
    assertThat(dataset.frame(1).shapes().get(0).point(StickFigures.HAND)).contains(hand);
    assertThat(Fields.number(move.list("from").get(0), "x")).isEqualTo(hand.x());
    assertThat(Fields.number(move.list("to").get(0), "x")).isCloseTo(250, within(1.0));
  }

  @Test
  void aHundredThousandSteps_allCount() throws Exception {
    String file = figures.write();
    String source = DatasetReader.create().open(Path.of(file)).source();
    var link = serve(file, "--rate-limit", "0").link();
    var writer = peer(link, "writer");
    for (int first = 0; first < 100_000; first += 1000) {
      IntStream.range(first, first + 1000)
          .mapToObj(number -> step(writer, source, number))
          .toList()
          .forEach(Wait::get);
    }

    var shown = script("review-long.js", link.text()).assertSucceeds();

    System.out.println(shown);
    assertThat(shown).startsWith("10 of 80 checked\n60 fixed\n");
  }

  /** One frame in every 10,000 steps is checked, the last of them by the last step. */
  private static CompletableFuture<?> step(Peer writer, String source, int number) {
    if (number % 10_000 == 9_999) {
      return writer.start("Mark", "lobby", source, List.of(number / 10_000));
    }
    var move =
        object(
            "shape",
            0,
            "point",
            number % 13,
            "from",
            List.of(1, 1),
            "to",
            List.of(2, number % 300));
    return writer.start("Fix", "lobby", source, number % 60, List.of(move));
  }

  private Child restart(Child server, String data, Child walk) throws IOException {
    server.close();
    var next = serveFrom(data);
    next.link();
    walk.type("done\n");
    return next;
  }

  private Child serveFrom(String data) throws IOException {
    var arguments = List.of("serve", figures.write(), "--port", port, "--data", folder(data));
    return closer.add(FootlightProcess.start(temp, List.of(), arguments));
  }

  private String folder(String name) {
    return temp.resolve(name).toString();
  }
}
