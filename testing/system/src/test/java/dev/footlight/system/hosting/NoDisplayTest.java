package dev.footlight.system.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Interest;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.system.support.FootlightProcess;
import dev.footlight.system.support.SystemTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class NoDisplayTest extends SystemTest {
  @Test
  @EnabledOnOs(OS.LINUX)
  void withNoDisplay_itSaysSoAndServesTheDemo() {
    var app =
        closer.add(
            FootlightProcess.start(
                temp,
                List.of(),
                List.of("--port", "0", "--fps", "30", "--data", temp.resolve("app").toString())));

    var heard =
        client(app.link(), "ana")
            .follow("lobby", Interest.live().withFrames(Interest.Frames.INLINE));

    assertThat(app.out()).matches("http://127.0.0.1:\\d+/#invite=" + INVITE + "&room=lobby\n");
    assertThat(app.err()).contains("no display").hasLineCount(1);
    Wait.until(() -> heard.frame != null && heard.frame.index() > 0);
    assertThat(heard.frame.count()).isEqualTo(120);
    assertThat(heard.frame.shapes().get(0).size()).isEqualTo(68);
    assertThat(heard.frame.shapes().get(0).triangles()).hasSizeGreaterThan(100);
  }
}
