package dev.footlight.system.page;

import static dev.footlight.server.support.Samples.frame;
import static dev.footlight.server.support.Samples.png;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.FaultyProxy;
import dev.footlight.server.support.Peer;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The web page on a slow or silent line, in real time. */
@Tag("interop")
class PageLinesTest extends SystemTest {
  private static final byte[] SMALL = png(40, 30, 1);
  private static final byte[] LARGE = png(1530, 1530, 1);

  private Peer presenter;
  private FaultyProxy line;

  @BeforeEach
  void openA2MbitLine() throws IOException {
    var invite = startServer().inviteLink();
    presenter = peer(invite, "presenter");
    line = closer.add(new FaultyProxy(invite));
    line.bytesPerSecond = 250_000;
  }

  @Test
  void aFrameOf7Megabytes_arrives_whileChatGoesOn() {
    assertThat(LARGE).hasSizeGreaterThan(7_000_000);
    show(1, LARGE);
    show(0, SMALL);
    var walk = script("slow-line.js", line.invite().text());

    walk.waitFor("Asked for the frame");
    presenter.call("Publish", "lobby", "Meanwhile");

    assertThat(walk.assertSucceeds()).endsWith("Sockets opened: 1\n");
  }

  @Test
  void anImageThatFallsSilent_isFetchedAgain() {
    show(0, SMALL);
    var walk = script("silent-line.js", line.invite().text());
    walk.waitFor("Joined");
    show(1, LARGE);
    walk.waitFor("The image has begun");

    line.swallowsDown = true;
    line.bytesPerSecond = Long.MAX_VALUE;
    Wait.until(() -> line.swallowed.get() > 0);
    line.swallowsDown = false;

    walk.waitFor("The image has come");
    show(2, SMALL);
    walk.assertSucceeds();
  }

  private void show(int index, byte[] image) {
    var frame = frame(1, "image", image, "source", "set", "index", index, "count", 3);
    presenter.call("Show", "lobby", frame);
  }
}
